import { compileTemplate } from 'mapwright/documents';
import type { Entries } from '../workloads.ts';
import { JUST_TEMPLATE } from './reshaping.ts';

export const entries: Entries = {
  reshaping: () => ({ run: compileTemplate(JUST_TEMPLATE) }),
};
