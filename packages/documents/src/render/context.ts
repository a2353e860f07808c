import type { Budget } from '../limits/budget.ts';

/** What one call shares while it renders. */
export interface Rendering {
  readonly budget: Budget;
  /** The values of the variables. Each name is given its slot when the template is read. */
  readonly slots: unknown[];
  text: string;
}

/** What a selector reads. */
export interface Context {
  /** What `.` is. */
  readonly data: unknown;
  /** What `^` is: the data of the part, also inside a predicate. */
  readonly top: unknown;
  readonly rendering: Rendering;
}

export function contextOf(data: unknown, rendering: Rendering): Context {
  return { data, top: data, rendering };
}
