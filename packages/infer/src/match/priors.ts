import { ramp } from '../scorers/comparison.ts';
import type { Grid } from './grid.ts';

/** From this evidence on, two names have something to do with each other. */
const RELATED = 1.5;

const priorAmong = (fields: number): number => -1.5 - Math.log(Math.max(3, fields));

/**
 * The log-odds of each pair before its evidence. The more fields there are, the less likely is any one pair. But
 * for two names that are related only the other related ones count, however many further columns the tables have.
 */
export function priorsOf(names: Grid): Grid {
  const width = names[0]?.length ?? 0;
  const countOf = (evidences: readonly number[]): number =>
    evidences.filter((each) => each >= RELATED).length;
  const ofTargets = Array.from({ length: width }, (_, at) => countOf(names.map((row) => row[at]!)));
  const size = Math.sqrt(names.length * width);
  const amongAll = priorAmong(size);
  return names.map((row) => {
    const ofSource = countOf(row);
    return row.map((evidence, at) => {
      const related = 6 * Math.max(1, ofSource * ofTargets[at]!) ** 0.3;
      return ramp(evidence, 1, amongAll, 3, priorAmong(Math.min(size, related)));
    });
  });
}
