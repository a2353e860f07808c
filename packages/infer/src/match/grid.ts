import type { Column, Sides } from '../scorers/comparison.ts';

/** A figure for each pair: a row for each source field, and in it one for each target field. */
export type Grid = readonly (readonly number[])[];

export function gridOf(
  { sources, targets }: Sides,
  figure: (source: Column, target: Column) => number,
): Grid {
  return sources.map((source) => targets.map((target) => figure(source, target)));
}
