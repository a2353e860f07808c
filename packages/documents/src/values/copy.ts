import { type Data, isPlainObject } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { CONTAINER_STEPS } from '../limits/costs.ts';
import { writeMember } from '../paths/write-member.ts';

/**
 * Copies arrays and plain objects, and keeps other values as they are. Each value is paid for,
 * so a cycle, or an object that is shared many times over, ends at a limit.
 */
export function copyValue(value: unknown, budget: Budget, place: Place, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) {
    budget.checkDepth(depth + 1, place);
    budget.spend(CONTAINER_STEPS + value.length, place);
    const items = [...(value as unknown[])];
    for (let at = 0; at < items.length; at++)
      items[at] = copyValue(items[at], budget, place, depth + 1);
    return items;
  }
  if (!isPlainObject(value)) return value;
  const keys = Object.keys(value);
  budget.checkDepth(depth + 1, place);
  budget.spend(CONTAINER_STEPS + keys.length, place);
  const copy: Data = {};
  for (const key of keys) writeMember(copy, key, copyValue(value[key], budget, place, depth + 1));
  return copy;
}
