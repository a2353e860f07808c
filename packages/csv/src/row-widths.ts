import { isBlank } from '@mapwright/core/values';
import { usualWidth } from './find-header.ts';
import type { Row } from './rows.ts';

export type ShortRows = 'pad' | 'refuse';

/** A row may have from `minCells` to `maxCells` cells. Those that it leaves out are empty, and any too many must be blank. */
export interface RowWidths {
  readonly minCells: number;
  readonly maxCells: number;
}

/** Where most rows leave out their last cells, how few they have. One that is shorter than all others may still be cut off. */
function shortestAllowed(body: readonly Row[], named: number): number {
  const widths = body.map(({ cells }) => cells.length);
  const short = widths
    .filter((width) => width > 1 && width < named)
    .sort((one, other) => one - other);
  if (short.length < 2 || short.length * 2 <= body.length) return named;
  const isLone = short.length > 2 && short[1] === short.at(-1);
  return short[isLone ? 1 : 0]!;
}

export function rowWidthsOf(
  names: readonly (string | undefined)[],
  body: readonly Row[],
  shortRows: ShortRows | undefined,
): RowWidths {
  let named = names.length;
  while (names[named - 1] === undefined) named--;
  // In a few rows only, a blank cell too many is the sign of an unquoted delimiter further left.
  const isAlwaysPadded = body.every(
    ({ cells }) => cells.length > names.length && isBlank(cells.at(-1)),
  );
  const usualCells = usualWidth(body) || names.length;
  return {
    minCells: shortRows === 'pad' ? 1 : shortRows ? named : shortestAllowed(body, named),
    maxCells: isAlwaysPadded ? usualCells : names.length,
  };
}
