import { spawnSync } from 'node:child_process';

/**
 * The cores of a shared machine differ in speed by up to half, and a process stays on its core. So
 * this process, and those that it starts, keep to one. It needs Linux's `taskset`.
 */
export function keepToOneCore(): boolean {
  const taskset = (...parameters: string[]) =>
    spawnSync('taskset', ['-cp', ...parameters, String(process.pid)], { encoding: 'utf8' });
  const [, core] = /(\d+)\s*$/.exec(taskset().stdout ?? '') ?? [];
  return !!core && taskset(core).status === 0;
}
