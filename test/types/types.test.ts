import { expect, test } from 'vitest';
import { compileErrors } from './compile.ts';

test.each([false, true])(
  'the static types hold (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    expect(compileErrors([`${import.meta.dirname}/models.ts`], { experimentalDecorators })).toBe(
      '',
    );
  },
);
