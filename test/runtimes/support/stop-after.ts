import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';

const PATIENCE = 60_000;

/** Waits for what `child` is to bring about, and then ends it. A failure has the child's log. */
export async function stopAfter<T>(child: ChildProcess, result: Promise<T>): Promise<T> {
  let log = '';
  child.stderr?.on('data', (chunk) => (log += chunk));
  const closed = once(child, 'close');
  const fail = (reason: string) => () => {
    throw new Error(`${child.spawnfile} ${reason}\n${log}`);
  };
  try {
    return await Promise.race([
      result,
      closed.then(fail('ended early')),
      setTimeout(PATIENCE, undefined, { ref: false }).then(fail('gave no answer')),
    ]);
  } finally {
    child.kill();
    await closed;
  }
}
