import { beforeAll, describe, expect, test } from 'vitest';
import { visit } from './support/chromium.ts';
import { esbuild, vite } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { type App, MODES_WITHOUT_METADATA, MODES, stage } from './support/stage.ts';

const forBrowser = (app: App) => esbuild(app, 'bundle=page.ts', '--platform=browser', '--minify');

describe.each([
  ...MODES.map((mode) => ['Vite', mode, vite] as const),
  ...MODES_WITHOUT_METADATA.map((mode) => ['esbuild', mode, forBrowser] as const),
])('Chromium without unsafe-eval: %s, %s decorators', (_name, mode, build) => {
  let app: App;
  beforeAll(() => {
    app = stage(mode);
    build(app);
  });

  test('maps with no violation after configure({ codegen: false })', async () => {
    expect(await visit(app, '?codegen=false')).toEqual({
      observed: expected(mode),
      violations: [],
    });
  });

  test('maps without it too, and the one attempt is reported', async () => {
    expect(await visit(app)).toEqual({ observed: expected(mode), violations: ['script-src eval'] });
  });
});
