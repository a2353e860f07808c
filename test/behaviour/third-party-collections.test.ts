import {
  clone,
  collectionOf,
  defineMapping,
  groupedBy,
  keyedBy,
  ManyToOne,
  map,
  MapField,
  toMap,
  tupleOf,
  validate,
} from 'mapwright';
import { BiMap, DefaultMap, FuzzyMap, LinkedList, LRUMap, MultiMap, Stack } from 'mnemonist';
import { describe, expect, test } from 'vitest';
import { issuesOf, mistakesOf } from './support/failures.ts';

class Part {
  @MapField({ src: 'part_no', type: Number }) number!: number;
  @MapField(String) kind!: string;
}
const parts = [
  { part_no: 1, kind: 'Bolt' },
  { part_no: 2, kind: 'Nut' },
  { part_no: 3, kind: 'Bolt' },
];

describe('keyedBy and groupedBy', () => {
  class Bin {
    @MapField(keyedBy('number', Part)) byNumber?: Map<number, Part>;
    @MapField(groupedBy((part) => part.kind.toLowerCase(), Part)) byKind?: Map<string, Part[]>;
  }

  test('make maps of arrays, and arrays again', () => {
    const bin = map({ byNumber: parts, byKind: parts }, Bin);
    expect(bin.byNumber!.get(2)).toStrictEqual(map(parts[1], Part));
    expect([...bin.byKind!].map(([kind, group]) => [kind, group.length])).toEqual([
      ['bolt', 2],
      ['nut', 1],
    ]);
    expect(toMap(map(clone(bin), Bin))).toEqual({
      byNumber: parts,
      byKind: [parts[0], parts[2], parts[1]],
    });
    expect(validate(bin)).toEqual([]);
  });

  test('keyedBy loses no item to a repeated or missing key', () => {
    expect(issuesOf(() => map({ byNumber: [...parts, { part_no: '2' }] }, Bin))).toEqual([
      'duplicate_key at byNumber.3',
    ]);
    expect(issuesOf(() => map({ byNumber: [{}] }, Bin))).toEqual(['required at byNumber.0']);
    expect(issuesOf(() => map({ byNumber: [{}, parts[0], parts[0]] }, Bin))).toEqual([
      'required at byNumber.0',
      'duplicate_key at byNumber.2',
    ]);
  });

  test('Dates and arrays are equal keys by content', () => {
    const Visit = defineMapping({ fields: { day: Date, room: Number } });
    const visits = [1, 2, 1].map((room) => ({ day: '2031-04-02', room }));
    const sizes = (groups: Map<unknown, unknown[]>) =>
      Array.from(groups, ([key, group]) => [key, group.length]);
    const day = new Date('2031-04-02');
    expect(sizes(map(visits, groupedBy('day', Visit)))).toEqual([[day, 3]]);
    const byBoth = groupedBy((visit) => [visit.day, visit.room], Visit);
    expect(sizes(map(visits, byBoth))).toEqual([
      [[day, 1], 2],
      [[day, 2], 1],
    ]);
    expect(issuesOf(() => map(visits.slice(1), keyedBy('day', Visit)))).toEqual([
      'duplicate_key at 1',
    ]);
  });

  test('a key that cannot work is refused', () => {
    const Fitting = defineMapping({ fields: { part: ManyToOne(Part, { property: 'part_no' }) } });
    expect(mistakesOf(() => map([], groupedBy('part', Fitting))).join()).toContain(
      'is joined only after the map is built',
    );
    expect(mistakesOf(() => map([], groupedBy(undefined as never, Part))).join()).toContain(
      'the key must be the name of a property',
    );
    const byPromise = groupedBy((part) => Promise.resolve(part.kind), Part);
    expect(() => map(parts, byPromise)).toThrow('must not be a promise');
  });
});

test("mnemonist's collections are field types, both ways", () => {
  function filled<Key, Value, Target extends { set(key: Key, value: Value): unknown }>(
    target: Target,
    pairs: [Key, Value][],
  ) {
    for (const [key, value] of pairs) target.set(key, value);
    return target;
  }
  const pair = tupleOf(String, Part);
  class Workshop {
    @MapField(
      collectionOf(Part, { from: (items) => LinkedList.from(items), to: (list) => list.toArray() }),
    )
    queue?: LinkedList<Part>;
    @MapField(
      collectionOf(Part, {
        from: (items) => Stack.from(items),
        to: (stack) => stack.toArray().reverse(),
      }),
    )
    pile?: Stack<Part>;
    @MapField(
      collectionOf(tupleOf(String, Number), {
        from: (pairs) => filled(new BiMap<string, number>(), pairs),
        to: (codes) => codes.entries(),
      }),
    )
    codes?: BiMap<string, number>;
    @MapField(
      collectionOf(pair, {
        from: (pairs) => filled(new MultiMap<string, Part>(), pairs),
        to: (shelves) => shelves.entries(),
      }),
    )
    shelves?: MultiMap<string, Part>;
    @MapField(
      collectionOf(pair, {
        from: (pairs) => filled(new DefaultMap<string, Part>(() => new Part()), pairs),
        to: (slots) => slots.entries(),
      }),
    )
    slots?: DefaultMap<string, Part>;
    @MapField(
      collectionOf(pair, {
        from: (pairs) => filled(new LRUMap<string, Part>(5), pairs),
        to: (recent) => [...recent.entries()].reverse(),
      }),
    )
    recent?: LRUMap<string, Part>;
    @MapField(
      collectionOf(Part, {
        from: (items) =>
          filled(
            new FuzzyMap<string, Part>((kind: string) => kind.toLowerCase()),
            items.map((part) => [part.kind, part]),
          ),
        to: (search) => search.values(),
      }),
    )
    search?: FuzzyMap<string, Part>;
  }
  const pairs = [
    ['a', parts[0]],
    ['b', parts[1]],
  ];
  const source = {
    queue: parts,
    pile: parts,
    codes: [['a', 1]],
    shelves: [['a', parts[2]], ...pairs],
    slots: pairs,
    recent: pairs,
    search: parts.slice(0, 2),
  };
  const workshop = map(source, Workshop);
  expect([toMap(workshop), toMap(clone(workshop)), toMap(map(workshop, Workshop))]).toEqual([
    source,
    source,
    source,
  ]);
  expect(validate(workshop)).toEqual([]);

  const found = [
    workshop.queue!.first(),
    workshop.pile!.peek(),
    workshop.shelves!.get('a')![1],
    workshop.slots!.get('b'),
    workshop.recent!.get('a'),
    workshop.search!.get('NUT'),
  ];
  expect(found.map((part) => part instanceof Part && part.number)).toEqual([1, 3, 1, 2, 1, 2]);
  expect(workshop.codes!.inverse.get(1)).toBe('a');
});
