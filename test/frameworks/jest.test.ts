import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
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

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

let project: string;
beforeAll(() => {
  project = projectWith(folder, givenOrPacked(folder));
  cpSync(CASES, project, { recursive: true });
}, 600_000);

test.each(readdirSync(CASES))('the packed package passes %s under Jest', (file) => {
  const report = JSON.parse(
    run(project, process.execPath, JEST, file, '--json', '--config', CONFIG),
  );
  expect(report).toMatchObject({ success: true, numPassedTestSuites: 1, numPendingTests: 0 });
});
