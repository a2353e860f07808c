import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { copyValue } from './copy.ts';
import { textWeight } from './text-weight.ts';

/** A value as it goes into a result, `depth` levels down: a copy, with its text paid for. */
export function placeable(value: unknown, budget: Budget, place: Place, depth = 0): unknown {
  if (typeof value === 'string') budget.spendText(value.length, place);
  if (typeof value !== 'object' || value === null) return value ?? null;
  const copy = copyValue(value, budget, place, depth);
  budget.spendText(textWeight(copy), place);
  return copy;
}
