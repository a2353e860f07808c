// These run in a plain process: the test runner's module getters swallow a stack overflow.
import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const { outputFiles } = buildSync({
  entryPoints: [`${import.meta.dirname}/scenarios.ts`],
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
});

test.each([[[]], [['--disallow-code-generation-from-strings']]])(
  'running out of stack is a MappingError (%j)',
  (flags) => {
    const printed = execFileSync(process.execPath, [...flags, '--input-type=module'], {
      input: outputFiles[0]!.text,
      encoding: 'utf8',
    });
    expect(JSON.parse(printed)).toEqual({
      map: 'too_deep',
      toMap: 'too_deep',
      mapAsync: 'too_deep',
      transformers: 'too_deep',
      plainToInstance: 'too_deep',
      instanceToPlain: 'cycle at list.1',
    });
  },
);
