import { describe, expect, test } from 'vitest';
import { run } from '../package/install.ts';
import { tsc } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { MODES, stage, writeJson } from './support/stage.ts';
import { tool } from './support/tools.ts';

describe.each(MODES)('Jest in CommonJS, %s decorators', (mode) => {
  test.each([
    ['node', {}],
    // Jest's jsdom environment resolves packages in this way.
    ['browser', { customExportConditions: ['browser'] }],
  ])('with the %s condition', (_name, testEnvironmentOptions) => {
    const app = stage(mode, 'commonjs');
    tsc(app);
    writeJson(app, 'expected.json', expected(mode));
    writeJson(app, 'jest.config.json', {
      testRegex: 'jest-case\\.cjs$',
      testEnvironmentOptions,
      transform: {},
      cacheDirectory: '<rootDir>/cache',
      watchman: false,
    });
    const report = run(app.folder, process.execPath, tool('jest/bin/jest.js'), '--json');
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numTotalTests: 1 });
  });
});
