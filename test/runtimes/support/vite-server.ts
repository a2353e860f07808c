import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Starts a project's own Vite on loopback, for the rest of the test, and gives its address. */
export function serve(project: string, command: 'dev' | 'preview'): Promise<string> {
  const vite = spawn(
    process.execPath,
    ['node_modules/vite/bin/vite.js', command, '--host=127.0.0.1', '--port=0'],
    { cwd: project, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const closed = once(vite, 'close');
  onTestFinished(async () => {
    vite.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let printed = '';
    vite.stdout.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec((printed += chunk))?.[0];
      if (url) resolve(url);
    });
    closed.then(() => reject(new Error(`Vite ended early\n${printed}`)), reject);
  });
}
