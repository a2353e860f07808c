import { describe, expect, it } from 'vitest';
import { transformJson, type TransformOptions } from '../../../packages/documents/src/index.ts';

function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const input = frozen({
  farm: 'Elm',
  nothing: null,
  grid: [[1, 2], [3]],
  stock: { oats: { kg: 5 }, rye: { kg: 9 } },
  byNumber: { 3: 'three' },
  fields: [
    { name: 'top', rows: [{ crop: 'pea' }, { crop: 'kale' }], wet: true },
    { name: 'low', rows: [] },
  ],
});
const run = (template: unknown, options?: TransformOptions): unknown =>
  transformJson(frozen(template), input, options);

describe('#loop', () => {
  it('turns its object into an array', () => {
    const item = [
      '#currentvalueatpath($.name)',
      '#currentindex()',
      '#lastindex()',
      '#lastvalueatpath($.name)',
      '#valueof($.farm)',
      '#valueof($.name)',
    ];
    expect(run({ all: { '#loop($.fields)': item }, after: 1 })).toEqual({
      all: [
        ['top', 0, 1, 'low', 'Elm'],
        ['low', 1, 1, 'low', 'Elm'],
      ],
      after: 1,
    });
    expect(run({ '#loop($.grid[0])': '#add(#currentvalue(),#lastvalue())' })).toEqual([3, 4]);
  });

  it('reads other paths from the item', () => {
    const item = ['#exists($.wet)', '#length($.rows)', '#exists($.farm,root)'];
    expect(run({ '#loop($.fields)': item })).toEqual([
      [true, 2, true],
      [false, 0, true],
    ]);
  });

  it('nests, and reaches outer loops by alias', () => {
    const row = [
      '#currentvalueatpath($.crop)',
      '#currentvalueatpath($.name, field)',
      '#currentindex(field)',
      '#lastindex(field)',
      '#lastvalueatpath($.name,field)',
      '#currentvalueatpath($.farm,root)',
    ];
    expect(run({ '#loop($.fields, field)': { '#loop($.rows)': row } })).toEqual([
      [
        ['pea', 'top', 0, 1, 'low', 'Elm'],
        ['kale', 'top', 0, 1, 'low', 'Elm'],
      ],
      [],
    ]);
    const pair = { '#loop($.grid[0],b,root)': '#concat(#currentvalue(a),#currentvalue(b))' };
    expect(run({ '#loop($.grid[0],a)': pair })).toEqual([
      ['11', '12'],
      ['21', '22'],
    ]);
  });

  it('sees each entry of an object as an object, and merges the results', () => {
    const entry = { '#eval(#currentproperty())': '#currentvalueatpath($..kg)' };
    expect(run({ unit: 'kg', '#loop($.stock)': entry })).toEqual({ unit: 'kg', oats: 5, rye: 9 });
    expect(run({ '#loop($.stock)': '#currentvalue()' })).toEqual(input.stock);
    expect(run({ '#loop($.stock)': '#currentproperty()' })).toEqual(['oats', 'rye']);
    expect(run({ '#loop($.stock)': { '#loop($.missing)': 1 } })).toEqual({});
    const byIndex = {
      '#eval(#currentindex())': '#currentvalueatpath(#concat($.,#currentproperty()))',
    };
    expect(run({ '#loop($.byNumber)': byIndex })).toEqual({ 0: 'three' });
  });

  it.each<[string, unknown]>([
    ['$.fields[?(@.wet)]', [0]],
    ['$.fields[0]', [0]],
    ['$.grid[:1]', [0]],
    ['$.fields[1].rows', []],
    ['$.nothing', null],
    ['$.missing', null],
    ['$.fields[?(@.dry)]', null],
    ['$.farm', [0]],
  ])('over %s', (path, expected) => {
    expect(run({ [`#loop(${path})`]: '#currentindex()' })).toEqual(expected);
  });

  it('drops the keys after it, and those that its array cannot hold', () => {
    expect(run({ a: 1, '#loop($.grid)': 1, b: '#unknown()' })).toEqual([1, 1]);
    const entry = { '#eval(#currentproperty())': 0 };
    expect(run({ a: 1, '#loop($.stock)': entry, b: 2 })).toEqual({ a: 1, oats: 0, rye: 0 });
  });

  it('drops no key when strict', () => {
    const strict = { strict: true };
    expect(() => run({ '#loop($.grid)': 1, b: 2 }, strict)).toThrow('b: no key may follow #loop');
    expect(() => run({ a: 1, '#loop($.grid)': 1 }, strict)).toThrow('cannot hold its other keys');
  });

  it('refuses a key that is made twice, and the alias of the input', () => {
    expect(() => run({ '#loop($.stock)': { a: 1 } })).toThrow('the key "a" is made twice');
    expect(() => run({ '#loop($.grid,root)': 1 })).toThrow('the alias "root" is taken');
  });

  it('refuses a lone value when strict', () => {
    expect(() => run({ '#loop($.farm)': 1 }, { strict: true })).toThrow('an array or an object');
  });
});

describe('#scope', () => {
  it('moves the root of paths, nests, and adds no level', () => {
    const inner = {
      kg: '#valueof($.kg)',
      rye: '#valueof($.rye.kg,all)',
      farm: '#valueof($.farm,root)',
    };
    expect(run({ a: 1, '#scope($.stock, all)': { '#scope($.oats)': inner } })).toEqual({
      a: 1,
      kg: 5,
      rye: 9,
      farm: 'Elm',
    });
  });

  it('keeps the keys after it', () => {
    expect(run({ '#scope($.stock.rye)': '#valueof($)', farm: '#valueof($.farm)' })).toEqual({
      kg: 9,
      farm: 'Elm',
    });
  });

  it('holds for loops, and ends with its body', () => {
    const crops = { '#scope($.fields[0])': { '#loop($.rows)': '#valueof($.name)' } };
    expect(run({ crops, farm: '#valueof($.farm)' })).toEqual({
      crops: ['top', 'top'],
      farm: 'Elm',
    });
  });
});

describe('#ifgroup and #eval', () => {
  it('splices a body, or leaves it unevaluated', () => {
    const template = {
      '#ifgroup(#exists($.farm))': { a: 1, '#ifgroup(true)': { b: 2 } },
      '#ifgroup(#exists($.barn))': { c: '#divide(1,0)' },
      d: ['#ifgroup(true,#valueof($.nothing))', '#ifgroup(false,no)', 'last'],
    };
    expect(run(template, { strict: true })).toEqual({ a: 1, b: 2, d: ['last'] });
  });

  it('names a key', () => {
    expect(run({ '#eval(#valueof($.farm))': { a: '#length(ab)' } })).toEqual({ Elm: { a: 2 } });
    expect(() => run({ '#eval(#valueof($.barn))': 1 })).toThrow('the name of a key, got null');
    expect(() => run({ '#eval(a)': 1, a: 2 })).toThrow('made twice');
  });
});

describe('bulk steps', () => {
  it('copy, replace and delete, beside ordinary keys', () => {
    const steps = [
      '#copy($.stock)',
      '#replace($.oats.kg,#valueof($.grid[1]))',
      '#delete($.rye.kg)',
    ];
    expect(run({ '#': steps, 1: 'one' })).toEqual({ oats: { kg: [3] }, rye: {}, 1: 'one' });
  });

  it('reach every match', () => {
    const steps = ['#copy($)', '#delete($.l[?(@ > 1)])', '#delete($.l[-1])', '#replace($..x,0)'];
    expect(transformJson({ '#': steps }, { l: [2, 0, 3, 4, 1], a: { x: 1 }, x: 2 })).toEqual({
      l: [0],
      a: { x: '0' },
      x: '0',
    });
    expect(run({ '#': ['#copy($)', '#replace($,#valueof($.byNumber))'] })).toEqual({ 3: 'three' });
  });

  it('copy the item of a loop, or of an alias', () => {
    const row = { '#': ['#copy($)', '#copy($,field)', '#delete($.rows)'] };
    expect(run({ '#loop($.fields[0],field)': { '#loop($.rows[1])': row } })).toEqual([
      [{ crop: 'kale', name: 'top', wet: true }],
    ]);
  });

  it('merge or replace a key only on request', () => {
    const template = { '#': ['#copy($.stock)'], oats: { dry: true }, rye: 0 };
    expect(() => run(template)).toThrow('oats: the key "oats" is made twice');
    expect(run(template, { addOrReplaceProperties: true })).toEqual({
      oats: { kg: 5, dry: true },
      rye: 0,
    });
  });

  it('pass over what is missing, unless strict', () => {
    for (const step of ['#copy($.barn)', '#replace($.barn,1)']) {
      expect(run({ '#': [step, '#delete($.barn)'] })).toEqual({});
      expect(() => run({ '#': [step] }, { strict: true })).toThrow('["#"][0]');
    }
    expect(() => run({ '#': ['#copy($.grid)'] })).toThrow('expected an object, got array');
  });

  it('do not change an instance that the input holds', () => {
    class Shed {
      tools = { saw: 1 };
    }
    const template = { '#': ['#copy($)', '#delete($.shed.tools.saw)'] };
    expect(() => transformJson(template, { shed: new Shed() })).toThrow('instance of a class');
  });
});

describe('lookInTransformed', () => {
  const template = {
    farm: 'mine',
    net: '#add(1,2)',
    more: {
      twice: '#multiply(#valueof($.net),2)',
      full: '#valueof($.more.twice)',
      near: '#valueof($.twice)',
    },
    kept: '#valueof($.farm)',
    early: '#valueof($.late)',
    late: 1,
  };

  it('reads earlier output where the input has nothing', () => {
    expect(run(template, { lookInTransformed: true })).toEqual({
      farm: 'mine',
      net: 3,
      more: { twice: 6, full: 6, near: 6 },
      kept: 'Elm',
      early: null,
      late: 1,
    });
    expect(run(template)).toMatchObject({ more: { twice: 0, full: null } });
  });

  it('makes no cycle', () => {
    expect(run({ a: { b: 1, c: '#valueof($.a)' } }, { lookInTransformed: true })).toEqual({
      a: { b: 1, c: { b: 1 } },
    });
  });
});
