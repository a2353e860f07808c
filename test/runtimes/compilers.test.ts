import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { babel, esbuild, swc, tsc } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { node } from './support/runtimes.ts';
import {
  type App,
  MODES_WITHOUT_METADATA,
  FORMATS,
  MODES,
  stage,
  writeJson,
} from './support/stage.ts';

const COMPILERS: [string, (app: App) => void, readonly App['mode'][]][] = [
  ['tsc 5', (app) => tsc(app, 5), MODES],
  ['tsc 6', (app) => tsc(app, 6), MODES],
  ['tsc 7', (app) => tsc(app, 7), MODES],
  ['swc', swc, MODES],
  ['Babel', (app) => babel(app), MODES_WITHOUT_METADATA],
  ['esbuild', (app) => esbuild(app, 'print.ts', '--packages=external'), MODES_WITHOUT_METADATA],
  [
    'esbuild, bundling for Node',
    (app) => esbuild(app, 'print.ts', '--platform=node', '--minify'),
    MODES_WITHOUT_METADATA,
  ],
];

describe.each(COMPILERS)('%s', (_name, compile, modes) => {
  describe.each(modes)('%s decorators', (mode) => {
    test.each(FORMATS)('as %s', (format) => {
      const app = stage(mode, format);
      compile(app);
      expect(node(app)).toEqual(expected(mode));
    });
  });
});

test.each([
  // Next.js does the same without `experimentalDecorators`.
  [
    '2018-09',
    'class Order { @MapField(Number) get id() { return 1 } }',
    'Set "experimentalDecorators": true',
  ],
  [
    '2018-09',
    'class Order { @Min(1) get id() { return 1 } }',
    'Set "experimentalDecorators": true',
  ],
  ['2018-09', '@Model() class Order {}', 'Set "experimentalDecorators": true'],
  ['2022-03', 'class Order { @MapField(Number) id = 1 }', 'Babel with version "2023-11"'],
])('under the proposal %s, the error of `%s` names the cure', (version, source, cure) => {
  const app: App = {
    folder: mkdtempSync(join(inject('projectWithPeers'), 'app-')),
    mode: 'standard',
    format: 'module',
  };
  writeJson(app, 'package.json', { type: 'module' });
  writeFileSync(
    join(app.folder, 'print.ts'),
    `import { MapField, Model } from 'mapwright'; import { Min } from 'mapwright/validators'; ${source}`,
  );
  babel(app, { version, decoratorsBeforeExport: version === '2018-09' || undefined });
  expect(() => node(app)).toThrow(new RegExp(`^TypeError: .*${cure}`, 'm'));
});
