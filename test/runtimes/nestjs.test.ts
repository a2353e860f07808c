import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../package/install.ts';
import { esbuild } from './support/compilers.ts';
import { projectWithAlso, stageProgram } from './support/programs.ts';
import { node } from './support/runtimes.ts';
import { type App, FORMATS } from './support/stage.ts';

function expectAgreement(app: App) {
  const { ranGenerated, actual, expected } = node(app, 'out/main.js') as Record<string, unknown>;
  expect(actual).toEqual(expected);
  expect(actual).toHaveLength(22);
  expect(ranGenerated).toBe(true);
}

// Each of these has other steps in its pipe.
describe.each([
  ['10.4.22', '0.14.0'],
  ['11.1.6', '0.14.2'],
  ['11.2.8', '0.15.1'],
  ['12.0.0', '0.14.4'],
  ['12.7.2', '0.15.1'],
])('the drop-ins on Nest %s with class-validator %s', (nest, validator) => {
  let project: string;
  beforeAll(() => {
    project = projectWithAlso(
      `@nestjs/common@${nest}`,
      `class-validator@${validator}`,
      'class-transformer@0.5.1',
    );
  });

  test.each(FORMATS)("give Nest's answers as %s", (format) => {
    expect.hasAssertions();
    expectAgreement(stageProgram('nest-pipes', format, project));
  });

  test.each([
    ['their CommonJS builds', []],
    ['their ES builds', ['--main-fields=module,main']],
    [
      'aliases',
      ['transformer', 'validator'].map((of) => `--alias:class-${of}=mapwright/class-${of}`),
    ],
  ])('and in a minified bundle with %s', (_name, flags) => {
    expect.hasAssertions();
    const app = stageProgram('nest-pipes', 'commonjs', project);
    esbuild(app, 'main.js', '--platform=node', '--minify', ...flags);
    expectAgreement(app);
  });
});

describe.each([
  ['11.2.14', '2.1.1'],
  ['12.7.2', '12.0.1'],
])("half-moved classes and Nest %s's mapped types", (nest, mappedTypes) => {
  const ANSWERS = [{ email: 'ops@example.com', size: 2 }, ['invalid_type', 'isEmail']];
  let project: string;
  beforeAll(() => {
    project = projectWithAlso(
      `@nestjs/common@${nest}`,
      `@nestjs/mapped-types@${mappedTypes}`,
      'class-validator@0.15.1',
      'class-transformer@0.5.1',
    );
  });

  test.each(FORMATS)('work as %s', (format) => {
    expect(node(stageProgram('mixed-classes', format, project), 'out/main.js')).toEqual(ANSWERS);
  });

  test('work in a minified bundle', () => {
    const app = stageProgram(
      'mixed-classes',
      nest.startsWith('11') ? 'commonjs' : 'module',
      project,
    );
    const external = ['@nestjs/common', 'class-validator', 'class-transformer'];
    esbuild(
      app,
      'main.js',
      '--platform=node',
      '--minify',
      ...external.map((name) => `--external:${name}`),
    );
    expect(node(app, 'out/main.js')).toEqual(ANSWERS);
  });
});

describe('MapPipe without either original', () => {
  let project: string;
  beforeAll(() => void (project = projectWithAlso('@nestjs/common@11.2.14')));

  test.each(FORMATS)('works as %s', (format) => {
    for (const name of ['class-transformer', 'class-validator'])
      expect(() => run(project, process.execPath, '-r', name, '-e', '')).toThrow('Cannot find');
    expect(node(stageProgram('map-pipe-alone', format, project), 'out/main.js')).toEqual({
      count: 1,
    });
  });

  test('can be bundled', () => {
    const app = stageProgram('map-pipe-alone', 'commonjs', project);
    esbuild(app, 'main.js', '--platform=node', '--external:@nestjs/common');
    expect(node(app, 'out/main.js')).toEqual({ count: 1 });
  });
});
