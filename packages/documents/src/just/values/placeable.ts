import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { copyValue } from '../../values/copy.ts';
import { textWeight } from '../../values/text-weight.ts';

/** A value as it goes into the result: a copy, with its text paid for. */
export function placeable(value: unknown, budget: Budget, place: Place): unknown {
  if (typeof value === 'string') budget.spendText(value.length, place);
  if (typeof value !== 'object' || value === null) return value ?? null;
  const copy = copyValue(value, budget, place);
  budget.spendText(textWeight(copy), place);
  return copy;
}
