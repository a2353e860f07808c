import { type Data, isPlainObject } from '@mapwright/core/values';

/** The text of a cell. Arrays and other objects are JSON. */
export function cellText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const json = JSON.stringify(value);
  // A Date or a URL is plain text.
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** Gives a function that puts a cell in quotes if it needs them. */
export function quoterFor(delimiter: string): (text: string) => string {
  const special = new RegExp(`["\\r\\n\\u{${delimiter.codePointAt(0)!.toString(16)}}]`, 'u');
  return (text) => (special.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
}

/** Visits the values of a record under their dotted names. `isWhole` keeps an object in one cell. */
export function visitCells(
  record: Data,
  isWhole: (column: string) => boolean,
  visit: (column: string, value: unknown) => void,
  prefix = '',
): void {
  for (const key of Object.keys(record)) {
    const column = prefix ? prefix + key : key;
    const value = record[key];
    if (isPlainObject(value) && !isWhole(column)) visitCells(value, isWhole, visit, `${column}.`);
    else if (value !== undefined) visit(column, value);
  }
}
