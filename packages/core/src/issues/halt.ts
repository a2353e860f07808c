import { sharedBetweenCopies } from '../shared-state.ts';
import type { OpenIssue } from './issue.ts';

/** A result inside an array, so that a promise does not mistake it for a thenable. */
export type Boxed = readonly [result: unknown];

/** An object that was being mapped when the call ended, and the length of the path below it. */
export type Visit = readonly [object: unknown, keysBelow: number];

class HaltOfThisCopy {
  constructor(
    readonly issues: OpenIssue[],
    /** Set while the real result is still to come. */
    readonly promise?: Promise<Boxed>,
    /** Set when the whole call must end. It is searched for a cycle afterwards. */
    readonly trail?: Visit[],
  ) {}
}

/**
 * What a step returns in place of a value when it failed or is waiting. One `instanceof` covers
 * both, so sync and async calls share their code and a good input allocates nothing for errors.
 */
export const Halt: typeof HaltOfThisCopy = sharedBetweenCopies('Halt', HaltOfThisCopy);
export type Halt = HaltOfThisCopy;

/** Ends a field's steps with no value and no issue. */
export const SKIPPED: Halt = new Halt([]);

export function isPending(result: unknown): result is Halt & { promise: Promise<Boxed> } {
  return result instanceof Halt && result.promise !== undefined;
}

export function pending(promise: Promise<Boxed>): Halt {
  return new Halt([], promise);
}

export function boxed(result: unknown): Boxed | Promise<Boxed> {
  return isPending(result) ? result.promise : [result];
}

/** Continues with a value or a failure: at once, unless the result is pending. */
export function whenSettled(result: unknown, next: (settled: unknown) => unknown): unknown {
  if (!isPending(result)) return next(result);
  return pending(result.promise.then(([settled]) => boxed(next(settled))));
}

/** Continues with a value, and passes a failure on. */
// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- names what the step yields
export function andThen<T>(result: unknown, next: (value: T) => unknown): unknown {
  if (!(result instanceof Halt)) return next(result as T);
  return result.promise ? whenSettled(result, (settled) => andThen(settled, next)) : result;
}
