import { isDate } from '../values/built-ins.ts';
import { type Data, writeKey } from '../values/records.ts';
import { derivedFrom } from './find-record.ts';

/** Column names are few, but they come from outside. */
const MAX_REMEMBERED_COLUMNS = 2000;

/** For the first row of a folded record: all of its rows. */
const foldedRows = new WeakMap<object, readonly Data[]>();

export function rowsOf(record: Data): readonly Data[] {
  // A `MAPPING` hook gives a copy of the folded record.
  const origin = derivedFrom.get(record);
  const ofOrigin = origin?.prefix === '' ? foldedRows.get(origin.record) : undefined;
  return foldedRows.get(record) ?? ofOrigin ?? [record];
}

/** One record for several rows: a copy of the first, so that the caller's own is not marked. */
export function folded(rows: readonly Data[]): Data {
  const first = rows[0]!;
  if (rows.length === 1) return first;
  const record = Object.setPrototypeOf(
    { ...first },
    Object.getPrototypeOf(first) as object,
  ) as Data;
  derivedFrom.set(record, { record: first, prefix: '' });
  foldedRows.set(record, rows);
  return record;
}

function isSameCell(one: unknown, other: unknown): boolean {
  return isDate(one) && isDate(other) ? one.getTime() === other.getTime() : Object.is(one, other);
}

function isSameRow(one: Data, other: Data): boolean {
  for (const column in one) if (!isSameCell(one[column], other[column])) return false;
  return Object.keys(one).length === Object.keys(other).length;
}

/** The rows without those that repeat the one before, as a JOIN with another table makes them. */
function withoutRepeats(rows: readonly Data[]): Data[] {
  return rows.filter((row, at) => at === 0 || !isSameRow(row, rows[at - 1]!));
}

/** Whether two folded records say the same. In doubt they do not, which loses nothing. */
export function haveSameRows(one: Data, other: Data): boolean {
  if (!isSameRow(one, other)) return false;
  const [ours, theirs] = [withoutRepeats(rowsOf(one)), withoutRepeats(rowsOf(other))];
  return ours.length === theirs.length && ours.every((row, at) => isSameRow(row, theirs[at]!));
}

/** Gives the columns of a row that have the prefix, without it. Undefined if there are none. */
export function columnPicker(prefix: string, ignoreCase: boolean): (row: Data) => Data | undefined {
  const wanted = ignoreCase ? prefix.toLowerCase() : prefix;
  const names = new Map<string, string>();
  const innerName = (column: string): string => {
    const start = column.slice(0, prefix.length);
    const name =
      (ignoreCase ? start.toLowerCase() : start) === wanted ? column.slice(prefix.length) : '';
    if (names.size < MAX_REMEMBERED_COLUMNS) names.set(column, name);
    return name;
  };
  return (row) => {
    let picked: Data | undefined;
    let spelling = prefix;
    for (const column in row) {
      const name = names.get(column) ?? innerName(column);
      if (!name || row[column] === undefined) continue;
      if (!picked && ignoreCase) spelling = column.slice(0, prefix.length);
      writeKey((picked ??= {}), name, row[column]);
    }
    if (picked) derivedFrom.set(picked, { record: row, prefix: spelling });
    return picked;
  };
}
