import { type Data, isPlainObject, writeKey } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';

/**
 * Copies arrays and plain objects, and keeps other values as they are. Each value is paid for,
 * so a cycle, or an object that is shared many times over, ends at a limit.
 */
export function copyValue(value: unknown, budget: Budget, place: Place, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  budget.checkDepth(depth + 1, place);
  if (Array.isArray(value)) {
    budget.spend(value.length, place);
    return Array.from(value, (item) => copyValue(item, budget, place, depth + 1));
  }
  if (!isPlainObject(value)) return value;
  const keys = Object.keys(value);
  budget.spend(keys.length, place);
  const copy: Data = {};
  for (const key of keys) writeKey(copy, key, copyValue(value[key], budget, place, depth + 1));
  return copy;
}
