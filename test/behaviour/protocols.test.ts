import { runInNewContext } from 'node:vm';
import {
  calendarDate,
  clone,
  defineMapping,
  epochSeconds,
  map,
  MapField,
  mapOf,
  oneOf,
  patch,
  setOf,
  toMap,
  type TypeLike,
  validate,
} from 'mapwright';
import { cached } from 'mapwright/lookups';
import { ArrayUnique, MinDate } from 'mapwright/validators';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { brief, issuesOf, mappingErrorOf } from './support/failures.ts';
import { ObservableMap, ObservableSet, observe } from './support/stand-ins.ts';

const DAY = '2031-05-06T00:00:00.000Z';
const foreignDate = (): Date => runInNewContext(`new Date('${DAY}')`);

describe.each<[string, TypeLike, () => unknown, unknown, unknown]>([
  ["another realm's Date", Date, foreignDate, new Date(DAY), DAY],
  ["another realm's Date as a day", calendarDate, foreignDate, new Date(DAY), '2031-05-06'],
  [
    "another realm's Date as seconds",
    epochSeconds,
    foreignDate,
    new Date(DAY),
    Date.parse(DAY) / 1000,
  ],
  [
    "another realm's bytes",
    Uint8Array,
    () => runInNewContext('Uint8Array.of(1, 2)'),
    Uint8Array.of(1, 2),
    'AQI=',
  ],
  [
    "another realm's Map",
    mapOf(String, Number),
    () => runInNewContext('new Map([["oak", 2]])'),
    new Map([['oak', 2]]),
    { oak: 2 },
  ],
  [
    "another realm's Set",
    setOf(String),
    () => runInNewContext('new Set(["oak"])'),
    new Set(['oak']),
    ['oak'],
  ],
  [
    'an observable Map',
    mapOf(String, Number),
    () => new ObservableMap([['oak', 2]]),
    new Map([['oak', 2]]),
    { oak: 2 },
  ],
  ['an observable Set', setOf(String), () => new ObservableSet(['oak']), new Set(['oak']), ['oak']],
])('%s', (_name, type, make, own, written) => {
  class Holder {
    @MapField({ type: type as never }) value: unknown;
  }
  const holding = () => Object.assign(new Holder(), { value: make() });

  test('is read', () => {
    expect(map({ value: make() }, Holder).value).toStrictEqual(own);
    expect(patch(new Holder(), { value: make() }).value).toStrictEqual(own);
  });

  test('is written, valid and taken from an instance', () => {
    expect(toMap(holding())).toEqual({ value: written });
    expect(validate(holding())).toEqual([]);
    expect(map(holding(), Holder).value).toStrictEqual(own);
  });

  test('is copied by clone', () => {
    const original = holding();
    const copy = clone(original);
    expect(copy.value).not.toBe(original.value);
    expect(toMap(copy)).toEqual({ value: written });
  });
});

describe("another realm's values", () => {
  test('are written without a type as those of this realm are', () => {
    const as = defineMapping({ fields: { value: {} } });
    const source = '[new Set([1]), new Map([["a", new Date(0)]]), { b: 1n }]';
    expect(toMap({ value: runInNewContext(source) }, { as })).toEqual(
      toMap({ value: [new Set([1]), new Map([['a', new Date(0)]]), { b: 1n }] }, { as }),
    );
  });

  test('are judged by rules, and may be their bounds', () => {
    const as = defineMapping({
      fields: {
        start: { type: Date, rules: [MinDate(foreignDate())] },
        days: { type: [Date], rules: [ArrayUnique()] },
      },
    });
    expect(validate({ start: foreignDate(), days: [foreignDate()] }, { as })).toEqual([]);
    const wrong = { start: runInNewContext('new Date(0)'), days: [foreignDate(), new Date(DAY)] };
    expect(brief(validate(wrong, { as }))).toEqual(['min_date at start', 'array_unique at days']);
  });

  test('are named in messages as those of this realm are', () => {
    const messageFor = (value: unknown) => mappingErrorOf(() => map(value, Date)).message;
    expect(messageFor(runInNewContext('new Date(NaN)'))).toBe(messageFor(new Date(NaN)));
    expect(messageFor(runInNewContext('new Set()'))).toBe(messageFor(new Set()));
  });

  test('cannot be faked by a tag alone', () => {
    expect(issuesOf(() => map({ [Symbol.toStringTag]: 'Date' }, Date))).toEqual(['invalid_type']);
  });
});

describe('clone', () => {
  test('sets observable fields through the accessors of the copy', () => {
    const changesOf = new Map<object, unknown[]>();
    class Note {
      @MapField(String) text = '';
      constructor() {
        changesOf.set(this, observe(this, 'text'));
      }
    }
    const note = map({ text: 'milk' }, Note);
    const copy = clone(note);
    copy.text = 'eggs';
    expect([changesOf.get(note), changesOf.get(copy)]).toEqual([['milk'], ['milk', 'eggs']]);
  });

  test('fills the observable collections that the constructor made', () => {
    class Basket {
      @MapField(setOf(String)) marks = new ObservableSet(['new']) as unknown as Set<string>;
    }
    const basket = new Basket();
    basket.marks.clear();
    basket.marks.add('paid');
    const { marks } = clone(basket);
    expect(marks).toBeInstanceOf(ObservableSet);
    expect(marks).not.toBe(basket.marks);
    expect([...marks]).toEqual(['paid']);
  });

  test("keeps what tells a union's members apart", () => {
    const Sum = defineMapping({ fields: { sum: Number } });
    const Refund = defineMapping({ fields: { sum: Number } });
    class Ledger {
      @MapField([oneOf('is', { sale: Sum, refund: Refund })]) entries: { sum?: number }[] = [];
    }
    const entries = [
      { is: 'refund', sum: 2 },
      { is: 'sale', sum: 3 },
    ];
    expect(toMap(clone(clone(map({ entries }, Ledger))))).toEqual({ entries });
  });
});

describe('under fake timers', () => {
  afterEach(() => void vi.useRealTimers());

  test('Date is a type, whenever the model was declared', () => {
    const Before = defineMapping({ fields: { at: Date } });
    const earlier = new Date(DAY);
    vi.useFakeTimers();
    const During = defineMapping({ fields: { at: Date } });
    for (const as of [Before, During])
      for (const at of [DAY, earlier, new Date(DAY)])
        expect(toMap(map({ at }, as), { as })).toEqual({ at: DAY });
  });

  test.each(['before', 'after'])('a cache made %s them expires by their clock', (when) => {
    let loads = 0;
    if (when === 'after') vi.useFakeTimers();
    const transformer = cached(() => ++loads, { ttl: 60_000 });
    if (when === 'before') vi.useFakeTimers();
    const Tide = defineMapping({ fields: { level: { src: 'port', transformer } } });
    const levelAfter = (milliseconds: number) => {
      vi.advanceTimersByTime(milliseconds);
      return map({ port: 'Hull' }, Tide).level;
    };
    expect([0, 59_000, 2000, 1000].map(levelAfter)).toEqual([1, 1, 2, 2]);
  });
});
