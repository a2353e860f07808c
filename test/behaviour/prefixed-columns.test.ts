import {
  Column,
  defineMapping,
  ManyToMany,
  ManyToOne,
  map,
  MapField,
  mapMany,
  mapManyAsync,
  mapStream,
  Model,
  oneOf,
  OneToMany,
  patch,
  type Ref,
  remap,
  toMap,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { issuesOf, mistakesOf } from './support/failures.ts';

describe('a record in the same row', () => {
  class Depot {
    @MapField(Number) id?: number | null;
    @Column({ name: 'town' }) city?: string | null;
    @ManyToOne(() => Depot) hub?: Depot | null;
  }
  class Truck {
    @Column() id?: number;
    @ManyToOne(Depot, { preffix: 'D' }) depot?: Depot | null;
    @ManyToOne(Depot, { prefix: 'to', separator: '_', matchProperty: 'id' })
    destination?: Depot | null;
  }
  const row = {
    id: 1,
    'D.id': 0,
    'D.town': '',
    'D.hub.id': 2,
    'D.hub.town': 'Graz',
    to_id: 3,
    to_town: 'Linz',
  };

  test('is read from flat keys, whose prefixes chain, and written back to them', () => {
    const [truck] = remap(Truck, [row], { unknownKeys: 'reject' });
    expect(truck).toEqual({
      id: 1,
      depot: { id: 0, city: '', hub: { id: 2, city: 'Graz' } },
      destination: { id: 3, city: 'Linz' },
    });
    expect(truck!.depot!.hub).toBeInstanceOf(Depot);
    expect(toMap(truck)).toStrictEqual(row);
  });

  test('all null is no record, both ways, and no columns are an absent one', () => {
    const empty = { id: 1, 'D.id': null, 'D.town': null };
    expect(map({ ...empty, 'D.unread': 1, D: { id: 1 } }, Truck)).toEqual({ id: 1, depot: null });
    expect(toMap(map(empty, Truck))).toStrictEqual(empty);
  });

  test('ignoreCase covers the prefix, and issues name the column as it was sent', () => {
    expect(map({ 'd.TOWN': 'Wels' }, Truck, { ignoreCase: true }).depot!.city).toBe('Wels');
    expect(map({ 'd.town': 'Wels' }, Truck).depot).toBeUndefined();
    expect(issuesOf(() => map({ 'd.HUB.Id': 'x' }, Truck, { ignoreCase: true }))).toEqual([
      'invalid_type at d.HUB.Id',
    ]);
    expect(
      issuesOf(() => map({ 'D.id': 1, 'D.twon': '' }, Truck, { unknownKeys: 'reject' })),
    ).toEqual(['unknown_key at D.twon']);
  });

  test('is shared between rows where matchProperty names its key', () => {
    const [first, second] = mapMany([row, row], Truck);
    expect([first!.destination === second!.destination, first!.depot === second!.depot]).toEqual([
      true,
      false,
    ]);
  });

  test('is patched column by column', () => {
    expect(patch(map(row, Truck), { 'D.town': null }).depot).toMatchObject({ id: 0, city: null });
  });
});

describe('the repeated rows of a JOIN', () => {
  @Model({ naming: 'snake_case' })
  class Shop {
    @MapField(Number) id!: number;
    @OneToMany(() => Aisle, { prefix: 'aisle' }) aisles?: Aisle[];
    @OneToMany(() => Item, { prefix: 'offer', matchProperty: 'sku' }) offers?: Item[];
  }
  class Aisle {
    @MapField(Number) id!: number;
    @ManyToOne(() => Shop, { property: 'shop_id', groups: ['back'] }) shop?: Ref<Shop> | null;
    @OneToMany(() => Item, { prefix: 'item', matchProperty: 'sku' }) items?: Item[];
  }
  class Item {
    @MapField(String) sku!: string;
    @MapField(Number) price?: number;
  }
  const rowOf = (
    id: unknown,
    aisle: unknown,
    item: unknown,
    offer: unknown,
    price: unknown = null,
  ) => ({
    id,
    'aisle.id': aisle,
    'aisle.shop_id': aisle === null ? null : id,
    'aisle.item.sku': item,
    'aisle.item.price': price,
    'offer.sku': offer,
  });
  const rows = [
    rowOf(1, 0, 'a', 'x'),
    rowOf(2, null, null, 'x'),
    rowOf('1', 0, 'a', 'y'),
    rowOf(1, 5, null, 'x'),
    rowOf(1n, 0, 'b', 'x'),
  ].map((row) => Object.freeze(row));
  const outline = (shops: Shop[]) =>
    shops.map(({ id, aisles, offers }) => [
      id,
      aisles!.map((aisle) => `${aisle.id}:${aisle.items!.map(({ sku }) => sku).join('')}`),
      offers!.map(({ sku }) => sku),
    ]);
  const expected = [
    [1, ['0:ab', '5:'], ['x', 'y']],
    [2, [], ['x']],
  ];

  test('fold at every level, in any row order, with no child for an all-null side', async () => {
    expect(outline(mapMany(rows, Shop))).toEqual(expected);
    expect(outline(await mapManyAsync(rows, Shop))).toEqual(expected);
    expect(outline(map({ rows }, defineMapping({ fields: { rows: [Shop] } })).rows!)).toEqual(
      expected,
    );
  });

  test('children are shared by key, and can point back', () => {
    const [first, second] = mapMany(rows, Shop, { groups: ['back'] });
    expect([first!.offers![0] === second!.offers![0], first!.aisles![1]!.shop === first]).toEqual([
      true,
      true,
    ]);
  });

  test('also fold when only a record in the same row has children', () => {
    const Lease = defineMapping({ fields: { id: Number, shop: ManyToOne(Shop) } });
    const leases = mapMany(
      ['x', 'y'].map((sku) => ({ id: 7, 'shop.id': 1, 'shop.offer.sku': sku })),
      Lease,
    );
    expect(leases).toEqual([{ id: 7, shop: { id: 1, offers: [{ sku: 'x' }, { sku: 'y' }] } }]);
  });

  test('an issue names its own row and column, once', () => {
    expect(
      issuesOf(() =>
        mapMany([...rows, rowOf(1, 5, 'c', 'x', 'dear'), rowOf(2, 6, 'c', 'x', 'dear')], Shop),
      ),
    ).toEqual(['invalid_type at 5.aisle.item.price']);
    expect(issuesOf(() => mapMany([...rows, rowOf(1, 5, null, 'x', 9)], Shop))).toEqual([
      'required at 5.aisle.item.sku',
    ]);
    expect(issuesOf(() => mapMany([...rows, rowOf(null, 5, null, 'x')], Shop))).toEqual([
      'required at 5.id',
    ]);
    expect(issuesOf(() => mapMany([...rows, null], Shop))).toEqual(['invalid_type at 5']);
  });

  test('children are written only when included, and a stream is refused', () => {
    const [, shop] = mapMany(rows, Shop);
    expect([toMap(shop), toMap(shop, { include: ['offers'] })]).toEqual([
      { id: 2 },
      { id: 2, offers: [{ sku: 'x' }] },
    ]);
    expect(() => mapStream(rows, Shop)).toThrow('Use mapMany');
  });
});

describe('keys of folded rows', () => {
  const Step = defineMapping({ fields: { no: Number, text: String } });
  const byNumber = { prefix: 'step', matchProperty: 'no' };
  const rows = [
    { id: 1, 'step.no': 1, 'step.text': 'Sift' },
    { id: 2, 'step.no': 1, 'step.text': 'Boil' },
  ];

  test("a OneToMany child's key need be unique only in its parent", () => {
    const Recipe = defineMapping({ fields: { steps: OneToMany(Step, byNumber) } });
    expect(mapMany(rows, Recipe).map(({ steps }) => steps![0]!.text)).toEqual(['Sift', 'Boil']);
  });

  test('nor does it take the children of a namesake', () => {
    const Stage = defineMapping({ fields: { steps: OneToMany(Step, byNumber) } });
    const Recipe = defineMapping({ fields: { stages: OneToMany(Stage, { prefix: 's' }) } });
    const rowOf = (id: number, no: number) => ({ id, 's.id': 1, 's.step.no': no });
    const recipes = mapMany([rowOf(1, 1), rowOf(2, 1), rowOf(2, 2)], Recipe);
    expect(recipes.map(({ stages }) => stages![0]!.steps!.length)).toEqual([1, 2]);
  });

  test('ManyToMany children are shared between parents', () => {
    const Recipe = defineMapping({ fields: { steps: ManyToMany(Step, byNumber) } });
    const [first, second] = mapMany([rows[0], { ...rows[0], id: 2 }], Recipe);
    expect(second!.steps![0]).toBe(first!.steps![0]);
  });

  test('a list of oneOf cannot fold', () => {
    const Recipe = defineMapping({ fields: { steps: OneToMany(Step, byNumber) } });
    const mapping = () => mapMany([], oneOf('kind', { recipe: Recipe }));
    expect(mistakesOf(mapping).join()).toContain('a list of oneOf cannot fold');
  });

  test('two relations cannot fold by different keys', () => {
    const Recipe = defineMapping({
      fields: {
        steps: OneToMany(Step, { ...byNumber, property: 'book' }),
        notes: OneToMany(Step, { prefix: 'note' }),
      },
    });
    expect(mistakesOf(() => mapMany([], Recipe)).join()).toContain('rows fold by one key');
  });
});

test('null is written to the columns of chained prefixes too', () => {
  const Town = defineMapping({ fields: { name: String } });
  const Shop = defineMapping({ fields: { id: Number, town: ManyToOne(Town) } });
  const Sale = defineMapping({ fields: { shop: ManyToOne(Shop) } });
  const row = { 'shop.id': null, 'shop.town.name': null };
  expect(toMap(map(row, Sale), { as: Sale })).toEqual(row);
});
