import type { Data } from '@mapwright/core/values';
import { Budget } from '../limits/budget.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import { withinStack } from '../limits/within-stack.ts';

/** A scope, or the turn that a loop is at. */
export interface Frame {
  value: unknown;
  index: number;
  readonly items: readonly unknown[];
  /** For a loop over an object. */
  readonly keys: readonly string[] | undefined;
  readonly alias: string | undefined;
}

/** The state of one transformation. */
export interface Run {
  readonly budget: Budget;
  /** By nesting level, which is known when a call is compiled. The input is at 0. */
  readonly frames: Frame[];
  /** For `lookInTransformed`: the objects that are being built, outermost first. */
  readonly unfinished: Data[];
}

/** A compiled part of a template. */
export type Evaluate<Result = unknown> = (run: Run) => Result;

export function scopeFrame(value: unknown, alias?: string): Frame {
  return { value, index: 0, items: [], keys: undefined, alias };
}

export function runOn<Result>(
  input: unknown,
  evaluate: Evaluate<Result>,
  limits: DocumentLimits,
): Result {
  const budget = new Budget(limits, input);
  return withinStack(() => evaluate({ budget, frames: [scopeFrame(input)], unfinished: [] }));
}
