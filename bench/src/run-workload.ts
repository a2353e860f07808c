import { median } from './median.ts';
import { takeTurns } from './take-turns.ts';
import { WORKLOADS } from './workloads.ts';

export interface Result {
  readonly workload: string;
  readonly contender: string;
  readonly nanoseconds: number;
  readonly ratio: number;
  readonly target: number | null;
}

/** Each ratio is the median over all turns, against the baseline's time in the same turn. */
export async function runWorkload(
  workload: string,
  rounds: number,
  isWanted: (contender: string) => boolean,
): Promise<Result[]> {
  const { baseline, contenders } = WORKLOADS[workload]!;
  const names = [baseline, ...Object.keys(contenders).filter(isWanted)];
  const turns = await takeTurns(
    names.map((name) => [workload, name]),
    rounds,
  );
  return names.map((contender, at) => ({
    workload,
    contender,
    nanoseconds: median(turns.map((times) => times[at]!)),
    ratio: median(turns.map((times) => times[at]! / times[0]!)),
    target: contenders[contender] ?? null,
  }));
}
