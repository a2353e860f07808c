import { isPlainObject } from '@mapwright/core/internal';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { copyValue } from '../../values/copy.ts';

function charactersIn(value: unknown): number {
  if (typeof value === 'string') return value.length;
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += charactersIn(item);
  else if (isPlainObject(value))
    for (const key of Object.keys(value)) count += key.length + charactersIn(value[key]);
  return count;
}

/** A value as it goes into the result: a copy, with its text paid for. */
export function placeable(value: unknown, budget: Budget, place: Place): unknown {
  if (typeof value === 'string') budget.spendText(value.length, place);
  if (typeof value !== 'object' || value === null) return value ?? null;
  const copy = copyValue(value, budget, place);
  budget.spendText(charactersIn(copy), place);
  return copy;
}
