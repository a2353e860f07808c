import { isBlank } from '@mapwright/core/values';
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

/** The index of the header among a file's first rows, none of which is blank. */
export function findHeader(rows: readonly Row[]): number {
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
