import { expect, test } from 'vitest';
import { compileErrors } from './compile.ts';

test.each([false, true])(
  'the static types hold (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    expect(
      compileErrors(
        ['models', 'mappings'].map((name) => `${import.meta.dirname}/${name}.ts`),
        { experimentalDecorators },
      ),
    ).toBe('');
  },
);
