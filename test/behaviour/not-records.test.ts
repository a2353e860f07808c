import { runInNewContext } from 'node:vm';
import {
  collectionOf,
  defineMapping,
  groupedBy,
  keyedBy,
  map,
  mapAsync,
  MapField,
  mapMany,
  mapManyAsync,
  mapOf,
  oneOf,
  patch,
  recordOf,
  setOf,
  toMap,
  tupleOf,
  type TypeLike,
  validate,
} from 'mapwright';
import { ArrayMinSize } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { brief, issuesOf, mappingErrorOf } from './support/failures.ts';
import { LoadedCollection, ObjectId, UnloadedCollection } from './support/stand-ins.ts';

class Stop {
  @MapField(String) id?: string;
  @MapField(Number) minutes = 0;
}
class Route {
  @MapField([Stop]) stops: Stop[] = [];
  @MapField(Stop) depot?: Stop;
}
const ROWS = [
  { id: 'quay', minutes: '2' },
  { id: 'mill', minutes: '9' },
];
const [QUAY, MILL] = mapMany(ROWS, Stop) as [Stop, Stop];
const holding = (type: TypeLike) => defineMapping({ fields: { value: { type } } });

describe.each<[string, (items: unknown[]) => unknown]>([
  ['an object of indexes', (items) => Object.fromEntries(items.entries())],
  ['indexes without a prototype', (items) => Object.assign(Object.create(null), items)],
  ['indexes with a length', (items) => Object.assign({ length: items.length }, items)],
  ["an ORM's collection", (items) => new LoadedCollection(items)],
  ['an iterator', (items) => items.values()],
  ["another realm's Set", (items) => runInNewContext('new Set(items)', { items })],
])('%s is the list that it stands for', (_name, listOf) => {
  test.each<[string, TypeLike, unknown]>([
    ['an array', [Stop], [QUAY, MILL]],
    ['setOf', setOf(Stop), new Set([QUAY, MILL])],
    ['tupleOf', tupleOf(Stop, Stop), [QUAY, MILL]],
    [
      'collectionOf',
      collectionOf(Stop, { from: (all) => ({ all }), to: ({ all }) => all }),
      { all: [QUAY, MILL] },
    ],
    ['keyedBy', keyedBy('id', Stop), new Map(Object.entries({ quay: QUAY, mill: MILL }))],
    ['groupedBy', groupedBy(() => 'all', Stop), new Map([['all', [QUAY, MILL]]])],
  ])('for %s', async (_type, type, value) => {
    expect(map({ value: listOf(ROWS) }, holding(type))).toStrictEqual({ value });
    expect(await mapAsync({ value: listOf(ROWS) }, holding(type))).toStrictEqual({ value });
  });

  test('for scalars, with the index in the path of an issue', () => {
    expect(map(listOf(['1', '2']), [Number])).toEqual([1, 2]);
    expect(issuesOf(() => map(listOf(['1', 'x']), [Number]))).toEqual(['invalid_type at 1']);
  });

  test('for patch and mapMany', async () => {
    expect(patch(new Route(), { stops: listOf(ROWS) }).stops).toStrictEqual([QUAY, MILL]);
    expect(mapMany(listOf(ROWS) as never, Stop)).toStrictEqual([QUAY, MILL]);
    expect(await mapManyAsync(listOf(ROWS) as never, Stop)).toStrictEqual([QUAY, MILL]);
  });

  test('but not in strict mode', () => {
    expect(issuesOf(() => map(listOf([1, 2]), [Number], { strict: true }))).toEqual([
      'invalid_type',
    ]);
  });
});

describe('a list', () => {
  test.each([
    ['a gap', { 0: ROWS[0], 2: ROWS[1] }],
    ['a late start', { 30: ROWS[0] }],
    ['a wrong length', { 0: ROWS[0], length: 3 }],
  ])('refuses indexes with %s', (_name, stops) => {
    expect(issuesOf(() => map({ stops }, Route))).toEqual(['invalid_type at stops']);
  });

  test('reports a collection that is not loaded, with the cause', () => {
    const { issues } = mappingErrorOf(() => map({ stops: new UnloadedCollection() }, Route));
    expect(brief(issues)).toEqual(['transformer_failed at stops']);
    expect(issues[0]!.cause).toEqual(new Error('The collection is not loaded.'));
  });

  test('still takes a lone record, and text, for one item', () => {
    expect(map({ stops: ROWS[0] }, Route).stops).toStrictEqual([QUAY]);
    expect(map('quay', [String])).toEqual(['quay']);
  });

  test("is written and validated from an ORM's collection", () => {
    const Tour = defineMapping({ fields: { stops: { type: [Stop], rules: [ArrayMinSize(2)] } } });
    const tour = { stops: new LoadedCollection([QUAY]) };
    expect(toMap(tour, { as: Tour })).toEqual({ stops: [{ id: 'quay', minutes: 2 }] });
    expect(brief(validate(tour, { as: Tour }))).toEqual(['array_min_size at stops']);
    tour.stops.set([QUAY, MILL]);
    expect(validate(tour, { as: Tour })).toEqual([]);
  });
});

describe.each<[string, unknown]>([
  ['ObjectId', new ObjectId()],
  ['URL', new URL('https://example.com/quay')],
  ['LoadedCollection', new LoadedCollection(ROWS)],
  ['Promise', Promise.resolve(ROWS[0])],
  ['RegExp', /quay/],
  ['Map', runInNewContext('new Map([["id", "quay"]])')],
  ['date', runInNewContext('new Date(0)')],
  ['indexes', { 0: ROWS[0] }],
])('%s is no record', (name, value) => {
  test('for map, which says what it got', () => {
    const { issues } = mappingErrorOf(() => map({ depot: value }, Route));
    expect(brief(issues)).toEqual(['invalid_type at depot']);
    expect(issues[0]!.message).toMatch(new RegExp(`got .*${name}`, 'i'));
  });

  test('for patch', () => {
    const route = map({ depot: ROWS[0] }, Route);
    expect(issuesOf(() => patch(route, { depot: value }))).toEqual(['invalid_type at depot']);
    expect(issuesOf(() => patch(route, value))).toEqual(['invalid_type']);
    expect(route.depot).toStrictEqual(QUAY);
  });

  test('for toMap and validate', () => {
    const route = Object.assign(new Route(), { depot: value });
    expect(issuesOf(() => toMap(route))).toEqual(['invalid_type at depot']);
    expect(brief(validate(route))).toEqual(['invalid_type at depot']);
  });

  test("for a union's fallback", () => {
    const place = oneOf('kind', { route: Route }, { fallback: Stop });
    expect(issuesOf(() => map(value, place))).toEqual(['invalid_type']);
  });
});

test.each([
  ['an ObjectId', new ObjectId()],
  ['a URL', new URL('https://example.com/quay')],
  ['a promise', Promise.resolve({})],
])('%s is neither an empty record nor a blank item', (_name, value) => {
  expect(issuesOf(() => map(value, recordOf(String)))).toEqual(['invalid_type']);
  expect(issuesOf(() => map(value, mapOf(String, String)))).toEqual(['invalid_type']);
  expect(issuesOf(() => map({ stops: [value] }, Route))).toEqual(['invalid_type at stops.0']);
});

describe('a record', () => {
  test('may keep its attributes behind accessors, and have a toJSON', () => {
    class Entity {
      readonly #values = { id: 'quay' };
      get id() {
        return this.#values.id;
      }
      toJSON() {
        return this.#values;
      }
    }
    expect({ ...map(new Entity(), Stop) }).toEqual({ id: 'quay', minutes: 0 });
  });

  test('may be empty, or have numbers as keys where the type reads them', () => {
    expect(map({}, Stop)).toStrictEqual(new Stop());
    expect(map({ 0: '4', 1: '5' }, recordOf(Number))).toEqual({ 0: 4, 1: 5 });
    expect(map({ 0: 'quay' }, defineMapping({ fields: { id: { src: '[0]' } } }))).toEqual({
      id: 'quay',
    });
  });
});

test.each([
  ['a Set', new Set([{ name: 'cover' }, { name: 'spine' }]), 'parts[1].name'],
  ['a Map', new Map([['back', { name: 'spine' }]]), 'parts.back.name'],
  ['an object of indexes', { 0: { name: 'cover' }, 1: { name: 'spine' } }, 'parts[1].name'],
])('a path leads through %s', (_kind, parts, src) => {
  const Label = defineMapping({
    fields: { name: { src, type: String }, none: { src: 'parts[2]' } },
  });
  expect(map({ parts }, Label)).toEqual({ name: 'spine' });
});
