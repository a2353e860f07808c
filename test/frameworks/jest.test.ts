import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DRIVER_NAMES, DRIVERS } from '../databases/support/drivers.ts';
import { ENGINES } from '../databases/support/engines.ts';
import { givenOrPacked, projectWith, run, temporaryFolder } from '../package/install.ts';
import { LIBRARIES } from './support/libraries.ts';

const CASES = join(import.meta.dirname, 'jest');
const JEST = join(LIBRARIES, 'node_modules/jest/bin/jest.js');
const CONFIG = JSON.stringify({
  testRegex: '\\.cjs$',
  transform: {},
  cacheDirectory: '<rootDir>/cache',
  watchman: false,
});

const SCRIPT =
  'CREATE TABLE t (id INT); INSERT INTO t VALUES (7); CREATE VIEW v AS SELECT id FROM t';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

let project: string;
beforeAll(async () => {
  project = projectWith(folder, givenOrPacked(folder));
  cpSync(CASES, project, { recursive: true });
  for (const name of DRIVER_NAMES) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(DRIVERS, 'node_modules', name), link);
  }
  const urls: Record<string, string> = {};
  for (const [engine, create] of Object.entries(ENGINES)) urls[engine] = await create(SCRIPT);
  writeFileSync(join(project, 'databases.json'), JSON.stringify(urls));
}, 600_000);

test.each(readdirSync(CASES))('the packed package passes %s under Jest', (file) => {
  const report = JSON.parse(
    run(project, process.execPath, JEST, file, '--json', '--config', CONFIG),
  );
  expect(report).toMatchObject({ success: true, numPassedTestSuites: 1, numPendingTests: 0 });
});
