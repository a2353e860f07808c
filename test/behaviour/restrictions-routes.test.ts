import { runInNewContext } from 'node:vm';
import {
  clone,
  codec,
  defineMapping,
  ManyToOne,
  map,
  MapField,
  mapMany,
  mapping,
  OneToMany,
  patch,
  recordOf,
  REVERSED,
  select,
  toMap,
  toMapAsync,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf } from './support/failures.ts';
import { LoadedCollection, ObservableMap, ObservableSet } from './support/stand-ins.ts';

class Card {
  @MapField(String) holder = 'Ines';
  @MapField({ type: String, only: 'in' }) cvc = '737';
  @MapField({ type: Number, groups: ['bank'] }) limit = 900;
}
const PlainCard = defineMapping({ fields: { holder: String, cvc: { type: String, only: 'in' } } });
const SHOWN = { holder: 'Ines' };

class Parcel {
  @MapField() content: unknown;
}
const written = (content: unknown, options = {}): unknown =>
  JSON.parse(JSON.stringify(toMap(Object.assign(new Parcel(), { content }), options))).content;

class Box {
  constructor(readonly item: unknown) {}
}

describe.each([
  ['an instance', () => new Card()],
  ["a mapping's plain result", () => map({ holder: 'Ines', cvc: '737' }, PlainCard)],
])('%s keeps its secrets', (_kind, card) => {
  test.each<[string, (item: object) => unknown, unknown]>([
    ['a wrapper', (item) => new Box(item), { item: SHOWN }],
    ['a frozen wrapper', (item) => Object.freeze(new Box([item])), { item: [SHOWN] }],
    [
      'nested wrappers',
      (item) => new Box({ in: new Box(item) }),
      { item: { in: { item: SHOWN } } },
    ],
    ['a proxy', (item) => new Proxy(new Box(item), {}), { item: SHOWN }],
    [
      'what toJSON gives',
      (item) =>
        new (class {
          toJSON = () => [item];
        })(),
      [SHOWN],
    ],
    ["an ORM's collection", (item) => new LoadedCollection([item]), [SHOWN]],
    ['a proxy of its own', (item) => new Proxy(item, {}), SHOWN],
    [
      'a wrapper that has a pipe',
      (item) => Object.assign(new Box(item), { pipe() {} }),
      { item: SHOWN },
    ],
    ['an observable Map', (item) => new ObservableMap([['a', item]]), { a: SHOWN }],
    ['an observable Set', (item) => new ObservableSet([item]), [SHOWN]],
    ["another realm's Set", (item) => runInNewContext('new Set([item])', { item }), [SHOWN]],
    ["another realm's object", (item) => runInNewContext('({ item })', { item }), { item: SHOWN }],
  ])('in %s', (_name, wrap, expected) => {
    expect(written(wrap(card()))).toEqual(expected);
  });

  test.each<[string, object]>([
    ['a codec', { type: codec({ decode: (data) => data, encode: (data) => ({ data }) }) }],
    ['an async codec', { type: codec({ decode: String, encode: async (data) => ({ data }) }) }],
    ['a reverser', { reverser: (data: unknown) => ({ data }) }],
    ['an async reverser', { reverser: async (data: unknown) => ({ data }) }],
  ])('in the result of %s', async (_name, options) => {
    const as = defineMapping({ fields: { card: options } });
    expect(await toMapAsync({ card: card() }, { as })).toEqual({ card: { data: SHOWN } });
  });

  test("in the result of a whole object's reverser, and of REVERSED", () => {
    const Converted = defineMapping({
      convert: (source) => source,
      reverser: () => ({ data: card() }),
    });
    const Hooked = defineMapping({ fields: { id: Number }, [REVERSED]: () => ({ data: card() }) });
    expect(toMap({}, { as: Converted })).toEqual({ data: SHOWN });
    expect(toMap({}, { as: Hooked })).toEqual({ data: SHOWN });
  });

  test('when read as a record', () => {
    expect(toMap(card(), { as: recordOf(String) })).toEqual(SHOWN);
  });

  test('after clone', () => {
    expect(written(clone(Object.assign(new Parcel(), { content: card() })).content)).toEqual(SHOWN);
  });

  test('from convertKeys and from kept keys', () => {
    expect(map(card(), defineMapping({ convertKeys: 'PascalCase' }))).toEqual({ Holder: 'Ines' });
    expect(map(card(), defineMapping({ fields: {}, unknownKeys: 'keep' }))).toEqual(SHOWN);
  });
});

describe('a wrapper', () => {
  test("shows what the call's groups allow, and is not changed", () => {
    const box = new Box(new Card());
    expect(written(box, { groups: ['bank'] })).toEqual({ item: { ...SHOWN, limit: 900 } });
    expect(box.item).toStrictEqual(new Card());
  });

  test('without models is passed on as it is', () => {
    const content = new Box({ size: 3 });
    expect(toMap(Object.assign(new Parcel(), { content })).content).toBe(content);
  });

  test('is refused if its toJSON copies a secret out', () => {
    class Receipt {
      card = new Card();
      toJSON() {
        return { paidBy: { ...this.card } };
      }
    }
    expect(issuesOf(() => written(new Receipt()))).toEqual(['invalid_type at content']);
  });

  test('is refused if its toJSON gives a secret as text', () => {
    const box = Object.assign(new Box(new Card()), { toJSON: () => JSON.stringify(new Card()) });
    expect(issuesOf(() => written(box))).toEqual(['invalid_type at content']);
  });

  test('may have a toJSON that uses its key, or be a Map with one', () => {
    class Keyed {
      toJSON(key: string) {
        return { [key.toUpperCase()]: new Card() };
      }
    }
    class Deck extends Map {
      toJSON() {
        return { top: new Card() };
      }
    }
    expect(written(new Box(new Keyed()))).toEqual({ item: { ITEM: SHOWN } });
    expect(written(new Box(new Deck()))).toEqual({ item: { top: SHOWN } });
  });

  test('is refused if it holds both a model and itself', () => {
    const items: unknown[] = [new Card()];
    items.push(new Box(items));
    expect(issuesOf(() => written(items[1]))[0]).toMatch(/^cycle at content/);
  });
});

test('the result of select keeps its secrets', () => {
  class Badge {
    @mapping(String) holder?: string;
    @MapField({ type: String, only: 'in' }) cvc?: string;
  }
  expect(written(select({ holder: 'Ines', cvc: '737' }, Badge))).toEqual(SHOWN);
});

test.each([
  ['a class', Card],
  ['a mapping', PlainCard],
])('a relation by alias is written by the type of its source, %s', (_name, type) => {
  class Wallet {
    @MapField(Number) id!: number;
    @ManyToOne('cards', { property: 'card_id' }) main: unknown;
    @OneToMany('cards', { inverseProperty: 'wallet_id' }) cards: unknown[] = [];
  }
  const records = [{ id: 4, wallet_id: 1, holder: 'Ines', cvc: '737' }];
  const sources = [{ alias: 'cards', type, records }];
  const wallets = mapMany([{ id: 1, card_id: 4 }], Wallet, { sources });
  expect(toMap(wallets, { include: ['main', 'cards'] })).toEqual([
    { id: 1, main: SHOWN, cards: [SHOWN] },
  ]);
});

describe('from', () => {
  const Copy = defineMapping({ from: Card });

  test('copies only what is open to all', () => {
    expect(map(new Card(), Copy)).toEqual(SHOWN);
  });

  test("leaves out what the source's own subclass withholds", () => {
    class Prepaid extends Card {
      @MapField({ only: 'in' }) override holder = 'Ines';
    }
    expect(map(new Prepaid(), Copy)).toEqual({});
  });

  test('does not bind a field that names the secret', () => {
    expect(map(new Card(), defineMapping({ fields: { cvc: String } }))).toEqual({ cvc: '737' });
  });
});

test('an instance as the body of a patch brings no rights', () => {
  class Purse {
    @MapField(Card) card = new Card();
  }
  const card = Object.assign(new Card(), { holder: 'Rui', limit: 1e6 });
  const changed = { holder: 'Rui', cvc: '737', limit: 900 };
  expect({ ...patch(new Card(), card) }).toEqual(changed);
  expect({ ...patch(new Purse(), { card }).card }).toEqual(changed);
});
