import { describe, expect, test } from 'vitest';
import { esbuild } from './support/compilers.ts';
import { expected } from './support/expected.ts';
import { MODES_WITHOUT_METADATA, stage } from './support/stage.ts';
import { askWorker } from './support/workerd.ts';

describe.each(MODES_WITHOUT_METADATA)('workerd, %s decorators', (mode) => {
  test.each([
    ['interprets where code generation is forbidden', 'worker.ts'],
    ['does so too after generating code at startup', 'warm-worker.ts'],
  ])('%s', async (_name, entry) => {
    const app = stage(mode);
    // Naming conditions makes esbuild drop `module`, so this takes another branch of `exports`.
    esbuild(app, `bundle=${entry}`, '--conditions=workerd,worker,browser');
    expect(await askWorker(app)).toEqual({
      observed: expected(mode),
      mayGenerateCode: { atStartup: true, inRequest: false },
    });
  });
});
