import { isBlank } from '@mapwright/core/values';
import type { Row } from './rows.ts';
import { DATES } from './spellings/date-spelling.ts';
import { NUMBERS } from './spellings/number-spelling.ts';

/** What a cell holds, if that is something which no column would be named. */
export type CellKind = 'number' | 'date' | 'address' | 'flag';

const MISSING = /^\s*(n\/?a|nan|null|nil|none|unknown|\\N|[-–?.]+)?\s*$/i;
const ADDRESS = /^\s*([^\s@]+@[^\s@]+|https?:\/\/\S+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})\s*$/i;
const MAX_LENGTH = 200;

export function isMissing(cell = ''): boolean {
  return MISSING.test(cell);
}

export function kindOfCell(cell = ''): CellKind | undefined {
  if (isBlank(cell) || cell.length > MAX_LENGTH) return undefined;
  if (/^\s*(true|false)\s*$/i.test(cell)) return 'flag';
  if (ADDRESS.test(cell)) return 'address';
  if (!/\d/.test(cell)) return undefined;
  if (NUMBERS.meaningsOf(cell, undefined) !== undefined) return 'number';
  const isDate = /^\s*(\d{4}-\d\d-\d\d|\d\d?:\d\d)/.test(cell) || DATES.meaningsOf(cell, 'any');
  return isDate ? 'date' : undefined;
}

/** Enough to tell a column's kind, in a table that may be very wide. */
const ROWS_TO_JUDGE = 20;
const COLUMNS_TO_JUDGE = 200;

/** The columns in which nearly all values are of one kind, by position. */
export function kindsOfColumns(body: readonly Row[]): Map<number, CellKind> {
  const rows = body.slice(0, ROWS_TO_JUDGE);
  const width = Math.min(Math.max(0, ...rows.map(({ cells }) => cells.length)), COLUMNS_TO_JUDGE);
  const kinds = new Map<number, CellKind>();
  for (let at = 0; at < width; at++) {
    const all = rows.flatMap(({ cells }) => (isMissing(cells[at]) ? [] : [kindOfCell(cells[at])]));
    const kind = all.find(Boolean);
    if (kind && all.filter((each) => each === kind).length >= all.length * 0.8) kinds.set(at, kind);
  }
  return kinds;
}
