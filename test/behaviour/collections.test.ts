import {
  codec,
  collectionOf,
  defineMapping,
  enumOf,
  InvalidValue,
  lazy,
  map,
  MapField,
  mapOf,
  oneOf,
  recordOf,
  setOf,
  toMap,
  tryMap,
  tupleOf,
  type Type,
  type TypeLike,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

class Pen {
  @MapField({ src: 'ink_colour', type: String }) colour?: string;
}
const blue = { ink_colour: 'blue' };

describe('[T]', () => {
  class Drawer {
    @MapField([Number]) sizes?: number[];
    @MapField([Pen]) pens?: Pen[];
    @MapField([[Number]]) grid?: number[][];
    @MapField({ type: [Number], nullable: true }) readings?: (number | null)[];
  }

  test('converts each item into a new array', () => {
    const sizes = [1, 2];
    const drawer = map({ sizes, pens: [blue], grid: [['1'], []] }, Drawer);
    expect(drawer).toEqual({ sizes, pens: [{ colour: 'blue' }], grid: [[1], []] });
    expect(drawer.sizes).not.toBe(sizes);
    expect(drawer.pens![0]).toBeInstanceOf(Pen);
  });

  test('wraps a lone value, except in strict mode', () => {
    expect(map({ sizes: '3', pens: blue }, Drawer)).toEqual({
      sizes: [3],
      pens: [{ colour: 'blue' }],
    });
    expect(map({ sizes: '' }, Drawer).sizes).toBeUndefined();
    expect(issuesOf(() => map({ sizes: 'x' }, Drawer))).toEqual(['invalid_type at sizes']);
    expect(issuesOf(() => map({ sizes: 3 }, Drawer, { strict: true }))).toEqual([
      'invalid_type at sizes',
    ]);
  });

  test('reports every bad item under its index', () => {
    expect(
      issuesOf(() => map({ sizes: ['x', 1, null, ''], grid: [[1], [2, {}]] }, Drawer)),
    ).toEqual([
      'invalid_type at sizes.0',
      'invalid_type at sizes.2',
      'invalid_type at sizes.3',
      'invalid_type at grid.1.1',
    ]);
  });

  test('takes null items where the field says nullable', () => {
    const drawer = map({ readings: [1, null, ''] }, Drawer);
    expect(toMap(drawer)).toEqual({ readings: [1, null, null] });
  });
});

describe('setOf, mapOf, recordOf and tupleOf', () => {
  class Stock {
    @MapField(setOf(Number)) shelves?: Set<number>;
    @MapField(mapOf(Number, Pen)) bySlot?: Map<number, Pen>;
    @MapField(mapOf(Pen, Date)) lastSold?: Map<Pen, Date>;
    @MapField(recordOf([Pen])) byBrand?: Record<string, Pen[]>;
    @MapField(tupleOf(String, Date)) checked?: [string, Date];
  }
  const day = '2031-05-06T00:00:00.000Z';
  const source = {
    shelves: [2, 1],
    bySlot: { 7: blue },
    lastSold: [[blue, day]],
    byBrand: { acme: [blue] },
    checked: ['ops', day],
  };

  test.each([false, true])('keep values and classes both ways (strict: %s)', (strict) => {
    const stock = map(source, Stock, { strict });
    const pen = Object.assign(new Pen(), { colour: 'blue' });
    expect({ ...stock }).toStrictEqual({
      shelves: new Set([2, 1]),
      bySlot: new Map([[7, pen]]),
      lastSold: new Map([[pen, new Date(day)]]),
      byBrand: { acme: [pen] },
      checked: ['ops', new Date(day)],
    });
    expect(toMap(stock)).toStrictEqual(source);
  });

  test('take their own values, and pairs', () => {
    expect(map(new Set(['1']), setOf(Number))).toEqual(new Set([1]));
    expect(map(new Map([['1', '2']]), mapOf(Number, Number))).toEqual(new Map([[1, 2]]));
    expect(map([['1', '2']], mapOf(Number, Number))).toEqual(new Map([[1, 2]]));
  });

  test('report bad keys, items and lengths where they are', () => {
    const bad = {
      shelves: ['x'],
      bySlot: { x: blue, 1: 5 },
      lastSold: {},
      byBrand: [],
      checked: ['ops'],
    };
    expect(issuesOf(() => map(bad, Stock))).toEqual([
      'invalid_type at shelves.0',
      'invalid_type at bySlot.1',
      'invalid_type at bySlot.x',
      'invalid_type at lastSold',
      'invalid_type at byBrand',
      'invalid_type at checked',
    ]);
  });

  test('two keys that convert to one are an issue, not a lost entry', () => {
    expect(issuesOf(() => map({ 1: 'a', '01': 'b' }, mapOf(Number, String)))).toEqual([
      'duplicate_key at 01',
    ]);
  });

  test('in strict mode a key is the text of its written form', () => {
    const strictKeys = (type: TypeLike, ...keys: string[]) =>
      keys.map((key) => tryMap({ [key]: 1 }, mapOf(type, Number), { strict: true }).ok);
    expect([strictKeys(Number, '-1.5', ' 1'), strictKeys(Boolean, 'false', 'yes')]).toEqual([
      [true, false],
      [true, false],
    ]);
  });

  test('keys can be an enum', () => {
    expect(issuesOf(() => map({ s: 1, xl: 2 }, mapOf(enumOf(['s', 'm']), Number)))).toEqual([
      'invalid_type at xl',
    ]);
  });
});

test('collectionOf builds and takes apart any collection', () => {
  class Queue {
    constructor(readonly waiting: Pen[]) {}
  }
  const queue = collectionOf(Pen, {
    from: (pens) => new Queue(pens),
    to: ({ waiting }) => waiting,
  });
  const mapped = map([blue], queue);
  expect(mapped).toBeInstanceOf(Queue);
  expect(mapped.waiting[0]).toBeInstanceOf(Pen);
  expect(toMap(mapped, { as: queue })).toEqual([blue]);
});

test('a codec converts both ways, gets the context and can refuse', () => {
  const hex = codec({
    decode(text, prefix) {
      if (!/^[\da-f]+$/.test(text)) throw new InvalidValue('must be hexadecimal');
      return Number.parseInt(text, 16) + (prefix ?? 0);
    },
    encode: (value) => value.toString(16),
  });
  expect(map(['ff'], [hex], { context: 1 })).toEqual([256]);
  expect(toMap([255], { as: [hex] })).toEqual(['ff']);
  expect(mappingErrorOf(() => map(['ff', 'zz'], [hex])).issues).toEqual([
    { code: 'transformer_failed', path: [1], message: 'must be hexadecimal' },
  ]);
});

describe('oneOf', () => {
  class Card {
    @MapField({ type: String, required: true }) last4!: string;
  }
  class GoldCard extends Card {
    @MapField(Number) points?: number;
  }
  class Transfer {
    @MapField({ src: 'meta.kind' }) kind?: string;
    @MapField(String) iban?: string;
  }
  class Other {
    @MapField({ src: 'meta.kind' }) kind?: string;
  }
  const members = { card: Card, gold: GoldCard, sepa: Transfer, swift: () => Transfer };
  const Payment = oneOf('meta.kind', members);

  test('chooses by tag, and writes the tag back whether or not a field holds it', () => {
    const sources = [
      { meta: { kind: 'card' }, last4: '1234' },
      { meta: { kind: 'gold' }, last4: '1234', points: 5 },
      { meta: { kind: 'swift' }, iban: 'X' },
    ];
    const payments = map(sources, [Payment], { unknownKeys: 'reject' });
    expect(payments.map((payment) => payment.constructor)).toEqual([Card, GoldCard, Transfer]);
    expect(toMap(payments, { as: [Payment] })).toStrictEqual(sources);
  });

  test.each([{ meta: { kind: 'cash' } }, { meta: { kind: 'constructor' } }, {}])(
    '%j gets the known tags',
    (source) => {
      expect(mappingErrorOf(() => map(source, Payment)).issues).toEqual([
        {
          code: 'unknown_tag',
          path: ['meta', 'kind'],
          message: 'expected one of "card", "gold", "sepa", "swift"',
          params: { tags: Object.keys(members) },
        },
      ]);
    },
  );

  test('other tags go to the fallback', () => {
    const Open = oneOf('meta.kind', members, { fallback: Other });
    const other = map({ meta: { kind: 'cash' } }, Open);
    expect(other).toBeInstanceOf(Other);
    expect(toMap(other, { as: Open })).toEqual({ meta: { kind: 'cash' } });
  });

  test('plain members are told apart by their tag field, which may be a number', () => {
    const Shape = oneOf('t', {
      1: defineMapping({ fields: { type: { src: 't' }, radius: Number } }),
      2: defineMapping({ fields: { type: { src: 't' }, side: Number } }),
    });
    expect(toMap({ ...map({ t: 2, side: 3 }, Shape), radius: 1 }, { as: Shape })).toEqual({
      t: 2,
      side: 3,
    });
    expect(issuesOf(() => toMap({ side: 3 }, { as: Shape }))).toEqual(['unknown_tag at t']);
  });

  test('members that do not show their tag are written under the one they came with, and never guessed', () => {
    const Plain = oneOf(
      't',
      { a: defineMapping({ fields: { x: Number } }), b: Card, c: Card },
      { fallback: defineMapping({ fields: { y: Number } }) },
    );
    const sources = [{ t: 'a', x: 1 }, { t: 'c', last4: '1' }, { y: 2 }];
    const values = map(sources, [Plain]);
    expect(toMap(values, { as: Plain })).toEqual(sources);
    expect(issuesOf(() => toMap([{ ...values[0] }, new Card()], { as: Plain }))).toEqual([
      'unknown_tag at 0.t',
      'unknown_tag at 1.t',
    ]);
  });

  test('an instance of a member counts as mapped', () => {
    expect(map(map({ meta: { kind: 'gold' }, last4: '1' }, Payment), Payment)).toBeInstanceOf(
      GoldCard,
    );
  });
});

describe('lazy types', () => {
  test('an arrow or lazy() refers to a class that is defined later', () => {
    class Folder {
      @MapField(() => [Folder]) folders?: Folder[];
      @MapField([lazy(() => Leaf)]) files?: Leaf[];
    }
    class Leaf {
      @MapField(Number) size?: number;
    }
    const root = map({ folders: [{ files: [{ size: '1' }] }] }, Folder);
    expect(root.folders![0]!.files![0]).toStrictEqual(Object.assign(new Leaf(), { size: 1 }));
  });

  test('a type cannot contain itself without a model', () => {
    const Endless: Type<unknown> = lazy(() => [Endless]);
    expect(mistakesOf(() => map([], Endless))).toEqual([
      expect.stringContaining('only through a model'),
    ]);
  });

  test('a chain of 3,000 different models is planned without running out of stack', () => {
    let Link: Type<unknown> = defineMapping({ fields: { end: Boolean } });
    for (let count = 0; count < 3000; count++) Link = defineMapping({ fields: { next: Link } });
    expect(map({ next: { next: {} } }, Link)).toEqual({ next: { next: {} } });
  });
});
