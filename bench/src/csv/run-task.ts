import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export interface Run {
  readonly count: number;
  /** Equal for contenders that gave the same result. */
  readonly proof?: unknown;
  readonly seconds: number;
  readonly peakBytes: number;
}

/** Runs a contender in a process of its own. */
export function runTask(task: 'read' | 'write' | 'convert', contender: string, file: string): Run {
  const parameters = [join(import.meta.dirname, 'task.js'), task, contender, file];
  return JSON.parse(execFileSync(process.execPath, parameters, { encoding: 'utf8' }));
}
