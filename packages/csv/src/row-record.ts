import { isBlank, writeKey } from '@mapwright/core/values';
import { FileError } from './file-error.ts';
import type { Layout } from './layout.ts';
import type { Row } from './rows.ts';

/** The cells by name. One that has no name goes by its position, so that nothing is lost. */
export function recordOfRow({ cells }: Row, { names }: Layout): Record<string, string> {
  const record: Record<string, string> = {};
  for (let at = 0; at < cells.length; at++) {
    const name = names[at];
    if (name !== undefined) writeKey(record, name, cells[at]);
    else if (!isBlank(cells[at])) record[`column ${at + 1}`] = cells[at]!;
  }
  return record;
}

/** Why a row does not fit under the header, if it does not. */
export function faultOfRow(row: Row, layout: Layout): FileError | undefined {
  const { line, cells } = row;
  const { names, minCells, maxCells, headerLine } = layout;
  if (row.hasOpenQuote) {
    return new FileError('a quote is not closed, so the row runs on into the next lines.', {
      line,
    });
  }
  if (cells.length < minCells || cells.length > maxCells) {
    const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
    const cause =
      cells.length < minCells
        ? 'It may be cut off'
        : 'A cell that holds the delimiter needs quotes';
    return new FileError(
      `the row has ${count}, but the header on line ${headerLine} has ${minCells}. ${cause}.`,
      { line },
    );
  }
  for (let at = 0; at < cells.length; at++) {
    if (names[at] !== undefined || isBlank(cells[at])) continue;
    return new FileError(`column ${at + 1} has a value, but no name in the header.`, { line });
  }
  return undefined;
}
