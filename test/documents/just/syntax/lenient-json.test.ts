import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { asStrictJson } from '../../../../packages/documents/src/just/syntax/lenient-json.ts';

const signs = fc.string({ unit: fc.constantFrom(...'/*"\\,]}[1 \n'.split('')), maxLength: 20 });

test('JSON stays as it is, whatever its texts hold', () => {
  const keeps = fc.property(fc.dictionary(signs, fc.array(signs)), (value) => {
    const text = JSON.stringify(value, undefined, 1);
    expect(asStrictJson(text)).toBe(text);
  });
  fc.assert(keeps, { seed: 1 });
});

test('any text keeps its lines and their lengths', () => {
  const lengths = (text: string): number[] => text.split('\n').map((line) => line.length);
  const keeps = fc.property(signs, (text) => {
    expect(lengths(asStrictJson(text))).toEqual(lengths(text));
  });
  fc.assert(keeps, { seed: 1, numRuns: 2000 });
});
