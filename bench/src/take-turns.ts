import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { FORBID_EVAL, WORKLOADS } from './workloads.ts';

const WARM_UP_TURNS = 25;
const TIMED_TURNS = 20;

export type Run = readonly [workload: string, contender: string];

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
async function runRound(runs: readonly Run[], isTimed: boolean): Promise<number[][]> {
  const children: ChildProcess[] = [];
  try {
    let expected: unknown;
    for (const [workload, name] of runs) {
      const script = join(
        import.meta.dirname,
        name === 'standard' ? '../standard' : '.',
        'measure.js',
      );
      const execArgv = WORKLOADS[workload]!.withoutEval ? [FORBID_EVAL] : [];
      children.push(fork(script, [workload, name], { execArgv }));
      const digest = await answerOf(children.at(-1)!);
      if (digest !== (expected ??= digest))
        throw new Error(`${name} gives other results than ${runs[0]![1]} on ${workload}.`);
    }
    if (!isTimed) return [];
    const turns: number[][] = [];
    while (turns.length < WARM_UP_TURNS + TIMED_TURNS) {
      const times: number[] = [];
      for (const child of children) {
        child.send(WORKLOADS[runs[0]![0]]!.turnMilliseconds);
        times.push((await answerOf(child)) as number);
      }
      turns.push(times);
    }
    return turns.slice(WARM_UP_TURNS);
  } finally {
    for (const child of children) child.kill();
  }
}

/** For each turn, the nanoseconds of each run. No rounds only checks results. */
export async function takeTurns(runs: readonly Run[], rounds: number): Promise<number[][]> {
  const turns: number[][] = [];
  for (let round = 0; round < Math.max(rounds, 1); round++)
    turns.push(...(await runRound(runs, rounds > 0)));
  return turns;
}
