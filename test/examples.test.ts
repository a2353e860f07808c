import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const EXAMPLES = join(import.meta.dirname, '../examples');
const names = readdirSync(EXAMPLES, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

/** What each prints, and for a server a path that must answer. */
const EXPECTED = {
  'csv-import': { output: /Imported 3 members.*\nLine 6/s },
  'github-webhooks': { output: /Cannot map to IssuesEvent \(3 issues\)/ },
  'hono-accounts': { path: '/schemas/account' },
  'nestjs-orders': { path: '/orders' },
  'react-invoices': { path: '/api/invoices', output: /Local:/ },
  'sql-relations': { output: /same graph: true\n.*same graph: true/ },
};

test.each(names)('npm start works in %s', async (name) => {
  const { output, path } = EXPECTED[name];
  const child = spawn('npm', ['start', '-s'], {
    cwd: join(EXAMPLES, name),
    env: { ...process.env, PORT: '0', NO_COLOR: '1' },
    stdio: ['ignore', 'pipe', 'inherit'],
    // A group of its own, so that the server under npm can be stopped too.
    detached: true,
  });
  const closed = once(child, 'close');
  let [printed, status] = ['', 0];
  for await (const chunk of child.stdout) {
    const url = /http:\/\/127\.0\.0\.1:\d+(?=\/?$)/m.exec((printed += chunk))?.[0];
    if (!path || !url) continue;
    ({ status } = await fetch(url + path).finally(() => process.kill(-child.pid!)));
    break;
  }
  const [code] = await closed;
  expect(path ? status : code).toBe(path ? 200 : 0);
  expect(printed).toMatch(output ?? path);
});
