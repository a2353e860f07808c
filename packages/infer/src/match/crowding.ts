import type { Grid } from './grid.ts';

/** Another pair with this much less evidence is no rival. */
const REACH = 2;

/** For each of a field's pairs, how many of its other pairs are as good. Those a little worse count in part. */
function rivalsIn(evidences: readonly number[]): Float64Array {
  const order = [...evidences.keys()]
    .filter((at) => evidences[at]! > 0)
    .sort((first, second) => evidences[first]! - evidences[second]!);
  const rivals = new Float64Array(evidences.length);
  // The pairs from `near` up to the current one are within reach, and `sum` is their evidence.
  let [near, sum] = [0, 0];
  order.forEach((at, rank) => {
    const least = evidences[at]! - REACH;
    while (evidences[order[near]!]! < least) sum -= evidences[order[near++]!]!;
    rivals[at] = order.length - 1 - rank + (sum - (rank - near) * least) / REACH;
    sum += evidences[at]!;
  });
  return rivals;
}

/** Values that fit many fields equally say little about any one. Gives what to take off their evidence. */
export function crowding(values: Grid): Grid {
  const ofTargets = (values[0] ?? []).map((_, at) => rivalsIn(values.map((row) => row[at]!)));
  return values.map((row, source) => {
    const ofSource = rivalsIn(row);
    return row.map((evidence, at) =>
      evidence > 0
        ? Math.min(0.75 * evidence, 1.2 * Math.log1p(ofSource[at]! + ofTargets[at]![source]!))
        : 0,
    );
  });
}
