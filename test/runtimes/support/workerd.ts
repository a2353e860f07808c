import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { App } from './stage.ts';
import { stopAfter } from './stop-after.ts';
import { tool } from './tools.ts';

/** Serves the app's worker on loopback, and gives its answer to one request. */
export function askWorker({ folder }: App): Promise<unknown> {
  const child = spawn(tool('.bin/workerd'), ['serve', 'workerd.capnp', '--control-fd=3'], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  const ask = async () => {
    const [line] = await once(createInterface(child.stdio[3] as Readable), 'line');
    const { port } = JSON.parse(line) as { port: number };
    return (await fetch(`http://127.0.0.1:${port}/`)).json();
  };
  return stopAfter(child, ask());
}
