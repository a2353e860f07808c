import { tryMap } from '@mapwright/core';

/** What a text could be converted to without loss. A lone `no` may as well be Norway. */
export type TextKind = 'text' | 'day' | 'instant' | 'number' | 'boolean' | 'no';

/** Narrower than what `Date` takes: a compact form may be an id, and microseconds would be lost. */
const DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(?::\d\d(?:\.\d{1,3}0*)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** No leading zero and no plus, as codes and phone numbers have, and no whole number so long that it is an id. */
const DECIMAL = /^(?!\d{12,}$)-?(0|[1-9]\d{0,14})(\.\d+)?$/;

function isExactNumber(text: string): boolean {
  if (!DECIMAL.test(text)) return false;
  const shortest = text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  const number = Number(text);
  return String(number) === shortest || (text.length <= 16 && number !== 0);
}

/**
 * Numbers and booleans are looked for only in the cells of a table, which has no other way to hold
 * them. So are times without a zone: from JSON they must come back unchanged, and not as UTC.
 */
export function kindOfText(text: string, isCell: boolean): TextKind {
  const [date, time, zone] = DATE.exec(text) ?? [];
  if (date && (!time || zone || isCell) && tryMap(text, Date).ok) return time ? 'instant' : 'day';
  if (!isCell) return 'text';
  if (isExactNumber(text)) return 'number';
  if (/^no$/i.test(text)) return 'no';
  return /^(true|false|yes)$/i.test(text) ? 'boolean' : 'text';
}
