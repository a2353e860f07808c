import { describe, expect, expectTypeOf, test } from 'vitest';
import {
  Dictionary,
  type DictionaryOptions,
} from '../../../packages/lookups/src/dictionary/dictionary.ts';

function units(options?: DictionaryOptions): Dictionary<string, string> {
  return new Dictionary<string, string>(
    [
      ['kg', 'kilogram', 'kilo', 'kgs'],
      ['lb', 'pound', 'lbs'],
    ],
    options,
  );
}

describe('reading', () => {
  test('finds a value by key or alias, and the key by value', () => {
    const table = units();
    expect(['kg', 'kilo', 'oz'].map((name) => table.get(name))).toEqual([
      'kilogram',
      'kilogram',
      undefined,
    ]);
    expect([table.getKey('pound'), table.getKey('lb')]).toEqual(['lb', undefined]);
    expect([table.has('lbs'), table.has('pound'), table.hasValue('pound')]).toEqual([
      true,
      false,
      true,
    ]);
    expect(['kilo', 'kg', 'oz'].map((name) => table.isAlias(name))).toEqual([true, false, false]);
    expect(table.size).toBe(2);
  });

  test('an entry is a copy', () => {
    const table = units();
    table.getEntry('kilo')!.aliases.length = 0;
    expect(table.getEntry('kgs')).toEqual({
      key: 'kg',
      value: 'kilogram',
      aliases: ['kilo', 'kgs'],
    });
  });

  test('names and values do not collide, and compare as in a Map', () => {
    const marker = {};
    const table = new Dictionary<unknown>([
      ['a', 'b'],
      ['b', 'a'],
      [NaN, undefined],
      [marker, NaN],
      ['__proto__', 1],
    ]);
    expect([table.get('a'), table.getKey('a'), table.get('__proto__')]).toEqual(['b', 'b', 1]);
    expect([table.has(NaN), table.has({}), table.has('constructor')]).toEqual([true, false, false]);
    expect(table.getKey(NaN)).toBe(marker);
  });

  test('iterates like a Map, in an order that changes keep', () => {
    const table = units();
    table.update('kg', 'kilogramme');
    table.rename('kg', 'KG');
    expect([...table.keys()]).toEqual(['KG', 'lb']);
    expect([...table.values()]).toEqual(['kilogramme', 'pound']);
    expect(Object.fromEntries(table)).toEqual({ KG: 'kilogramme', lb: 'pound' });
    const seen: unknown[] = [];
    table.forEach(function (this: unknown[], value, key, whole) {
      this.push([key, value, whole === table]);
    }, seen);
    expect(seen).toEqual([...table.entries()].map((entry) => [...entry, true]));
  });

  test('is made from an object, a Map, another dictionary or its own JSON', () => {
    const fromObject = new Dictionary({ a: 1 }).set('b', 2);
    const fromMap = new Dictionary(new Map([[1, 'one']]));
    const fromRows = new Dictionary([
      ['a', 1, 'A'],
      ['b', 2],
    ]);
    expectTypeOf(fromObject).toEqualTypeOf<Dictionary<string, number>>();
    expectTypeOf(fromMap).toEqualTypeOf<Dictionary<number, string>>();
    expectTypeOf(fromRows).toEqualTypeOf<Dictionary<string, number>>();
    expect([fromObject.getKey(1), fromMap.get(1), fromRows.get('A')]).toEqual(['a', 'one', 1]);
    expect(new Dictionary(units()).get('lbs')).toBe('pound');
    const json = JSON.parse(JSON.stringify(units())) as [string, string][];
    expect(new Dictionary(json).get('kgs')).toBe('kilogram');
  });
});

describe('changing', () => {
  test('adds and removes aliases', () => {
    const table = units();
    expect(table.addAliases('lbs', ['#', 'lb', 'lbs'])).toBe(true);
    expect(['lbs', 'lb', 'oz'].map((name) => table.deleteAlias(name))).toEqual([
      true,
      false,
      false,
    ]);
    expect(table.getEntry('lb')?.aliases).toEqual(['#']);
  });

  test('restating an entry is no conflict, and adds its aliases', () => {
    const table = units().set('lbs', 'pound', { aliases: ['#'] });
    expect(table.getEntry('#')).toEqual({ key: 'lb', value: 'pound', aliases: ['lbs', '#'] });
  });

  test('update frees the old value, and rename the old key', () => {
    const table = units();
    table.update('kilo', 'kilogramme');
    table.rename('kg', 'kilo');
    expect([table.hasValue('kilogram'), table.has('kg')]).toEqual([false, false]);
    expect(table.toJSON()[0]).toEqual(['kilo', 'kilogramme', 'kgs']);
  });

  test('deleting takes the whole entry', () => {
    const table = units();
    expect([table.delete('kilo'), table.delete('kg'), table.has('kgs')]).toEqual([
      true,
      false,
      false,
    ]);
    expect([table.deleteValue('pound'), table.has('lbs'), table.size]).toEqual([true, false, 0]);
    table.setAll({ t: 'tonne' }).clear();
    expect([table.size, table.has('t'), table.hasValue('tonne')]).toEqual([0, false, false]);
  });
});

describe('conflicts', () => {
  type Change = (table: Dictionary<string, string>) => unknown;
  const kg = ['kg', 'kilogram', 'kilo', 'kgs'];
  const lb = ['lb', 'pound', 'lbs'];
  const cases: [reason: string, Change, replaced: string[][]][] = [
    ['it has another value', (t) => t.set('lb', 'libra'), [kg, ['lb', 'libra', 'lbs']]],
    ['the value belongs to "lb"', (t) => t.set('#', 'pound'), [kg, ['#', 'pound']]],
    ['"lbs" is an alias of "lb"', (t) => t.set('lbs', 'x'), [kg, ['lb', 'pound'], ['lbs', 'x']]],
    [
      '"lb" is taken by the key "lb"',
      (t) => t.set('t', 'x', { aliases: ['T', 'lb'] }),
      [kg, ['t', 'x', 'T', 'lb']],
    ],
    [
      '"lbs" is an alias of "lb"',
      (t) => t.addAliases('kg', ['k', 'lbs']),
      [
        [...kg, 'k', 'lbs'],
        ['lb', 'pound'],
      ],
    ],
    ['the value belongs to "kg"', (t) => t.update('lbs', 'kilogram'), [['lb', 'kilogram', 'lbs']]],
    ['"kg" is taken by the key "kg"', (t) => t.rename('lb', 'kg'), [['kg', 'pound', 'lbs']]],
  ];

  test.each(cases)('%s (%#)', (reason, change, replaced) => {
    const [throwing, ignoring] = [units(), units({ onConflict: 'ignore' })];
    const replacing = units({ onConflict: 'replace' });
    expect(() => change(throwing)).toThrow(reason);
    expect(change(ignoring)).not.toBe(true);
    change(replacing);
    expect([throwing.toJSON(), ignoring.toJSON()]).toEqual([
      [kg, lb],
      [kg, lb],
    ]);
    expect(replacing.toJSON()).toEqual(replaced);
  });

  test('one call can choose otherwise', () => {
    expect(units().set('lb', 'libra', { onConflict: 'replace' }).get('lbs')).toBe('libra');
  });

  test('a bulk change that fails leaves nothing behind', () => {
    const table = units({ onConflict: 'replace' });
    function* broken(): Generator<[string, string]> {
      yield ['lb', 'libra'];
      throw new Error('cut off');
    }
    const clashing = [
      ['lb', 'pound', '#'],
      ['t', 'tonne', 'T'],
      ['T', 'tesla'],
    ] as const;
    expect(() => table.setAll(broken())).toThrow('cut off');
    expect(() => table.setAll(clashing, { onConflict: 'throw' })).toThrow('conflict at "T"');
    expect(table.toJSON()).toEqual([kg, lb]);
  });
});

describe('matching', () => {
  test('ignores case and spaces, and keeps the given spelling', () => {
    const table = new Dictionary({ 'Große Straße': 1 }, { ignoreCase: true, ignoreSpaces: true });
    expect([table.get(' GROSSE\tstrasse'), table.getKey(1)]).toEqual([1, 'Große Straße']);
    expect(() => table.set('großestraße', 2)).toThrow('another value');
    expect([units().get('KG'), units({ ignoreCase: true }).get(' KG')]).toEqual([
      undefined,
      undefined,
    ]);
  });

  test('takes the one nearest entry', () => {
    const table = new Dictionary({ marten: 1, martin: 2, merlin: 3, ox: 4 }, { maxDistance: 2 });
    table.addAliases('merlin', ['merlyn']);
    expect(table.get('martins')).toBe(2);
    expect(table.get('marton')).toBeUndefined();
    expect(table.getEntry('merlon')?.key).toBe('merlin');
    expect(['ab', '', 'marmoset', 'm'.repeat(5e6)].filter((name) => table.has(name))).toEqual([]);
  });

  test('a near name changes nothing', () => {
    const table = units({ maxDistance: 1 });
    expect([table.get('kilos'), table.delete('kilos')]).toEqual(['kilogram', false]);
    expect(() => table.update('kilos', 'x')).toThrow(
      'Dictionary.update: no entry is named "kilos".',
    );
    expect(table.set('kilos', 'x').size).toBe(3);
  });
});

test.each<[() => unknown, string]>([
  [() => new Dictionary('ab' as never), 'expected entries or a plain object, got string'],
  [
    () => new Dictionary([['a', 1], ['b']] as never),
    'entry 1 must be [key, value, ...aliases], got an array of 1',
  ],
  [() => units({ ignorecase: true } as never), 'unknown option ignorecase'],
  [() => units({ maxDistance: -1 }), 'maxDistance must be a whole number of at least 0'],
  [() => units().set('t', 'tonne', 'T' as never), 'Dictionary.set: the options must be an object'],
  [() => units().addAliases('kg', 'k' as never), 'aliases must be an array'],
])('refuses bad input (%#)', (action, message) => {
  expect(action).toThrow(message);
});
