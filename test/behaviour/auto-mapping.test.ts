import { lazy, map, MapField, MAPPED, MAPPING, mapping, select, toMap } from 'mapwright';
import { afterEach, describe, expect, test } from 'vitest';
import { issuesOf } from './support/failures.ts';

class Probe {
  @mapping({ type: String }) label?: string;
  @mapping(Boolean) isActive?: boolean;
  @mapping({ path: 'last.reading', type: Number }) reading?: number;
  @mapping({ domain: 'last', type: Date }) at?: Date;
  @mapping({ type: [Number], path: 'channel' }) channels?: number[];
  @mapping(lazy(() => Probe)) backup?: Probe;
  unmapped = 1;
}
const source = {
  label: 'p1',
  isActive: 1,
  last: { reading: '18', at: '2031-05-06' },
  channel: '4',
  backup: { channel: ['1', '2'] },
};
const mapped = {
  label: 'p1',
  isActive: true,
  reading: 18,
  at: new Date('2031-05-06'),
  channels: [4],
};

test('types, the short form, paths, domains and lone values', () => {
  const probe = map(source, Probe);
  expect(probe).toEqual({ ...mapped, backup: { channels: [1, 2], unmapped: 1 }, unmapped: 1 });
  expect(probe.backup).toBeInstanceOf(Probe);
});

test('select gives plain objects with the mapped fields alone, at every level', () => {
  expect(select(source, Probe)).toStrictEqual({ ...mapped, backup: { channels: [1, 2] } });
});

test('sources, defaults and order', () => {
  class Station {
    @mapping({ type: (_value, _source, target) => `${target.name}!`, order: 1 }) shout?: string;
    @mapping({ default: 'unnamed' })
    @mapping({ source: 'registry', path: 'entry.title', default: 'unlisted' })
    name?: string;
  }
  expect(map({ name: 'a' }, Station)).toEqual({ name: 'a', shout: 'a!' });
  expect(map({ entry: { title: 'b' } }, Station, { source: 'registry' }).name).toBe('b');
  expect([
    map({}, Station, { source: 'default' }).name,
    map({}, Station, { source: 'registry' }).name,
  ]).toEqual(['unnamed', 'unlisted']);
});

describe('a function that is not a class converts', () => {
  function upper(value?: string) {
    return value?.toUpperCase();
  }
  class Route {
    @mapping({ type: upper, path: 'from.code' }) from?: string = 'nowhere';
    @mapping((_value, source) => `${source.stops} stops`) summary?: string;
    @mapping(() => 'fixed') constant?: string;
    @mapping({ type: [upper] }) via?: string[];
    @mapping({
      path: '.',
      type: (whole, _source, _target, options) => [whole.stops, options.context],
    })
    all?: unknown[];
  }

  test('with the value, the source, the target and the options, also for absent values', () => {
    expect(
      map({ from: { code: 'vie' }, stops: 2, via: ['a', 'b'] }, Route, { context: 'c' }),
    ).toEqual({
      from: 'VIE',
      summary: '2 stops',
      constant: 'fixed',
      via: ['A', 'B'],
      all: [2, 'c'],
    });
  });

  test('undefined leaves the initialiser, and an exception is an issue', () => {
    expect(map({}, Route).from).toBe('nowhere');
    expect(issuesOf(() => map({ from: { code: 5 } }, Route))).toEqual([
      'transformer_failed at from.code',
    ]);
  });

  test('toMap writes the result as it is', () => {
    expect(toMap(map({ from: { code: 'vie' }, stops: 2 }, Route))).toEqual({
      from: { code: 'VIE' },
      summary: '2 stops',
      constant: 'fixed',
    });
  });
});

describe('converters by type', () => {
  class Mixed {
    @mapping(Number) auto?: number;
    @mapping([Number]) list?: number[];
    @MapField(Number) native?: number;
  }
  afterEach(() => map.setDefaultConverter(Number));

  test('a default one reaches @mapping fields only, even after first use', () => {
    expect(map({}, Mixed)).toEqual({});
    map.setDefaultConverter(Number, (value) => Number(value) || -1);
    expect(map({ list: ['x', '2'] }, Mixed)).toEqual({ auto: -1, list: [-1, 2] });
    expect(issuesOf(() => map({ auto: 'x', native: 'x' }, Mixed))).toEqual([
      'invalid_type at native',
    ]);
  });

  test('those of a call beat the default ones, and last for that call', () => {
    map.setDefaultConverter(Number, () => -1);
    const fixed = (result: number) => ({ converters: new Map([[Number, () => result]]) });
    expect(map({}, Mixed, fixed(1))).toEqual({ auto: 1, native: 1 });
    expect(map({}, Mixed, fixed(2)).auto).toBe(2);
    expect(map({}, Mixed)).toEqual({ auto: -1 });
  });
});

test('hooks change the source, finish the instance, or replace it', () => {
  class Finished {
    @mapping(String) name?: string;
    @mapping(Number) count = 1;
    [MAPPING](source: { name?: string }) {
      source.name = 'added';
    }
    [MAPPED](source: { plain?: boolean }) {
      Object.assign(this, { count: this.count * 10, dynamic: true });
      return source.plain ? { ...this } : undefined;
    }
  }
  const expected = { name: 'added', count: 20, dynamic: true };
  expect(map({ count: 2 }, Finished)).toStrictEqual(Object.assign(new Finished(), expected));
  expect(map({ count: 2, plain: true }, Finished)).toStrictEqual(expected);
});
