import * as fc from 'fast-check';
import { type Infer, map, toMap, validate } from 'mapwright';
import { expect, expectTypeOf, test } from 'vitest';
import { Dictionary } from '../../../packages/lookups/src/dictionary/dictionary.ts';
import { lookup } from '../../../packages/lookups/src/lookup/lookup.ts';

test('every key of a table comes back as it was written', () => {
  const key = fc.oneof(
    fc.constantFrom('__proto__', 'constructor', '', ' ', '1', 'true'),
    fc.string(),
    fc.nat(3),
    fc.boolean(),
  );
  fc.assert(
    fc.property(fc.uniqueArray(key, { minLength: 1 }), fc.boolean(), (keys, strict) => {
      const entries = new Map(keys.map((each, at) => [each, at]));
      for (const table of [entries, new Dictionary(entries, { maxDistance: 1 })]) {
        const type = [lookup(table)];
        const values = map(keys, type, { strict });
        expect(values).toEqual([...keys.keys()]);
        expect(validate(values, { as: type })).toEqual([]);
        expect(toMap(values, { as: type })).toEqual(keys);
      }
    }),
    { seed: 7919, numRuns: 200 },
  );
});

test('the static type is the values of the table and of its misses', () => {
  const plain = lookup({ O: 'open', C: 'closed' });
  const withDefault = lookup({ O: 'open' }, { default: 'other' });
  const keeping = lookup({ O: null }, { onMissing: 'keep' });
  const omitting = lookup(new Map([[1, new Date()]]), { onMissing: 'omit' });
  const asking = lookup(new Dictionary({ a: 1 }), {
    onMissing: async (key) => (key ? String(key) : undefined),
  });
  expectTypeOf<Infer<typeof plain>>().toEqualTypeOf<'open' | 'closed'>();
  expectTypeOf<Infer<typeof withDefault>>().toEqualTypeOf<'open' | 'other'>();
  expectTypeOf<Infer<typeof keeping>>().toEqualTypeOf<null | string | number | boolean | bigint>();
  expectTypeOf<Infer<typeof omitting>>().toEqualTypeOf<Date>();
  expectTypeOf<Infer<typeof asking>>().toEqualTypeOf<number | string>();
  // @ts-expect-error -- a list is for enumOf
  lookup(['open']);
  // @ts-expect-error -- no source has an object as a code
  lookup(new Map([[{}, 1]]));
});
