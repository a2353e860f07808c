import type { Grid } from './grid.ts';

/** Another pair with this much less evidence is no rival. */
const REACH = 2;

/** The field's own pair is among `others`. */
function countOfRivals(others: readonly number[], evidence: number): number {
  let count = -1;
  for (const other of others) count += Math.min(1, Math.max(0, 1 + (other - evidence) / REACH));
  return count;
}

/** Values that fit many fields equally say little about any one. Gives what to take off their evidence. */
export function crowding(values: Grid): Grid {
  const likely = (row: readonly number[]): number[] => row.filter((evidence) => evidence > 0);
  const ofTargets = (values[0] ?? []).map((_, at) => likely(values.map((row) => row[at]!)));
  return values.map((row) => {
    const ofSource = likely(row);
    return row.map((evidence, at) => {
      if (evidence <= 0) return 0;
      const rivals = countOfRivals(ofSource, evidence) + countOfRivals(ofTargets[at]!, evidence);
      return Math.min(0.75 * evidence, 1.2 * Math.log1p(rivals));
    });
  });
}
