import * as fc from 'fast-check';
import { distance } from 'fastest-levenshtein';
import { expect, test } from 'vitest';
import { Dictionary } from '../../../packages/lookups/src/dictionary/dictionary.ts';

const RUNS = { seed: 7919, numRuns: 200 };
const NAMES = ['a', 'A', 'b', 'B', 'c', 'd', 'e', 'f'];
const VALUES = [0, 1, 2, 3, 4];

type Table = Dictionary<string, number>;

const name = fc.constantFrom(...NAMES);
const names = fc.array(name, { maxLength: 2 });
const value = fc.constantFrom(...VALUES);
const choice = fc.constantFrom('throw', 'ignore', 'replace');
const rows = fc.array(
  fc.tuple(name, value, names).map(([key, held, aliases]) => [key, held, ...aliases] as const),
  { maxLength: 4 },
);

const change = fc
  .record({ name, other: name, names, value, rows, onConflict: choice, method: fc.nat(7) })
  .map(
    ({ name, other, names, value, rows, onConflict, method }) =>
      (table: Table) =>
        [
          () => table.set(name, value, { aliases: names, onConflict }),
          () => table.setAll(rows, { onConflict }),
          () => table.addAliases(name, names, { onConflict }),
          () => table.update(name, value, { onConflict }),
          () => table.rename(name, other, { onConflict }),
          () => table.delete(name),
          () => table.deleteAlias(name),
          () => table.deleteValue(value),
        ][method]!(),
  );

function isRefused(action: () => unknown): boolean {
  try {
    return action() === false;
  } catch (error) {
    return /conflict|no entry/.test(String(error));
  }
}

test('after any changes both indexes agree with the listing, and a refused one changed nothing', () => {
  fc.assert(
    fc.property(fc.array(change, { size: 'medium' }), fc.boolean(), (changes, ignoreCase) => {
      const table: Table = new Dictionary(null, { ignoreCase });
      const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
      for (const apply of changes) {
        const before = table.toJSON();
        const listed = isRefused(() => apply(table)) ? before : table.toJSON();
        expect(table.toJSON()).toEqual(listed);
        const pairs = listed.flatMap(([key, held, ...aliases]) =>
          [key, ...aliases].map((each) => [fold(each), held] as const),
        );
        const byName = new Map(pairs);
        const byValue = new Map(listed.map(([key, held]) => [held, key]));
        expect([byName.size, byValue.size]).toEqual([pairs.length, table.size]);
        expect(NAMES.map((each) => table.get(each))).toEqual(
          NAMES.map((each) => byName.get(fold(each))),
        );
        expect(VALUES.map((each) => table.getKey(each))).toEqual(
          VALUES.map((each) => byValue.get(each)),
        );
      }
    }),
    RUNS,
  );
});

test("with 'replace' the last row holds in full", () => {
  fc.assert(
    fc.property(rows, name, value, names, (earlier, key, held, aliases) => {
      const table = new Dictionary(earlier, { onConflict: 'replace' }).set(key, held, { aliases });
      expect([key, ...aliases].filter((each) => table.get(each) !== held)).toEqual([]);
    }),
    RUNS,
  );
});

test('a near match is the only entry at the least distance', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 3, maxLength: 6 });
  fc.assert(
    fc.property(fc.uniqueArray(word), word, fc.nat(2), (words, text, maxDistance) => {
      const table = new Dictionary(
        words.map((each) => [each, each] as const),
        { maxDistance },
      );
      const least = Math.min(maxDistance, ...words.map((each) => distance(each, text)));
      const nearest = words.filter((each) => distance(each, text) === least);
      expect(table.get(text)).toBe(nearest.length === 1 ? nearest[0] : undefined);
    }),
    RUNS,
  );
});
