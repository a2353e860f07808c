import { createRequire } from 'node:module';
import { configure } from 'mapwright';
import * as ours from 'mapwright/auto-mapping';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { type Library, randomCase, shown } from './random-cases.ts';

const original: Library = createRequire(import.meta.url)('auto-mapping');
const FIRST_SEED = Number(process.env.PROPERTY_SEED ?? 0) * 1e6;
const SEEDS = 400 * Number(process.env.PROPERTY_SCALE ?? 1);

const realError = console.error;
afterEach(() => {
  console.error = realError;
  configure({ codegen: true });
});

function observe(seed: number, library: Library) {
  const events: unknown[][] = [];
  const log = (...parts: unknown[]) => void events.push(parts.map((part) => shown(part, library)));
  console.error = (error) => log('logged', error);
  const call = randomCase(seed, library, log);
  for (let count = 0; count < 6; count++) call();
  return events;
}

describe.each([true, false])('with codegen: %s', (codegen) => {
  test('results, callbacks and logged errors are those of auto-mapping', () => {
    configure({ codegen });
    const kinds = new Set();
    for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      const expected = observe(seed, original);
      expect(observe(seed, ours), `seed ${seed}`).toEqual(expected);
      for (const [kind] of expected) kinds.add(kind);
    }
    expect([...kinds]).toEqual(expect.arrayContaining(['result', 'thrown', 'logged', 'set', 1]));
  });
});

test('it exports the same names, also as one object', () => {
  const { default: whole, ...named } = ours;
  expect(Object.keys(named).sort()).toEqual(Object.keys(original).sort());
  expect(whole).toEqual(named);
});

test('setDefaultConverter refuses the same arguments in the same words', () => {
  for (const given of [
    ['String', String],
    [String, undefined],
  ] as [never, never][]) {
    const [expected, actual] = [original, ours].map(({ map }) => {
      const set = vi.fn<typeof map.setDefaultConverter>(map.setDefaultConverter);
      expect(() => set(...given)).toThrow(TypeError);
      return set.mock.results[0].value.message;
    });
    expect(actual).toBe(expected);
  }
});
