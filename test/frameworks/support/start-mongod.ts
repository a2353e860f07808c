import { spawn } from 'node:child_process';
import { freePort, whenReady } from '../../databases/support/servers.ts';
import { findOrInstallMongod } from './find-mongod.ts';

/** Starts a new MongoDB on loopback, with all its files in `folder`. */
export async function startMongod(folder: string) {
  const mongod = findOrInstallMongod();
  const port = await freePort();
  const child = spawn(
    mongod,
    ['--dbpath', folder, '--bind_ip', '127.0.0.1', '--port', String(port), '--nounixsocket'],
    { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'] },
  );
  const stop = await whenReady(child, 'Waiting for connections');
  return { url: `mongodb://127.0.0.1:${port}`, stop };
}
