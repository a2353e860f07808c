import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { inject } from 'vitest';
import { IS_ROOT } from '../../package/programs.ts';
import type { App } from './stage.ts';
import { stopAfter } from './stop-after.ts';

const POLICY = "default-src 'self'";
export const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  // Chromium refuses to start as root with its sandbox.
  ...(IS_ROOT ? ['--no-sandbox'] : []),
];

/** Opens the app's page on loopback under the policy, and gives the report that the page posts. */
export async function visit({ folder }: App, query = ''): Promise<unknown> {
  const files = new Map([
    ['/', { type: 'text/html', name: 'page.html' }],
    ['/watch.js', { type: 'text/javascript', name: 'watch.js' }],
    ['/bundle.js', { type: 'text/javascript', name: 'out/bundle.js' }],
  ]);
  const server = createServer();
  const report = new Promise((resolve) => {
    server.on('request', (request, response) => {
      if (request.method === 'POST') return resolve(json(request));
      const file = files.get(request.url!.split('?')[0]!);
      if (!file) return void response.writeHead(404).end();
      response.writeHead(200, { 'content-type': file.type, 'content-security-policy': POLICY });
      response.end(readFileSync(join(folder, file.name)));
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`;
    const profile = `--user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`;
    const browser = spawn(inject('chromium'), [...FLAGS, profile, url], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    return await stopAfter(browser, report);
  } finally {
    server.close().closeAllConnections();
  }
}
