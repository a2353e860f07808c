import { isPlainObject } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';

/** Making an object or an array takes much more time and memory than visiting a value. */
export const CONTAINER_STEPS = 10;

/**
 * Pays for what a copy holds. A long text costs nothing to repeat in memory, but whoever writes
 * the result out pays for each repeat.
 */
export function payForCopy(copy: unknown, budget: Budget, place: Place): void {
  if (typeof copy === 'string') budget.spendText(copy.length, place);
  else if (Array.isArray(copy)) {
    budget.spend(CONTAINER_STEPS, place);
    for (const item of copy) payForCopy(item, budget, place);
  } else if (isPlainObject(copy)) {
    budget.spend(CONTAINER_STEPS, place);
    for (const key of Object.keys(copy)) {
      budget.spendText(key.length, place);
      payForCopy(copy[key], budget, place);
    }
  }
}
