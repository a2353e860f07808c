import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { PAGE, PAGE_URL } from '../scripts/places.ts';
import { IMPORTS, linkTo, useChromium } from './support/playground.ts';

const open = useChromium();
const showing = (expression: string) =>
  `${IMPORTS}const seen = ${expression};\nclass A { @MapField(Number) n = 1; seen = seen; }`;

/** A static host on loopback, which lets any origin read from it and records what it is asked. */
async function host() {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    const isPage = request.url === '/some/folder/';
    response.writeHead(200, {
      'content-type': isPage ? 'text/html' : 'text/javascript',
      'access-control-allow-origin': '*',
    });
    response.end(isPage ? readFileSync(PAGE) : '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}

test('on a static host, neither the page nor the model makes a request', async () => {
  const { origin, requests } = await host();
  const playground = await open(`${origin}/some/folder/`);
  await playground.write(
    showing(`(await Promise.allSettled([
      fetch('${origin}/fetch', { mode: 'no-cors' }),
      (async () => importScripts('${origin}/script'))(),
      eval("import('${origin}/module')"),
      new Promise((open, fail) => Object.assign(
        new WebSocket('${origin.replace('http', 'ws')}/socket'), { onopen: open, onerror: fail })),
    ])).map(({ status }) => status).join()`),
  );
  expect(await playground.result('Instance')).toContain('"rejected,rejected,rejected,rejected"');
  expect(requests).toEqual(['/some/folder/']);
});

test("the model has neither the page's origin, nor a DOM, nor storage", async () => {
  const playground = await open(`${(await host()).origin}/some/folder/`);
  await playground.write(
    showing(`[origin, 'document' in globalThis,
      await (async () => indexedDB.open('a'))().catch((error) => error.name)]`),
  );
  expect(await playground.result('Instance')).toContain('[ "null", false, "SecurityError" ]');
});

test('an endless loop is stopped, and the page goes on', async () => {
  const playground = await open();
  await playground.write('while (true);');
  expect(await playground.issues()).toEqual([expect.stringContaining('Stopped after 5 seconds')]);
  // Only the compiler's worker is left.
  await expect.poll(() => playground.page.workers()).toHaveLength(1);
  await playground.write(showing('2'));
  expect(await playground.result('Instance')).toBe('A { n: 1, seen: 2 }');
});

test.for([
  ['a message of its own', `postMessage('{"views":7}')`, 'a message of its own'],
  ['a result that is too large', "'x'.repeat(10_000_000)", 'more than 10,000,000 characters'],
] as const)('%s is refused', async ([, expression, message]) => {
  const playground = await open();
  await playground.write(showing(expression));
  expect(await playground.issues()).toEqual([expect.stringContaining(message)]);
});

test('markup in a link, a value, a key and an error stays text', async () => {
  const markup = '</script><img src=x><b>bold</b>';
  const model = `${IMPORTS}@Model({ unknownKeys: 'reject' }) class A { @MapField(String) s = ''; }`;
  const input = JSON.stringify({ [markup]: 1 });
  const playground = await open(PAGE_URL + linkTo({ model, input, target: markup, view: markup }));
  const elements = playground.page.locator('img:not(.cm-widgetBuffer), b');
  expect(await playground.page.getByLabel('Class to map to').textContent()).toBe(markup);
  await playground.press('Run this code');
  expect(await playground.issues()).toEqual([expect.stringContaining(markup)]);
  expect(await elements.count()).toBe(0);
  await playground.write(model, JSON.stringify({ s: markup }));
  expect(await playground.result('Instance')).toContain(markup);
  await playground.write(`throw new Error('${markup}');`);
  await playground.editor('Model').locator('.cm-lintRange').hover();
  expect(await playground.page.locator('.cm-diagnosticText').textContent()).toBe(markup);
  expect(await elements.count()).toBe(0);
});
