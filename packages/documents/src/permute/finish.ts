import { type Data, isPlainObject } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { writeMember } from '../paths/write-member.ts';
import { FILENAME } from './draft.ts';

export const INDENT = 2;

/**
 * A copy without `--filename`, paid for as the JSON text that will be hashed. Like jrevolver,
 * it sorts no keys inside an array, so that the default names are the same.
 */
export function finish(
  value: unknown,
  sortKeys: boolean,
  budget: Budget,
  place: Place,
  depth = 0,
): unknown {
  budget.spend(1, place);
  budget.spendText(depth * INDENT + (typeof value === 'string' ? value.length : 0), place);
  if (Array.isArray(value))
    return value.map((item) => finish(item, false, budget, place, depth + 1));
  if (!isPlainObject(value)) return value;
  const copy: Data = {};
  const keys = Object.keys(value);
  for (const key of sortKeys ? keys.sort() : keys) {
    if (key === FILENAME) continue;
    budget.spendText(key.length, place);
    writeMember(copy, key, finish(value[key], sortKeys, budget, place, depth + 1));
  }
  return copy;
}
