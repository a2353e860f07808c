import { formatTable as aligned } from '@mapwright/core/mistakes';
import { printable } from './messages.ts';

const MAX_CELL = 70;

export function cutTo(width: number, text: string): string {
  return text.length > width ? `${text.slice(0, width - 1)}…` : text;
}

function cellOf(text: string): string {
  const line = printable(text).replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return cutTo(MAX_CELL, line);
}

/** Aligned columns, for people. */
export function formatTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(cellOf));
  return `${aligned(cells, '')}\n`;
}
