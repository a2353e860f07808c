import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatIso, parseIso } from '../../../packages/core/src/types/iso-text.ts';

const RUNS = { seed: 8601, numRuns: 20_000 };
const dates = fc.oneof(
  fc.date({ noInvalidDate: true }),
  fc.date({ min: new Date('-000001-01-01'), max: new Date('+010001-01-01'), noInvalidDate: true }),
);

test('formats and parses as the platform does', () => {
  fc.assert(
    fc.property(dates, (date) => {
      const text = date.toISOString();
      const withoutMillis = text.replace(/\.\d+/, '');
      return (
        formatIso(date) === text &&
        parseIso(text, true) === date.getTime() &&
        parseIso(withoutMillis, true) === Date.parse(withoutMillis)
      );
    }),
    RUNS,
  );
  expect(formatIso(new Date(0))).toBe('1970-01-01T00:00:00.000Z');
});

test('gets every day of four centuries right', () => {
  const wrong: string[] = [];
  for (let time = Date.UTC(1800, 0, 1); time < Date.UTC(2201, 0, 1); time += 86_400_000) {
    const text = new Date(time).toISOString();
    if (formatIso(new Date(time)) !== text || parseIso(text, true) !== time) wrong.push(text);
  }
  expect(wrong).toEqual([]);
});

test('after any one character changes, text parses only if the platform writes it so', () => {
  let refused = 0;
  const common = fc.date({ min: new Date(0), max: new Date('2100-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(
      common,
      fc.nat(23),
      fc.constantFrom(...'0123456789/:x²٣'.split('')),
      (date, at, character) => {
        const original = date.toISOString();
        const text = original.slice(0, at) + character + original.slice(at + 1);
        const isReal = new Date(text).toJSON() === text;
        refused += Number(!isReal);
        return Object.is(parseIso(text, true), isReal ? Date.parse(text) : NaN);
      },
    ),
    RUNS,
  );
  expect(refused).toBeGreaterThan(5000);
});
