import jsonata from 'jsonata';
import type { Entries } from '../workloads.ts';
import { JSONATA_EXPRESSION } from './reshaping.ts';

export const entries: Entries = {
  reshaping() {
    const expression = jsonata(JSONATA_EXPRESSION);
    return { run: (order) => expression.evaluate(order) };
  },
};
