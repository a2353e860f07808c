import { isDate } from '@mapwright/core/values';

const KINDS = ['number', 'string', 'boolean'];

function rankOf(value: unknown): number {
  if (value == null) return KINDS.length + 1;
  const rank = KINDS.indexOf(typeof value === 'bigint' ? 'number' : typeof value);
  return rank < 0 ? KINDS.length : rank;
}

/**
 * The order of every sort: numbers by size, then text by code unit so that no locale matters,
 * then booleans, other values as they came, and missing values last.
 */
export function compareValues(first: unknown, second: unknown): number {
  const [left, right] = [first, second].map((value) =>
    isDate(value) ? value.getTime() : value,
  ) as [number, number];
  const rank = rankOf(left);
  if (rank !== rankOf(right)) return Math.sign(rank - rankOf(right));
  return rank >= KINDS.length ? 0 : left < right ? -1 : left > right ? 1 : 0;
}
