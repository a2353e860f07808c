import { isFunction, type OptionKind } from '@mapwright/core/mistakes';
import type { Place } from '../errors/place.ts';
import { type Callable, findNamed } from './functions.ts';

export const FUNCTION_OR_NAME: OptionKind = [
  'a function or its name',
  (given) => isFunction(given) || typeof given === 'string',
];

/** A template in code holds a function itself, and one in JSON names it. */
export function functionFrom(
  given: unknown,
  kind: string,
  known: ReadonlyMap<string, Callable>,
  place: Place,
): Callable {
  return typeof given === 'string' ? findNamed(kind, given, known, place) : (given as Callable);
}
