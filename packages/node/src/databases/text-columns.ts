import type { Column } from './connection.ts';

/** A type of column that an engine sends as text, which no driver has rounded or shifted. */
export type TextColumn = Pick<Column, 'type'> & { readonly toSample: (text: string) => unknown };

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|-?Infinity|NaN/g;

/** A number where that is exact, and otherwise text. */
export function exactInteger(value: string | bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

/** JSON has no NaN and no infinity, so they are text. */
export function finiteOrText(value: string | number): number | string {
  const number = Number(typeof value === 'string' ? value.replace(/inf$/, 'Infinity') : value);
  return Number.isFinite(number) ? number : String(number);
}

function isoDateTime(text: string): string {
  return text.replace(/^(\d{4}-\d\d-\d\d) (?=\d)/, '$1T').replace(/\+00$/, 'Z');
}

function significantDigits(number: string): string {
  return number.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
}

function fitsDouble(text: string): boolean {
  if (/^-?\d+$/.test(text)) return Number.isSafeInteger(Number(text));
  const number = Number(text);
  return Number.isFinite(number) && significantDigits(String(number)) === significantDigits(text);
}

function exactJson(text: string): unknown {
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token.startsWith('"') || fitsDouble(token) ? token : `"${token}"`,
    ),
  );
}

/** The types that PostgreSQL and DuckDB share. Bytes are selected as base64. */
export const TEXT_COLUMNS = {
  string: { type: 'string', toSample: String },
  integer: { type: 'integer', toSample: exactInteger },
  float: { type: 'number', toSample: finiteOrText },
  decimal: { type: 'number', toSample: String },
  boolean: { type: 'boolean', toSample: (text) => text === 'true' },
  date: { type: 'date', toSample: String },
  datetime: { type: 'datetime', toSample: isoDateTime },
  bytes: { type: 'unknown', toSample: (text) => text.replaceAll('\n', '') },
  json: { type: 'unknown', toSample: exactJson },
  other: { type: 'unknown', toSample: String },
} as const satisfies Record<string, TextColumn>;

/** The kinds of column, each with a pattern for an engine's names of it. The first match counts. */
export type TypeNames = readonly (readonly [RegExp, keyof typeof TEXT_COLUMNS])[];

/** The kind of column that an engine's type is. */
export function kindOfColumn(typeName: string, names: TypeNames): keyof typeof TEXT_COLUMNS {
  return names.find(([pattern]) => pattern.test(typeName))?.[1] ?? 'other';
}
