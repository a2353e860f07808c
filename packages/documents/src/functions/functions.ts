import { isPlainObject, isThenable, type OptionKind } from '@mapwright/core/internal';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { TemplateError } from '../errors/template-error.ts';

export const FUNCTIONS: OptionKind = [
  'an object of functions',
  (given) =>
    isPlainObject(given) && Object.values(given).every((each) => typeof each === 'function'),
];

/** The entry of that name, or an error with the nearest. `kind` is the format's word for it. */
export function findNamed<Entry>(
  kind: string,
  name: string,
  known: ReadonlyMap<string, Entry>,
  place: Place,
): Entry {
  return known.get(name) ?? place.fail(unknownName(kind, name, known.keys()));
}

/** Runs a function of the user's, and gives what it throws a place. */
export function callCustom<Result>(name: string, run: () => Result, place: Place): Result {
  let result: Result;
  try {
    result = run();
  } catch (cause) {
    if (cause instanceof TemplateError) throw cause;
    place.fail(`${name} failed: ${cause instanceof Error ? cause.message : String(cause)}`, {
      cause,
    });
  }
  if (!isThenable(result)) return result;
  // Nobody will await it, and its rejection would end the process.
  Promise.resolve(result).catch(() => {});
  return place.fail(`${name} gave a promise, which a template cannot wait for`);
}
