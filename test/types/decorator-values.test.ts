import { expect, test } from 'vitest';
import { BUILT_PATHS, compileErrors } from './compile.ts';

test.each([false, true])(
  'decorators can be stored, passed and called (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    const file = `${import.meta.dirname}/decorator-values.ts`;
    expect(compileErrors([file], { experimentalDecorators, paths: BUILT_PATHS })).toBe('');
  },
);
