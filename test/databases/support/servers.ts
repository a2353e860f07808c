import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

const PATIENCE = 60_000;

export async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/**
 * Waits until a server has logged `readyText`, and gives the function that stops it. Its own log
 * says when it listens, so the port is not tried while it could be another's.
 */
export async function whenReady(server: ChildProcess, readyText: string) {
  const closed = once(server, 'close');
  let log = '';
  const timer = setTimeout(() => server.kill('SIGKILL'), PATIENCE);
  await new Promise<void>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      log += chunk.toString();
      if (log.includes(readyText)) resolve();
    };
    server.stdout?.on('data', read);
    server.stderr?.on('data', read);
    closed.then(() => reject(new Error(`${server.spawnfile} did not start\n${log}`)), reject);
  }).finally(() => clearTimeout(timer));
  return async () => {
    server.kill('SIGINT');
    await closed;
  };
}
