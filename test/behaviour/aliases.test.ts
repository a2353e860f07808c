import { defineMapping, enumOf, map, mapAsync, MapField, MAPPING, toMap } from 'mapwright';
import { aliased, expandAliases, loadMapping } from 'mapwright/specs';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, issuesOf, mistakesOf } from './support/failures.ts';

describe('key and value aliases', () => {
  class Lamp {
    @MapField({
      aliases: ['m'],
      type: aliased(enumOf(['warm', 'cold']), { warm: ['w'], cold: ['c', 2] }),
    })
    mode?: 'warm' | 'cold';
    @MapField({ aliases: ['power'], type: aliased(Boolean, { true: ['lit'], false: ['dark'] }) })
    isOn?: boolean;
    @MapField(
      aliased(Number, { 0: ['min'], 100: ['max'] }, { ignoreCase: true, ignoreSpaces: true }),
    )
    level?: number;
  }

  test('become the value, which is then cast, in strict mode too', () => {
    const lamp = map({ m: 2, power: 'dark', level: ' MAX' }, Lamp, { strict: true });
    expect({ ...lamp }).toEqual({ mode: 'cold', isOn: false, level: 100 });
    expect(toMap(lamp)).toEqual({ mode: 'cold', isOn: false, level: 100 });
  });

  test('leave other values to the type', () => {
    expect({ ...map({ mode: 'warm', isOn: 'yes', level: '5' }, Lamp) }).toEqual({
      mode: 'warm',
      isOn: true,
      level: 5,
    });
    expect(issuesOf(() => map({ m: 'x', power: 'dim', level: {} }, Lamp))).toEqual([
      'invalid_type at m',
      'invalid_type at power',
      'invalid_type at level',
    ]);
  });

  test('cannot be shared by two values', () => {
    expect(mistakesOf(() => map('x', aliased(String, { a: ['x'], b: ['x'] })))).toEqual([
      expect.stringMatching(/aliased: .*"x"/),
    ]);
  });
});

describe('composite aliases', () => {
  const hook = expandAliases({
    framed: { aliases: ['f'], set: { border: 1, padding: 8 } },
    tight: { set: { padding: 0 } },
    size: {
      aliases: ['s'],
      set: { unit: 'px' },
      compute(text, { padding = 0 }) {
        const [width, height] = text.split('x').map(Number);
        return { size: { width: width + padding, height } };
      },
    },
  });
  const Style = defineMapping({ [MAPPING]: hook, unknownKeys: 'keep', fields: { border: Number } });

  test.each([
    [
      { f: true, colour: 'red' },
      { border: 1, padding: 8, colour: 'red' },
    ],
    [{ framed: 'false', tight: null }, {}],
    [
      { f: true, tight: 'yes' },
      { border: 1, padding: 0 },
    ],
    [
      { border: '3', f: true },
      { border: 3, padding: 8 },
    ],
    [
      { s: '2x3', f: true },
      { border: 1, padding: 8, unit: 'px', size: { width: 10, height: 3 } },
    ],
    [{ size: '2x3' }, { unit: 'px', size: { width: 2, height: 3 } }],
  ])('expand %j', (sent, expected) => {
    expect(map(Object.freeze(sent), Style)).toEqual(expected);
  });

  test('report a bad value at its own key', async () => {
    expect(issuesOf(() => map({ f: 'maybe', tight: 7 }, Style))).toEqual([
      'invalid_type at f',
      'invalid_type at tight',
    ]);
    expect(issuesOf(() => map({ s: 5 }, Style))).toEqual(['transformer_failed at s']);
    const Later = defineMapping({
      [MAPPING]: expandAliases({ n: { compute: async (n) => ({ m: n.toFixed(1) }) } }),
      fields: { m: {} },
    });
    expect(await mapAsync({ n: 1 }, Later)).toEqual({ m: '1.0' });
    expect(await asyncIssuesOf(mapAsync({ n: 'x' }, Later))).toEqual(['transformer_failed at n']);
  });

  test('can be said in a spec', () => {
    const Box = loadMapping({
      version: 1,
      expand: {
        square: {
          aliases: ['sq'],
          set: { depth: 1 },
          compute: '{ width: $value, height: $value + depth }',
        },
      },
      fields: { width: 'number', height: 'number' },
    });
    expect(map({ sq: 4 }, Box)).toEqual({ width: 4, height: 5 });
  });

  test('cannot share a name', () => {
    expect(
      mistakesOf(() => expandAliases({ a: { aliases: ['b'], set: {} }, b: { set: {} } })),
    ).toHaveLength(1);
  });
});
