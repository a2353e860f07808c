import { isPlainObject, readKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { writeMember } from '../paths/write-member.ts';
import { copyValue } from '../values/copy.ts';

/** What becomes of two arrays: the second wins, or equal positions merge. */
export type ArrayMerge = 'replace' | 'byIndex';

/**
 * Lays `over` on `base` and gives the result. Objects merge key by key; otherwise `over` wins,
 * unless it is undefined. `base` is changed, so it must be the caller's own; `over` is copied.
 */
export function mergeInto(
  base: unknown,
  over: unknown,
  arrays: ArrayMerge,
  budget: Budget,
  place: Place,
  depth = 0,
): unknown {
  if (over === undefined) return base;
  const merge = (below: unknown, above: unknown): unknown =>
    mergeInto(below, above, arrays, budget, place, depth + 1);
  if (isPlainObject(base) && isPlainObject(over)) {
    const keys = Object.keys(over);
    budget.checkDepth(depth + 1, place);
    budget.spend(keys.length, place);
    for (const key of keys) writeMember(base, key, merge(readKey(base, key), over[key]));
    return base;
  }
  if (arrays === 'replace' || !Array.isArray(base) || !Array.isArray(over))
    return copyValue(over, budget, place, depth);
  budget.checkDepth(depth + 1, place);
  budget.spend(over.length, place);
  over.forEach((item, index) => (base[index] = merge(base[index], item)));
  return base;
}
