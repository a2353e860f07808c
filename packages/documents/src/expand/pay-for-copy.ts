import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { isContainer } from '../paths/read-own.ts';
import { textWeight } from '../values/text-weight.ts';

/** Making an object or an array takes much more time and memory than visiting a value. */
export const CONTAINER_STEPS = 10;

function containersIn(value: unknown): number {
  if (!isContainer(value)) return 0;
  return Object.values(value).reduce<number>((count, item) => count + containersIn(item), 1);
}

/** Pays for what `copyValue` does not count, so that variables that double end early. */
export function payForCopy(copy: unknown, budget: Budget, place: Place): void {
  budget.spend(CONTAINER_STEPS * containersIn(copy), place);
  budget.spendText(textWeight(copy), place);
}
