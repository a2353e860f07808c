import { isThenable } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { TemplateError } from '../errors/template-error.ts';

/** Gives a place to what a function of the user's threw. */
export function failCustom(name: string, cause: unknown, place: Place): never {
  if (cause instanceof TemplateError) throw cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return place.fail(`${name} failed: ${reason}`, { cause });
}

/** For a promise that nobody will await, whose rejection would end the process. */
export function abandon(promise: unknown): void {
  Promise.resolve(promise).catch(() => {});
}

/** Runs a function of the user's, which must give its result at once. */
export function callCustom<Result>(name: string, run: () => Result, place: Place): Result {
  let result: Result;
  try {
    result = run();
  } catch (cause) {
    failCustom(name, cause, place);
  }
  if (!isThenable(result)) return result;
  abandon(result);
  return place.fail(`${name} gave a promise, which a template cannot wait for`);
}
