import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { batched } from '../../../packages/lookups/src/loading/batched.ts';

test('each distinct key is sent once, in as few calls as maxBatchSize allows', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.nat(9), { size: 'medium' }),
      fc.integer({ min: 1, max: 12 }),
      async (keys, maxBatchSize) => {
        const calls: number[][] = [];
        const double = batched(
          (sent: number[]) => {
            calls.push(sent);
            return sent.map((key) => key * 2);
          },
          { maxBatchSize },
        );
        const distinct = [...new Set(keys)];
        for (let round = 0; round < 2; round++) {
          expect(await Promise.all(keys.map((key) => double(key)))).toEqual(
            keys.map((key) => key * 2),
          );
          expect(calls.flat()).toEqual(distinct);
          expect(calls.splice(0)).toHaveLength(Math.ceil(distinct.length / maxBatchSize));
        }
      },
    ),
    { seed: 7919, numRuns: 200 },
  );
});

test('a Map may be in any order and lack keys, and Dates match by time', async () => {
  const rate = batched(
    async (_days: Date[]) =>
      new Map([
        [new Date(2), 0.5],
        [new Date(1), 0.4],
      ]),
  );
  expectTypeOf(rate).returns.resolves.toEqualTypeOf<number | undefined>();
  const rates = await Promise.all([1, 2, 3, 1].map((time) => rate(new Date(time))));
  expect(rates).toEqual([0.4, 0.5, undefined, 0.4]);
});

test('objects need the key option', async () => {
  const count = (items: { id: number }[]): number[] => items.map(() => items.length);
  await expect(batched(count)({ id: 1 })).rejects.toThrow('batched() needs a key');
  const load = batched(count, { key: ({ id }) => id });
  expect(await Promise.all([1, 2, 1].map((id) => load({ id })))).toEqual([2, 2, 2]);
});

test('an Error fails its own key, and a throw the whole batch', async () => {
  const root = batched((keys: number[]) => {
    if (keys.includes(0)) throw new Error('down');
    return keys.map((key) => (key < 0 ? new RangeError('negative') : Math.sqrt(key)));
  });
  expectTypeOf(root).returns.resolves.toEqualTypeOf<number>();
  const outcomes = (keys: number[]): Promise<unknown[]> =>
    Promise.all(keys.map((key) => root(key).catch(String)));
  expect(await outcomes([4, 0])).toEqual(['Error: down', 'Error: down']);
  expect(await outcomes([4, -1])).toEqual([2, 'RangeError: negative']);
});

test.each<[(keys: number[]) => unknown, string]>([
  [() => ['one'], 'returned 1 result(s) for 2 key(s)'],
  [() => undefined, 'must return an array or a Map, but returned undefined'],
  [() => ({ 1: 'one' }), 'but returned object'],
  [() => new Map([['1', 'one']]), 'a key (string) that it was not asked for'],
  [(keys) => keys.sort((a, b) => a - b).map(String), 'reordered its keys'],
])('a result that does not line up is refused (%#)', async (load, message) => {
  const find = batched(load as (keys: number[]) => unknown[]);
  await expect(Promise.all([find(2), find(1)])).rejects.toThrow(message);
});

test('refuses bad arguments', () => {
  expect(() => batched(null as never)).toThrow('batched: expected a function, got null.');
  expect(() => batched((keys) => keys, { maxBatchSize: 0 })).toThrow('maxBatchSize must be');
});
