import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { run } from '../package/install.ts';
import { esbuild } from './support/compilers.ts';
import { projectWithAlso, stageProgram } from './support/programs.ts';
import { node } from './support/runtimes.ts';
import { type Format, FORMATS, writeJson } from './support/stage.ts';
import { tool } from './support/tools.ts';

const NAMES = ['class-transformer', 'class-validator'];
const ALIASES = NAMES.map((name) => `--alias:${name}=mapwright/${name}`);
const REPLACED = {
  keys: ['count'],
  constraints: { isInt: 'count must be an integer number' },
  atCycle: ['MappingError', 'MappingError'],
};

const stage = (format: Format = 'module') =>
  stageProgram('originals', format, inject('projectWithPeers'));

test('the program tells the originals from the drop-ins', () => {
  expect(node(stage(), 'out/main.js')).toEqual({
    ...REPLACED,
    atCycle: ['RangeError', 'RangeError'],
  });
});

describe('mapwright/register', () => {
  describe.each(FORMATS)('for a program in %s', (format) => {
    test.each([
      ['node20', '-r'],
      ['node20', '--import'],
      ['node24', '-r'],
      ['node24', '--import'],
    ])('%s %s', (version, flag) => {
      const command = [
        tool(`${version}/bin/node`),
        flag,
        'mapwright/register',
        'out/main.js',
      ] as const;
      expect(JSON.parse(run(stage(format).folder, ...command))).toEqual(REPLACED);
    });
  });

  test.each(['node', 'browser'])('as the first import of a bundle for %s', (platform) => {
    const app = stage();
    writeFileSync(join(app.folder, 'all.js'), "import 'mapwright/register'; import './main.js';");
    esbuild(app, 'all.js', `--platform=${platform}`, '--minify');
    expect(node(app, 'out/all.js')).toEqual(REPLACED);
  });

  test('reaches routing-controllers and type-graphql', () => {
    const project = projectWithAlso(
      'routing-controllers@0.11.3',
      'type-graphql@1.1.1',
      'graphql@15',
      'reflect-metadata@0.2.2',
    );
    const { folder } = stageProgram('frameworks', 'module', project);
    const observe = (...flags: string[]) =>
      JSON.parse(run(folder, process.execPath, ...flags, 'main.js'));
    const refusal = { minLength: 'text must be longer than or equal to 3 characters' };
    const answers = { overHttp: refusal, inGraphql: refusal };
    expect(observe()).toEqual({ ...answers, ranGenerated: [false, false] });
    expect(observe('-r', 'mapwright/register')).toEqual({ ...answers, ranGenerated: [true, true] });
  });

  test('needs one of the originals, and no more', () => {
    const preload = (project: string) =>
      run(project, process.execPath, '-r', 'mapwright/register', '--print', '1');
    expect(preload(projectWithAlso('class-validator@0.14.1'))).toBe('1');
    expect(() => preload(inject('projectWithoutPeers'))).toThrow('can load neither');
  });
});

describe('an alias', () => {
  test.each(['node', 'browser'])('in esbuild for %s', (platform) => {
    const app = stage();
    esbuild(app, 'main.js', `--platform=${platform}`, '--minify', ...ALIASES);
    expect(node(app, 'out/main.js')).toEqual(REPLACED);
  });

  test('in Vite', () => {
    const app = stage();
    const config = `export default {
      resolve: { alias: [{ find: /^class-(transformer|validator)$/, replacement: 'mapwright/class-$1' }] },
      build: { outDir: 'out', rolldownOptions: { input: 'main.js', output: { entryFileNames: 'bundle.js' } } },
    }`;
    writeFileSync(join(app.folder, 'vite.config.js'), config);
    run(app.folder, process.execPath, tool('vite/bin/vite.js'), 'build');
    expect(node(app, 'out/bundle.js')).toEqual(REPLACED);
  });
});

test.each([
  { moduleNameMapper: { '^class-(transformer|validator)$': 'mapwright/class-$1' } },
  { setupFiles: ['mapwright/register'] },
])('Jest with %j', (settings) => {
  const app = stage('commonjs');
  writeFileSync(
    join(app.folder, 'main.test.js'),
    `require('./out/main.js'); test('', () => expect(observed).toEqual(${JSON.stringify(REPLACED)}));`,
  );
  const quiet = { transform: {}, cacheDirectory: '<rootDir>/cache', watchman: false };
  writeJson(app, 'jest.config.json', { ...quiet, ...settings });
  const report = run(app.folder, process.execPath, tool('jest/bin/jest.js'), '--json');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numTotalTests: 1 });
});

test.each(NAMES)('a bundle of the drop-in that leaves %s outside fails at load', (name) => {
  const app = stage('commonjs');
  writeFileSync(join(app.folder, 'half.js'), `import 'mapwright/${name}';`);
  esbuild(app, 'half.js', '--platform=node', `--external:${name}`);
  expect(() => node(app, 'out/half.js')).toThrow(
    /cannot (reach the|read class-validator's) metadata/,
  );
});
