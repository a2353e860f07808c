import { isBlank } from '@mapwright/core/values';
import { isMissing, kindOfCell, kindsOfColumns } from './cell-kinds.ts';
import type { Row } from './rows.ts';

/** A number, a date or a time. */
const FIGURE = /^\s*[-+]?\d[\d\s.,:/TZ+-]*$/;

const filled = ({ cells }: Row): string[] => cells.filter((cell) => !isBlank(cell));
const isFigure = (cell: string | undefined): boolean => FIGURE.test(cell ?? '');

/** The number of cells that most rows have. Of two such numbers, the earlier. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return [...counts].find(([, count]) => count === most)?.[0] ?? 0;
}

/** Whether the rows above `at` are a title and not themselves a header with ragged rows under it. */
function isUnderTitle(rows: readonly Row[], at: number): boolean {
  const header = rows[at]!;
  const names = filled(header);
  const [above, below] = [rows.slice(0, at), rows.slice(at + 1)];
  if (isFigure(names[0]) || header.hasOpenQuote) return false;
  const width = below.length > 0 ? usualWidth(below) : header.cells.length;
  if (names.length < 2 || Math.abs(header.cells.length - width) > 1) return false;
  const isSetOff = header.line > above.at(-1)!.line + 1;
  const headsFigures =
    !names.some(isFigure) && below.some(({ cells }) => cells.some((cell) => isFigure(cell)));
  const isLone = (row: Row): boolean => filled(row).length === 1 && !isBlank(row.cells[0]);
  // Without these signs, a file of one column could lose its first rows to a comma further down.
  const isTable = below.filter((row) => row.cells.length > 1).length * 2 > below.length;
  if (above.every(isLone)) return isTable || isSetOff;
  return above.every((row) => filled(row).length < names.length) && (isSetOff || headsFigures);
}

function belowNarrowTitle(rows: readonly Row[]): number {
  const width = usualWidth(rows.slice(Math.floor(rows.length / 2)));
  const widest = Math.max(...rows.map((row) => Math.min(filled(row).length, width)));
  const at = rows.findIndex((row) => filled(row).length >= widest);
  // A header may leave columns unnamed, so the first row that passes is taken.
  for (let candidate = 1; candidate <= at; candidate++) {
    if (filled(rows[candidate]!).length * 2 > widest && isUnderTitle(rows, candidate)) {
      const isNamed = filled(rows[0]!).length > 1 && filled(rows[0]!).length * 2 > widest;
      return isNamed && rows[0]!.cells.length >= width ? 0 : candidate;
    }
  }
  return 0;
}

/** Whether a row has a name for each column of the table below it, and words above its numbers and dates. */
function headsValues({ cells, hasOpenQuote }: Row, below: readonly Row[]): boolean {
  if (hasOpenQuote || cells.length !== usualWidth(below) || cells.some(kindOfCell)) return false;
  const positions = [...kindsOfColumns(below).keys()];
  return positions.length > 0 && positions.every((at) => !isMissing(cells[at]));
}

/** A sentence that has fallen apart at its commas. */
function isProse({ cells }: Row, below: readonly Row[]): boolean {
  const isSpaced = (row: readonly string[]): boolean =>
    row.some((cell, at) => at > 0 && /^ \S/.test(cell));
  return isSpaced(cells) && !below.some((row) => isSpaced(row.cells));
}

/** A title is a few lines. */
const MAX_TITLE_ROWS = 30;

/** A label and its value, as in `Account,12345`. */
function isFact(row: Row): boolean {
  return (row.cells.slice(1).some(kindOfCell) && !isYears(row)) || /:\s*$/.test(row.cells[0]!);
}

/** Whether the rows above `at` are no part of the table. A header above a row of units is, and so is a record. */
function areTitle(rows: readonly Row[], at: number): boolean {
  const header = rows[at]!;
  const isSetOff = header.line > rows[at - 1]!.line + 1;
  return rows
    .slice(0, at)
    .every(
      (row, index) =>
        row.cells.length !== header.cells.length ||
        isProse(row, rows.slice(at)) ||
        ((index === 0 || isSetOff) && isFact(row)),
    );
}

/** For a title with delimiters of its own, which may be as wide as the table or wider. */
function belowWideTitle(rows: readonly Row[]): number {
  for (let at = 1; at < Math.min(rows.length - 1, MAX_TITLE_ROWS); at++)
    if (headsValues(rows[at]!, rows.slice(at + 1))) return areTitle(rows, at) ? at : 0;
  // In a table of text, only the title itself can tell.
  const [first, second, ...body] = rows;
  const namesColumns =
    second?.cells.length === usualWidth(body) &&
    !second.cells.some((cell) => isBlank(cell) || kindOfCell(cell));
  const isWider = !!second && first!.cells.length > second.cells.length;
  return namesColumns && isWider && isProse(first!, rows.slice(1)) ? 1 : 0;
}

/** The index of the header among a file's first rows, none of which is blank. */
export function findHeader(rows: readonly Row[]): number {
  const at = belowNarrowTitle(rows);
  return at + belowWideTitle(rows.slice(at));
}

/** Years, or numbers that count up, name the columns of many tables of figures. */
function isYears({ cells }: Row): boolean {
  const numbers = cells.filter(kindOfCell).map(Number);
  const isYear = (number: number): boolean =>
    Number.isInteger(number) && number >= 1800 && number <= 2200;
  const countsUp = numbers.length > 2 && numbers.every((each, at) => each === numbers[0]! + at);
  return countsUp || (numbers.length > 1 && numbers.every(isYear));
}

/** Whether a header has the same kinds of value as the rows below it. */
export function looksLikeRecord(header: Row, body: readonly Row[]): boolean {
  if (isYears(header)) return false;
  const kinds = kindsOfColumns(body.length > 0 ? body : [header]);
  const filled = [...kinds].filter(([at]) => !isMissing(header.cells[at]));
  return filled.length > 0 && filled.every(([at, kind]) => kindOfCell(header.cells[at]) === kind);
}
