import { type Data, inert, isPlainObject, kindOf } from '@mapwright/core/values';
import { FileError } from '@mapwright/csv';
import { cellText, quoterFor, visitCells } from './cells.ts';
import type { Encoder } from './encoder.ts';

export interface CsvSettings {
  readonly delimiter: string;
  /** All of the columns. Other keys are left out. */
  readonly columns?: readonly string[] | undefined;
  /** Columns that a model is known to have. The first records may add more. */
  readonly expectedColumns?: readonly string[] | undefined;
  readonly bom?: boolean | undefined;
  readonly escapeFormulas?: boolean | undefined;
}

/** The header comes first, so it is taken from this many records. */
const HEADER_RECORDS = 1000;

function columnsOf(records: readonly Data[], expected: readonly string[]): string[] {
  const whole = new Set(expected);
  const found = new Set(expected);
  const parents = new Set<string>();
  const withValues = new Set(expected);
  for (const record of records) {
    visitCells(
      record,
      (column) => whole.has(column),
      (column, value) => {
        found.add(column);
        if (value !== null) withValues.add(column);
      },
    );
  }
  for (const column of found)
    for (const { index } of column.matchAll(/\./g)) parents.add(column.slice(0, index));
  // A null in place of a nested object only leaves that object's columns empty.
  return [...found].filter((column) => withValues.has(column) || !parents.has(column));
}

export function csvEncoder({
  delimiter,
  columns: chosen,
  expectedColumns = [],
  bom,
  escapeFormulas = true,
}: CsvSettings): Encoder {
  const protect = escapeFormulas ? inert : (text: string): string => text;
  const whole = new Set(chosen ?? expectedColumns);
  let positions: Map<string, number> | undefined;
  let waiting: Data[] = [];
  let count = 0;

  const quote = quoterFor(delimiter);
  // A lone empty cell would be a blank line, which readers skip.
  const lineOf = (cells: string[]): string => `${cells.join(delimiter) || '""'}\n`;

  const placeOf = (column: string): string =>
    `Record ${count}: the column ${JSON.stringify(column)}`;

  function rowOf(record: Data): string[] {
    const row = Array<string>(positions!.size).fill('');
    count++;
    visitCells(
      record,
      (column) => whole.has(column),
      (column, value) => {
        const at = positions!.get(column);
        if (value === null || (at === undefined && chosen)) return;
        if (at === undefined)
          throw new FileError(
            `${placeOf(column)} is not in the header, which the first ${HEADER_RECORDS} records gave; list them all in \`columns\`.`,
            { option: 'columns' },
          );
        if (row[at] !== '')
          throw new FileError(`${placeOf(column)} is both a key and the path of a nested one.`);
        row[at] = quote(typeof value === 'number' ? String(value) : protect(cellText(value)));
      },
    );
    return row;
  }

  function flush(): string {
    let header = '';
    if (!positions) {
      const columns = chosen ?? columnsOf(waiting, expectedColumns);
      if (columns.length === 0 && waiting.length > 0)
        throw new FileError('The records have no values to make columns of.');
      positions = new Map(columns.map((column, at) => [column, at]));
      if (columns.length > 0)
        header = (bom ? '\uFEFF' : '') + lineOf(columns.map(protect).map(quote));
    }
    const lines = waiting.map((record) => lineOf(rowOf(record)));
    waiting = [];
    return header + lines.join('');
  }

  return {
    add(records) {
      for (const record of records) {
        if (!isPlainObject(record))
          throw new FileError(
            `Record ${count + waiting.length + 1}: a row needs an object, got ${kindOf(record)}.`,
          );
        waiting.push(record);
      }
      return positions || chosen || waiting.length >= HEADER_RECORDS ? flush() : '';
    },
    finish: flush,
  };
}
