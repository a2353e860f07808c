import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Starts a project's own Vite on loopback. It ends with the test at the latest. */
export function serve(project: string, command: 'dev' | 'preview') {
  const vite = spawn(
    process.execPath,
    ['node_modules/vite/bin/vite.js', command, '--host=127.0.0.1', '--port=0'],
    { cwd: project, stdio: ['pipe', 'pipe', 'inherit'] },
  );
  const closed = once(vite, 'close');
  const stop = async () => {
    vite.kill();
    await closed;
  };
  onTestFinished(stop);
  return new Promise<{ url: string; stop: typeof stop }>((resolve, reject) => {
    let printed = '';
    vite.stdout.on('data', (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec((printed += chunk))?.[0];
      if (url) resolve({ url, stop });
    });
    closed.then(() => reject(new Error(`Vite ended early\n${printed}`)), reject);
  });
}
