import { isBlank } from '@mapwright/core/values';
import type { Row } from './rows.ts';

export interface ColumnNames {
  /** By position. A column with neither a name nor values is undefined. */
  readonly names: readonly (string | undefined)[];
  /** The names that the header has more than once. Each stays with its first column. */
  readonly repeated: readonly string[];
}

/** A column without a name goes by its position, and a repeated name is numbered: `Fee`, `Fee_2`. */
export function namesOf(header: readonly string[], body: readonly Row[]): ColumnNames {
  const taken = new Set(header.map((cell) => cell.trim()));
  const counts = new Map<string, number>();
  const names = header.map((cell, at) => {
    if (isBlank(cell) && body.every(({ cells }) => isBlank(cells[at] ?? ''))) return undefined;
    const name = cell.trim() || `column ${at + 1}`;
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name}_${count}`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name}_${count}` : name;
  });
  return { names, repeated: [...counts].flatMap(([name, count]) => (count > 1 ? name : [])) };
}
