import { describe, expect, test } from 'vitest';
import { babel, esbuild, swc, tsc } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { node } from './support/runtimes.ts';
import { type App, MODES_WITHOUT_METADATA, FORMATS, MODES, stage } from './support/stage.ts';

const COMPILERS: [string, (app: App) => void, readonly App['mode'][]][] = [
  ['tsc 5', (app) => tsc(app, 5), MODES],
  ['tsc 6', (app) => tsc(app, 6), MODES],
  ['tsc 7', (app) => tsc(app, 7), MODES],
  ['swc', swc, MODES],
  ['Babel', babel, MODES_WITHOUT_METADATA],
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
