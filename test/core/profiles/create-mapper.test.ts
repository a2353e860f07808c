import { expect, test } from 'vitest';
import {
  createMapper,
  loadProfiles,
  type Profile,
} from '../../../packages/core/src/profiles/create-mapper.ts';

const gramsToKilos = {
  sourceKey: 'grams',
  destinationKey: 'kilos',
  map: (grams: number) => grams / 1000,
} as const satisfies Profile;
const gramsToLabel = {
  sourceKey: 'grams',
  destinationKey: 'label',
  map: (grams: number) => `${grams} g`,
} as const satisfies Profile;
const crateToLoad: Profile<'crate', { sacks: number[] }, 'load', { kilos: number[] }> = {
  sourceKey: 'crate',
  destinationKey: 'load',
  map: ({ sacks }, mapper) => ({ kilos: mapper.mapMany('grams', sacks, 'kilos') }),
};
const { map, mapMany } = createMapper([gramsToKilos, gramsToLabel, crateToLoad]);

test('finds a profile by both keys, from inside another too', () => {
  expect([map('grams', 500, 'kilos'), map('grams', 500, 'label')]).toEqual([0.5, '500 g']);
  expect(mapMany('crate', new Set([{ sacks: [2000] }]), 'load')).toEqual([{ kilos: [2] }]);
});

test('refuses an unknown pair, even for no items', () => {
  expect(() => mapMany('grams', [], 'kilo' as never)).toThrow(
    'Mapping profile not found: from "grams" to "kilo"; did you mean "kilos"?',
  );
  expect(() => map('constructor' as never, 1 as never, 'name' as never)).toThrow(RangeError);
  expect(() => mapMany('grams', 5 as never, 'kilos')).toThrow(
    'needs an array or other iterable, got number',
  );
});

test('lists incomplete profiles and pairs that are given twice', () => {
  expect(() =>
    createMapper([gramsToKilos, { ...gramsToKilos }, { sourceKey: 'a' } as never]),
  ).toThrow(
    /profiles\[1\]: another profile maps from "grams" to "kilos"\n {2}profiles\[2\]: a profile needs/,
  );
});

test("loads a module's profiles once each, and misses none that is broken", async () => {
  const module = {
    gramsToKilos,
    default: gramsToKilos,
    gramsToLabel,
    LIMIT: 3,
    describe: () => '',
  };
  expect(await loadProfiles(() => Promise.resolve(module))).toEqual([gramsToKilos, gramsToLabel]);
  await expect(loadProfiles({ half: { sourceKey: 'a', destinationKey: 'b' } })).rejects.toThrow(
    'half: a profile needs',
  );
});
