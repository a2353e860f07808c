import { isBlank, writeKey } from '@mapwright/core/values';
import { FileError } from './file-error.ts';
import type { Layout } from './layout.ts';
import type { Row } from './rows.ts';

/** The cells by name. One that has no name goes by its position, so that nothing is lost. */
export function recordOfRow({ cells }: Row, { names, minCells }: Layout): Record<string, string> {
  const record: Record<string, string> = {};
  const width = cells.length < minCells ? cells.length : Math.max(cells.length, names.length);
  for (let at = 0; at < width; at++) {
    const name = names[at];
    if (name !== undefined) writeKey(record, name, cells[at] ?? '');
    else if (!isBlank(cells[at] ?? '')) record[`column ${at + 1}`] = cells[at]!;
  }
  return record;
}

function wrongWidth({ line, cells }: Row, layout: Layout): FileError {
  const { names, minCells, headerLine, hasHeader } = layout;
  const count = `${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}`;
  const header = hasHeader ? `the header on line ${headerLine}` : '`header`';
  const named = names.reduce((last, name, at) => (name === undefined ? last : at + 1), 0);
  const start = `the row has ${count}, but ${header} has ${named}.`;
  return cells.length < minCells
    ? new FileError(
        `${start} It may be cut off. If its last cells are just empty, set \`shortRows\` to "pad".`,
        { line, option: 'shortRows' },
      )
    : new FileError(`${start} A cell that holds the delimiter needs quotes.`, { line });
}

/** Why a row does not fit under the header, if it does not. */
export function faultOfRow(row: Row, layout: Layout): FileError | undefined {
  const { line, cells } = row;
  const { names, minCells, maxCells } = layout;
  if (row.hasOpenQuote) {
    return new FileError('a quote is not closed, so the row runs on into the next lines.', {
      line,
    });
  }
  if (cells.length < minCells || cells.length > maxCells) return wrongWidth(row, layout);
  for (let at = 0; at < cells.length; at++) {
    if (names[at] !== undefined || isBlank(cells[at])) continue;
    return new FileError(`column ${at + 1} has a value, but no name in the header.`, { line });
  }
  return undefined;
}
