import type { Entries } from '../workloads.ts';

export const entries: Entries = {
  wholeWay: () => ({ run: (text) => JSON.stringify(JSON.parse(text)) }),
};
