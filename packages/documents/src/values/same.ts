import { isPlainObject, readKey } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { stepsToRead } from '../limits/costs.ts';

/** Whether two values have the same content, whatever the order of their keys. */
export function isSameValue(
  first: unknown,
  second: unknown,
  budget: Budget,
  place: Place,
): boolean {
  budget.spend(1 + stepsToRead(first), place);
  if (first === second) return true;
  if (Array.isArray(first) && Array.isArray(second))
    return (
      first.length === second.length &&
      first.every((item, at) => isSameValue(item, second[at], budget, place))
    );
  if (!isPlainObject(first) || !isPlainObject(second)) return false;
  const [keys, others] = [Object.keys(first), Object.keys(second)];
  budget.spend(keys.length + others.length, place);
  return (
    keys.length === others.length &&
    keys.every((key) => isSameValue(first[key], readKey(second, key), budget, place))
  );
}
