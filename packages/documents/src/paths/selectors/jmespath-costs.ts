import { isObject, isRecord } from '@mapwright/core/values';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { CHARACTERS_PER_STEP, stepsToSearch } from '../../limits/costs.ts';

const CONSTANT_TIME = new Set(['not_null', 'to_array', 'type']);
const SEARCHES = new Set(['contains', 'find_first', 'find_last', 'replace', 'split']);
const BY_KEY = new Set(['sort_by', 'max_by', 'min_by', 'group_by']);

/** Pays for a visit to all that is in a value, and gives the length of its texts. */
export function spendOnWhole(value: unknown, budget: Budget, place: Place, depth = 0): number {
  const length = typeof value === 'string' ? value.length : 0;
  budget.spend(1 + length / CHARACTERS_PER_STEP, place);
  if (!isObject(value)) return length;
  budget.checkDepth(depth + 1, place);
  let total = 0;
  for (const [key, child] of Object.entries(value))
    total += key.length + spendOnWhole(child, budget, place, depth + 1);
  return total;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length / 4;
  if (isRecord(value)) return Object.keys(value).length * 2;
  if (!Array.isArray(value)) return 0;
  let size = value.length;
  for (const item of value) if (typeof item === 'string') size += item.length / CHARACTERS_PER_STEP;
  return size;
}

/** The most characters that a function can give. */
function textFrom(name: string, [first, second, third]: readonly unknown[]): number {
  if (typeof first !== 'string') return 0;
  if (name.startsWith('pad_')) return typeof second === 'number' && second > 0 ? second : 0;
  if (name === 'join' && Array.isArray(second))
    return second.reduce<number>(
      (sum, item) => sum + first.length + (typeof item === 'string' ? item.length : 0),
      0,
    );
  if (name === 'replace' && typeof second === 'string' && typeof third === 'string')
    return first.length + first.split(second).length * third.length;
  return 0;
}

export function spendOnFunction(
  name: string,
  given: readonly unknown[],
  budget: Budget,
  place: Place,
): void {
  const [first, second] = given;
  if (CONSTANT_TIME.has(name) || (name === 'length' && Array.isArray(first))) return;
  for (const value of given) budget.spend(sizeOf(value), place);
  if (SEARCHES.has(name) && typeof first === 'string' && typeof second === 'string')
    budget.spend(stepsToSearch(first, second), place);
  if (name === 'split' && typeof first === 'string') budget.spend(first.length, place);
  if (Array.isArray(first) && (name === 'sort' || BY_KEY.has(name)))
    budget.spend(sizeOf(first) * 4, place);
  const length = name === 'to_string' ? spendOnWhole(first, budget, place) : textFrom(name, given);
  budget.spendText(length, place);
}
