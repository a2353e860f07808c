import { type Data, isBlank, readKey } from '@mapwright/core/values';
import { DATES, NUMBERS, type Spelling } from '@mapwright/csv';
import type { ObjectShape } from './shape.ts';
import { kindOfText, type TextKind } from './text-kind.ts';

interface Family {
  readonly spelling: Spelling;
  readonly conventions: readonly string[];
  readonly kinds: readonly TextKind[];
}

/** A column under a convention by which all of its cells are of one kind. */
interface ColumnReading {
  readonly convention: string;
  readonly kind: TextKind;
  readonly meaning: string;
}

const FAMILIES: readonly Family[] = [
  { spelling: NUMBERS, conventions: ['.', ','], kinds: ['number'] },
  { spelling: DATES, conventions: ['dmy', 'mdy', 'ymd'], kinds: ['day', 'instant'] },
];

function readingsOf(
  cells: readonly string[],
  { spelling, conventions, kinds }: Family,
): ColumnReading[] {
  const readings = conventions.flatMap((convention) => {
    const meaningOf = (cell: string): string => {
      // Without the option, a year of two digits has no meaning, so version 1.2.10 is no date.
      const meanings = spelling.meaningsOf(cell, undefined) ?? cell;
      return typeof meanings === 'string' ? meanings : (meanings[convention] ?? '');
    };
    const kind = kindOfText(meaningOf(cells[0] ?? ''), true);
    if (!kinds.includes(kind)) return [];
    const meanings = cells.map(meaningOf);
    const isUniform = meanings.every((text) => kindOfText(text, true) === kind);
    return isUniform ? { convention, kind, meaning: meanings.join() } : [];
  });
  if (readings.length === 0) return [];
  const currencies = new Set(cells.flatMap((cell) => spelling.currencyOf?.(cell) ?? []));
  return currencies.size < 2 ? readings : [];
}

const isClear = (readings: readonly ColumnReading[]): boolean =>
  new Set(readings.map(({ meaning }) => meaning)).size === 1;

/**
 * Finds numbers such as `1.204,05` and dates such as `25.04.2031` among the columns of text. One that
 * the file leaves in doubt stays text, so that the class reads the file without further options.
 */
export function findLocalColumns(table: ObjectShape, rows: readonly Data[]): void {
  const columns = [...table.fields].map(([name, { texts }]) => {
    const cells = rows.map((row) => readKey(row, name)).filter((cell) => typeof cell === 'string');
    return { texts, cells: cells.filter((cell) => !isBlank(cell)) };
  });
  for (const family of FAMILIES) {
    const read = columns
      .map((column) => ({ ...column, readings: readingsOf(column.cells, family) }))
      .filter(({ readings }) => readings.length > 0);
    const isShownByAll = ({ convention }: ColumnReading): boolean =>
      read.every(({ readings }) => readings.some((other) => other.convention === convention));
    for (const { texts, cells, readings } of read) {
      const isSettled =
        isClear(readings) ||
        isClear(readings.filter(isShownByAll)) ||
        cells.some((cell) => family.spelling.usual(cell, ';'));
      if (!texts.has('text') || !isSettled) continue;
      texts.clear();
      texts.add(readings[0]!.kind);
    }
  }
}
