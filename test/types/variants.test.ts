import { expect, test } from 'vitest';
import { compileErrors, ROOT } from './compile.ts';

test.each([false, true])(
  'derived classes and unions have truthful types, which can be declared (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    const paths = { mapwright: [`${ROOT}/dist/index.d.ts`] };
    const options = { experimentalDecorators, paths, declaration: true };
    expect(compileErrors([`${import.meta.dirname}/variants.ts`], options)).toBe('');
  },
);
