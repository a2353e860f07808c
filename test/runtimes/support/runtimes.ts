import { run } from '../../package/install.ts';
import type { App } from './stage.ts';
import { tool } from './tools.ts';

/** Runs a program that prints JSON. */
export type Runtime = (app: App, file?: string) => unknown;

function runtime(executable: string, ...flags: string[]): Runtime {
  return ({ folder }, file = 'out/print.js') =>
    JSON.parse(run(folder, tool(executable), ...flags, file));
}

export const RUNTIMES = {
  'Node 20': runtime('node20/bin/node'),
  'Node 22': runtime('node22/bin/node'),
  'Node 24': runtime('node24/bin/node'),
  Bun: runtime('.bin/bun', 'run', '--no-install'),
  // Deno asks for leave to read CommonJS files.
  Deno: runtime('.bin/deno', 'run', '--no-remote', '--node-modules-dir=manual', '--allow-read'),
};

export const node = RUNTIMES['Node 20'];
