import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, type Format } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, run } from '../package/install.ts';
import { DRIVERS } from './support/drivers.ts';
import { ENGINES, newPath } from './support/engines.ts';

const PROGRAM = `
  import { listTables } from './packages/node/src/databases/describe-table.ts';
  const urls = process.argv.slice(2);
  Promise.all(urls.map((url) => listTables(url).catch((error) => error.message)))
    .then((results) => console.log(JSON.stringify(results)));`;

const urls: string[] = [];
beforeAll(async () => {
  for (const create of Object.values(ENGINES)) urls.push(await create('CREATE TABLE t (id INT)'));
});

/** Runs a bundled application in plain Node, in a folder that has only what `install` puts there. */
function tablesIn(format: Format, install: (modules: string) => void): unknown[] {
  const folder = newPath();
  mkdirSync(folder);
  install(join(folder, 'node_modules'));
  const outfile = join(folder, format === 'esm' ? 'app.mjs' : 'app.cjs');
  const stdin = { contents: PROGRAM, resolveDir: ROOT };
  buildSync({ stdin, outfile, format, bundle: true, platform: 'node' });
  return JSON.parse(run(folder, process.execPath, outfile, ...urls));
}

test.each(['esm', 'cjs'] as const)('installed drivers are found from %s', (format) => {
  const install = (modules: string) => symlinkSync(join(DRIVERS, 'node_modules'), modules);
  expect(tablesIn(format, install)).toEqual([['t'], ['t'], ['t']]);
});

test('a missing driver is named, with the way to get it', () => {
  expect(tablesIn('esm', () => {})).toEqual([
    expect.stringContaining('better-sqlite3 is not installed. Run: npm install better-sqlite3'),
    expect.stringMatching(/node-api is not installed. Run: npm install @duckdb\/node-api$/),
    expect.stringMatching(/owner:\*\*\*@.* pg is not installed. Run: npm install pg$/),
  ]);
});

test('a driver that is only partly there is not called missing', () => {
  const parts = [
    'better-sqlite3/package.json',
    'better-sqlite3/lib',
    'bindings',
    'file-uri-to-path',
    '@duckdb/node-api',
  ];
  const [sqlite, duckdb] = tablesIn('esm', (modules) => {
    for (const part of parts)
      cpSync(join(DRIVERS, 'node_modules', part), join(modules, part), { recursive: true });
  });
  expect(sqlite).toMatch(/is not built for this Node. Run: npm rebuild better-sqlite3$/);
  expect(duckdb).toContain('the driver @duckdb/node-api does not load (Cannot find module');
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(DRIVERS, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});
