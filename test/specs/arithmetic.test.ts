import { Decimal } from 'decimal.js';
import * as fc from 'fast-check';
import { map, toMap } from 'mapwright';
import { loadMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';

const Exact = Decimal.clone({ precision: 100, rounding: Decimal.ROUND_HALF_UP });
const modelOf = (transformer: object) =>
  loadMapping({ version: 1, fields: { n: { transformer } } });
const run = (transformer: object, n: number) => map({ n }, modelOf(transformer)).n;

test.each([
  [{ use: 'multiply', by: 1 }, 12345678901234.56, 12345678901234.56],
  [{ use: 'multiply', by: 100 }, 12345678901234.56, 1234567890123456],
  [{ use: 'divide', by: 10 }, 0.1234567890123456, 0.01234567890123456],
  [{ use: 'multiply', by: 1 }, 0.30000000000000004, 0.30000000000000004],
  [{ use: 'divide', by: 0.3 }, 1, 3.3333333333333335],
  [{ use: 'multiply', by: 1.1 }, 1.1, 1.21],
  [{ use: 'multiply', by: 1e-20 }, 4.35e30, 43500000000],
  [{ use: 'add', amount: 0.2 }, 0.1, 0.3],
  [{ use: 'add', amount: 0.01 }, 12345678901234.56, 12345678901234.57],
  [{ use: 'add', amount: 1e-300 }, 1e300, 1e300],
  [{ use: 'round', places: 16 }, 1.2345678901234567, 1.2345678901234567],
  [{ use: 'round', places: 2 }, -1.005, -1.01],
  [{ use: 'round' }, 0.49999999999999994, 0],
])('%j turns %d into %d', (transformer, value, expected) => {
  expect(run(transformer, value)).toBe(expected);
});

test('a quotient without an end goes back to what it was', () => {
  const Thirds = modelOf({ use: 'divide', by: 3 });
  const back = [1, 10, 100].map((n) => toMap(map({ n }, Thirds), { as: Thirds }).n);
  expect(back).toEqual([1, 10, 100]);
});

const decimal = (digits: number) =>
  fc
    .tuple(
      fc.bigInt(-(10n ** BigInt(digits)), 10n ** BigInt(digits)),
      fc.integer({ min: 1, max: 18 }),
    )
    .map(([whole, places]) => Number(`${whole}e-${places}`))
    .filter((value) => !Number.isInteger(value));

test('each result is the double nearest to the exact one', () => {
  fc.assert(
    fc.property(decimal(17), decimal(15), fc.nat(17), (long, short, places) => {
      const cut = Number(long.toPrecision(15));
      const actual = [
        run({ use: 'add', amount: short }, long),
        run({ use: 'round', places }, long),
        run({ use: 'multiply', by: 1 }, long),
        run({ use: 'multiply', by: short }, cut),
        run({ use: 'divide', by: short }, cut),
      ];
      const exact = [
        new Exact(long).plus(short),
        new Exact(long).toDecimalPlaces(places),
        new Exact(long),
        new Exact(cut).times(short),
        new Exact(cut).div(short),
      ];
      expect(actual).toEqual(exact.map((each) => each.toNumber() + 0));
    }),
    { seed: 5, numRuns: 200 },
  );
});
