import { isFunction, type OptionKind } from '@mapwright/core/mistakes';
import { isPlainObject, type Unchecked } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';

export type Callable = (...parameters: unknown[]) => unknown;

/** Functions that a template may call, by name. */
export type CustomFunctions = Readonly<Record<string, (...values: Unchecked[]) => unknown>>;

export function tableOf(functions: CustomFunctions = {}): ReadonlyMap<string, Callable> {
  return new Map(Object.entries(functions));
}

export const FUNCTIONS: OptionKind = [
  'an object of functions',
  (given) => isPlainObject(given) && Object.values(given).every(isFunction),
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
