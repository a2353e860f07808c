import { describe, expect, it } from 'vitest';
import {
  compileTemplate,
  transformJson,
  type TransformOptions,
} from '../../../packages/documents/src/index.ts';

const input = {
  name: 'Line 4',
  label: 'stop',
  nothing: null,
  none: [],
  grid: [[1, 2], [null]],
  fares: { day: 3 },
  zones: { inner: 1 },
  stops: [
    { name: 'Mill', shelter: { seats: 2 }, buses: [{ name: 'A' }, { name: 'B' }] },
    { name: 'Pier', shelter: { seats: 5 }, buses: [{ name: 'C' }] },
  ],
};
const run = (template: unknown, options?: TransformOptions) =>
  transformJson(template, input, options);
const NAME = '#currentvalueatpath($.name)';
const ENTRY = { '#eval(#currentproperty())': true };

describe('several loops in one object', () => {
  it.each<[object, unknown]>([
    [{ '#loop($.stops)': NAME, '#loop($.grid[0])': '#currentvalue()' }, ['Mill', 'Pier', 1, 2]],
    [
      { '#loop($.gone)': 0, '#loop($.none)': 0, '#loop($.stops)': NAME, '#loop($.nothing)': 0 },
      ['Mill', 'Pier'],
    ],
    [{ '#loop($.none)': 0, '#loop($.gone)': 0 }, []],
    [{ '#loop($.nothing)': 0, '#loop($.gone)': 0 }, null],
    [
      { '#loop($.fares)': ENTRY, '#loop($.none)': 0, '#loop($.zones)': ENTRY },
      { day: true, inner: true },
    ],
    [{ '#loop($.gone)': 0, '#loop($.zones)': ENTRY }, { inner: true }],
    [{ '#ifgroup(true)': { '#loop($.stops)': 0 }, '#loop($.grid)': 1 }, [0, 0, 1, 1]],
  ])('%j', (template, expected) => {
    expect(run(template)).toEqual(expected);
    expect(run(template, { strict: true })).toEqual(expected);
  });

  it('leave the other keys only where they all find nothing', () => {
    const template = (path: string) => ({
      a: 1,
      '#loop($.gone)': 0,
      b: '#valueof($.name)',
      [`#loop(${path})`]: 0,
    });
    expect(run(template('$.stops'))).toEqual([0, 0]);
    expect(run(template('$.nothing'))).toEqual({ a: 1, b: 'Line 4' });
  });

  it('cannot give both items and keys', () => {
    expect(() => run({ '#loop($.stops)': NAME, '#loop($.fares)': ENTRY })).toThrow(
      'cannot hold its other keys',
    );
  });
});

describe('an array in a template', () => {
  it.each<[unknown[], unknown[]]>([
    [
      ['a', '#valueof($.stops[*].name)', 'z'],
      ['a', 'Mill', 'Pier', 'z'],
    ],
    [['#valueof($.stops[1].buses[*].name)'], ['C']],
    [['#valueof($.grid)'], [[1, 2], [null]]],
    [
      ['#valueof($.grid[1])', null],
      [null, null],
    ],
    [['#valueof($.gone)', '#valueof($.nothing)', '#valueof($.none)', '#arrayempty()'], []],
    [
      [['#valueof($.grid[0])'], [], { a: '#valueof($.none)' }],
      [[1, 2], [], { a: [] }],
    ],
    [
      ['#ifgroup(true,#valueof($.grid[0]))', '#ifgroup(false,#valueof($.grid[0]))'],
      [1, 2],
    ],
    [
      ['a', { '#loop($.stops)': [NAME] }, { '#loop($.none)': 0 }],
      ['a', ['Mill'], ['Pier']],
    ],
    [
      ['#exists($.gone)', '#length($.none)', '#stringempty()'],
      [false, 0, ''],
    ],
  ])('%j', (template, expected) => {
    expect(run(template)).toEqual(expected);
    expect(run({ template })).toEqual({ template: expected });
  });

  it('keeps one item for each in the jsonmap dialect', () => {
    const template = ['#valueof($.grid[0])', '#valueof($.gone)', { '#loop($.stops)': 0 }];
    expect(run(template, { dialect: 'jsonmap' })).toEqual([[1, 2], null, [0, 0]]);
  });
});

describe('inside a loop', () => {
  const forBuses = (item: unknown) => run({ '#loop($.stops[0],stop)': { '#loop($.buses)': item } });

  it('#scope starts at the item, or at an alias', () => {
    const seats = { '#scope($.shelter)': { seats: '#valueof($.seats)', at: NAME } };
    expect(run({ '#loop($.stops)': seats })).toEqual([
      { seats: 2, at: 'Mill' },
      { seats: 5, at: 'Pier' },
    ]);
    expect(forBuses({ '#scope($.name)': '#valueof($)' })).toEqual([['A', 'B']]);
    expect(forBuses({ '#scope($.name,,stop)': '#valueof($)' })).toEqual([['Mill', 'Mill']]);
    expect(forBuses({ '#scope($.name,,root)': '#valueof($)' })).toEqual([['Line 4', 'Line 4']]);
  });

  it.each([
    ['', ['A', 'B']],
    [',stop', ['Mill', 'Mill']],
    [',#valueof($.label)', ['Mill', 'Mill']],
    [',root', ['Line 4', 'Line 4']],
  ])('#applyover(…%s) works on that item', (alias, expected) => {
    expect(forBuses(`#applyover({ 'n': '#valueof($.name)' }, '#valueof($.n)'${alias})`)).toEqual([
      expected,
    ]);
  });

  it('#applyover works on a scope too, and leaves the item as it was', () => {
    const seats = "#applyover({ 'n': '#valueof($.seats)' }, '#valueof($.n)')";
    const item = { '#scope($.shelter)': [seats, '#valueof($.seats)', NAME] };
    expect(run({ '#loop($.stops[1])': item })).toEqual([[5, 5, 'Pier']]);
  });
});

describe('an alias that a call computes', () => {
  const template = {
    '#loop($.stops,#valueof($.label))': { '#loop($.buses)': '#currentindex(stop)' },
  };

  it('names a loop or a scope, and finds one', () => {
    expect(run(template)).toEqual([[0, 0], [1]]);
    const inner = { '#scope($.zones,,root)': '#valueof($.day,#concat(f,are))' };
    expect(run({ '#scope($.fares,#concat(fa,re))': inner })).toBe(3);
  });

  it('hides an outer one of its name', () => {
    const inner = { '#loop($.buses,#valueof($.label))': '#currentvalueatpath($.name,stop)' };
    expect(run({ '#loop($.stops,stop)': inner })).toEqual([['A', 'B'], ['C']]);
  });

  it('is checked in each run', () => {
    const transform = compileTemplate(template);
    expect(() => transform({ ...input, label: 'stops' })).toThrow('did you mean "stops"');
    expect(() => transform({ ...input, label: 'root' })).toThrow('the alias "root" is taken');
    expect(() => run({ '#loop($.stops)': '#currentindex(#concat(ro,ot))' })).toThrow(
      'does not name a loop',
    );
  });
});

it.each<[string, unknown]>([
  ["$.stops[?(@name=='Pier')].name", 'Pier'],
  ['$.stops[?(@shelter.seats < $fares.day && @buses[1])].name', 'Mill'],
  ['$.stops[?(@gone || @name =~ /^P/)].name', 'Pier'],
])('a filter needs no dot before its first name: %s', (path, expected) => {
  expect(run(`#valueof(${path})`)).toBe(expected);
});

it('in the jsonmap dialect, your own functions get what a bare path finds in the input', () => {
  const options = {
    dialect: 'jsonmap',
    functions: { all: (...given: unknown[]) => given },
  } as const;
  expect(run({ '#loop($.stops[0])': '#all($.name,$.grid[0],$.gone,$,$5)' }, options)).toEqual([
    ['Line 4', [1, 2], null, input, '$5'],
  ]);
  expect(transformJson('#isarray($)', [], options)).toBe(true);
});
