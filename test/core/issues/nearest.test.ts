import * as fc from 'fast-check';
import { distance as reference } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { distance } from '../../../packages/core/src/issues/nearest.ts';
import { SEED } from '../../properties/random-models.ts';

test('counts edits as fastest-levenshtein does, up to its limit', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 7 });
  fc.assert(
    fc.property(word, word, fc.nat(3), (first, second, limit) => {
      const cut = (edits: number) => Math.min(edits, limit + 1);
      expect(cut(distance(first, second, limit))).toBe(cut(reference(first, second)));
    }),
    { seed: SEED, numRuns: 3000 },
  );
});
