import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { median } from './median.ts';
import { WORKLOADS } from './workloads.ts';

const WARM_UP_TURNS = 25;
const TIMED_TURNS = 20;

export interface Result {
  readonly workload: string;
  readonly contender: string;
  readonly nanoseconds: number;
  readonly ratio: number;
  readonly target: number | null;
}

function answerOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const onExit = () => reject(new Error(`${child.spawnargs.slice(-2).join(' by ')} has failed.`));
    child.once('exit', onExit).once('message', (answer) => {
      child.off('exit', onExit);
      resolve(answer);
    });
  });
}

/**
 * Starts a process for each contender and, if all give equal results, lets them take short turns.
 * A shared machine changes speed from second to second, which then falls on all of them alike.
 */
async function runRound(workload: string, names: string[], isTimed: boolean): Promise<number[][]> {
  const children: ChildProcess[] = [];
  try {
    let expected: unknown;
    for (const name of names) {
      const script = join(
        import.meta.dirname,
        name === 'standard' ? '../standard' : '.',
        'measure.js',
      );
      children.push(fork(script, [workload, name]));
      const digest = await answerOf(children.at(-1)!);
      if (digest !== (expected ??= digest))
        throw new Error(`${name} gives other results than ${names[0]} on ${workload}.`);
    }
    if (!isTimed) return [];
    const turns: number[][] = [];
    while (turns.length < WARM_UP_TURNS + TIMED_TURNS) {
      const times: number[] = [];
      for (const child of children) {
        child.send(WORKLOADS[workload]!.turnMilliseconds);
        times.push((await answerOf(child)) as number);
      }
      turns.push(times);
    }
    return turns.slice(WARM_UP_TURNS);
  } finally {
    for (const child of children) child.kill();
  }
}

/** Each ratio is the median over all turns, against the baseline's time in the same turn. No rounds only checks results. */
export async function runWorkload(
  workload: string,
  rounds: number,
  isWanted: (contender: string) => boolean,
): Promise<Result[]> {
  const { baseline, contenders } = WORKLOADS[workload]!;
  const names = [baseline, ...Object.keys(contenders).filter(isWanted)];
  const turns: number[][] = [];
  for (let round = 0; round < Math.max(rounds, 1); round++)
    turns.push(...(await runRound(workload, names, rounds > 0)));
  return names.map((contender, at) => ({
    workload,
    contender,
    nanoseconds: median(turns.map((times) => times[at]!)),
    ratio: median(turns.map((times) => times[at]! / times[0]!)),
    target: contenders[contender] ?? null,
  }));
}
