import { spawnSync } from 'node:child_process';

const taskset = (...parameters: string[]) =>
  spawnSync('taskset', ['-acp', ...parameters, String(process.pid)], { encoding: 'utf8' });

const lastCore = () => /(\d+)\s*$/.exec(taskset().stdout ?? '')?.[1];

/**
 * The cores of a shared machine differ in speed by up to half, and a process stays on its core. So
 * this process, and those that it starts, keep to one. It needs Linux's `taskset`.
 */
export function keepToOneCore(): boolean {
  const core = lastCore();
  return !!core && taskset(core).status === 0;
}

/** For a client, which must not take time from the servers that it has started. */
export function leaveTheCore(): void {
  const core = Number(lastCore());
  if (core > 0) taskset(String(core - 1));
}
