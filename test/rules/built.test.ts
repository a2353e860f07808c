import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { compileErrors, ROOT } from '../types/compile.ts';

test.each([false, true])(
  'a misfit does not compile (experimental: %s)',
  (experimentalDecorators) => {
    const file = join(import.meta.dirname, 'misfits.ts');
    expect(compileErrors([file], { experimentalDecorators })).toBe('');
  },
);

test.each([
  ['Min', []],
  ['IsMongoId', ['isHexadecimal', 'isMongoId']],
])('a bundle with %s has no other checks', (name, checks) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from './dist/validators.js';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const bundled = [...outputFiles[0]!.text.matchAll(/^\/\/ .*validator\/lib\/(\w+)\.js$/gm)];
  expect(new Set(bundled.map(([, check]) => check))).toEqual(new Set(checks));
});
