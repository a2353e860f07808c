import { beforeAll, describe, expect, test } from 'vitest';
import { tsc } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { RUNTIMES } from './support/runtimes.ts';
import { type App, FORMATS, MODES, stage } from './support/stage.ts';

describe.each(MODES)('%s decorators', (mode) => {
  describe.each(FORMATS)('as %s', (format) => {
    let app: App;
    beforeAll(() => {
      app = stage(mode, format);
      tsc(app);
    });

    test.each(Object.entries(RUNTIMES))('%s', (_name, runtime) => {
      expect(runtime(app)).toEqual(expected(mode));
    });
  });

  test.each(['Bun', 'Deno'] as const)('%s, compiling the TypeScript itself', (name) => {
    expect(RUNTIMES[name](stage(mode), 'print.ts')).toEqual(expected(mode));
  });
});
