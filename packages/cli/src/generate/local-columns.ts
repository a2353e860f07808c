import { type Data, isBlank, readKey } from '@mapwright/core/values';
import { DATES, NUMBERS, type Spelling } from '@mapwright/csv';
import type { ObjectShape } from './shape.ts';
import { kindOfText, type TextKind } from './text-kind.ts';

const SPELLINGS: readonly (readonly [Spelling, readonly string[], readonly TextKind[]])[] = [
  [NUMBERS, ['.', ','], ['number']],
  [DATES, ['dmy', 'mdy', 'ymd'], ['day', 'instant']],
];

function kindUnder(cell: string, spelling: Spelling, convention: string): TextKind {
  // Without the option, a year of two digits has no meaning, so version 1.2.10 is no date.
  const meanings = spelling.meaningsOf(cell, undefined) ?? cell;
  return kindOfText(typeof meanings === 'string' ? meanings : (meanings[convention] ?? ''), true);
}

/** The kind that all the cells are of under one convention, as `mapFile` reads them. */
function localKind(cells: readonly string[]): TextKind | undefined {
  for (const [spelling, conventions, kinds] of SPELLINGS) {
    for (const convention of conventions) {
      const kind = kindUnder(cells[0]!, spelling, convention);
      if (!kinds.includes(kind)) continue;
      if (cells.some((cell) => kindUnder(cell, spelling, convention) !== kind)) continue;
      const currencies = new Set(cells.flatMap((cell) => spelling.currencyOf?.(cell) ?? []));
      if (currencies.size < 2) return kind;
    }
  }
  return undefined;
}

/** Finds numbers such as `1.204,05` and dates such as `25.04.2031` among the columns of text. */
export function findLocalColumns(table: ObjectShape, rows: readonly Data[]): void {
  for (const [name, { texts }] of table.fields) {
    if (!texts.has('text')) continue;
    const cells = rows
      .map((row) => readKey(row, name))
      .filter((cell) => typeof cell === 'string' && !isBlank(cell)) as string[];
    const kind = localKind(cells);
    if (!kind) continue;
    texts.clear();
    texts.add(kind);
  }
}
