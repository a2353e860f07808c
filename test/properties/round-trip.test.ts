import * as fc from 'fast-check';
import { clone, configure, map, toMap, validate } from 'mapwright';
import { afterEach, expect, test } from 'vitest';
import { randomModels, SEED } from './random-models.ts';

afterEach(() => configure({ codegen: true }));

test.each([true, false])(
  'toMap gives the source back, from a clone too (codegen: %s)',
  (codegen) => {
    configure({ codegen });
    fc.assert(
      fc.property(randomModels({}), fc.boolean(), ({ type, sources }, strict) => {
        for (const source of sources) {
          const value = map(source, type, { strict, unknownKeys: 'reject' });
          expect(validate(value, { as: type })).toEqual([]);
          expect(toMap(value, { as: type })).toEqual(source);
          expect(toMap(clone(value), { as: type })).toEqual(source);
        }
      }),
      { seed: SEED, numRuns: 150 },
    );
  },
);
