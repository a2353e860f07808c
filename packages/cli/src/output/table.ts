import { formatTable as aligned } from '@mapwright/core/mistakes';
import { printable } from './messages.ts';

const MAX_CELL = 70;

function cellOf(text: string): string {
  const line = printable(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return line.length > MAX_CELL ? `${line.slice(0, MAX_CELL - 1)}…` : line;
}

/** Aligned columns, for people. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(cellOf));
  return `${aligned(cells, '')}\n`;
}
