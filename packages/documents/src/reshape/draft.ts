import type { Budget } from '../limits/budget.ts';

/** The copy of the input that the rules change in place. */
export interface Draft {
  root: unknown;
  readonly budget: Budget;
}
