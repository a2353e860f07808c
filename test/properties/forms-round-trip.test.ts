import * as fc from 'fast-check';
import { defineMapping, map } from 'mapwright';
import { expect, test } from 'vitest';
import { SEED } from './random-models.ts';

const { data } = fc.letrec<{ data: unknown }>((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.string({ maxLength: 3 }),
    fc.array(tie('data'), { minLength: 1, maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'odd key', 'constructor', '7'), tie('data'), {
      minKeys: 1,
      noNullPrototype: true,
    }),
  ),
}));

/** `style` chooses among the spellings that forms have. */
function entriesOf(key: string, value: unknown, style: number): [string, string][] {
  if (typeof value === 'string') return [[key, value]];
  const isFlatList = Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (isFlatList && style === 0) return value.map((item) => [`${key}[]`, item]);
  if (isFlatList && style === 1 && value.length > 1) return value.map((item) => [key, item]);
  return Object.entries(value as object)
    .reverse()
    .flatMap(([name, inner]) =>
      entriesOf(style === 2 ? `${key}.${name}` : `${key}[${name}]`, inner, style),
    );
}

test('a form gives the data back, however its keys are spelled', () => {
  const Untyped = defineMapping({ fields: { data: {} } });
  fc.assert(
    fc.property(data, fc.nat(3), (value, style) => {
      const form = new URLSearchParams(
        new URLSearchParams(entriesOf('data', value, style)).toString(),
      );
      expect(map(form, Untyped)).toEqual({ data: value });
    }),
    { seed: SEED, numRuns: 500 },
  );
});
