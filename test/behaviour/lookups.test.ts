import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  clone,
  defineMapping,
  InvalidValue,
  map,
  mapAsync,
  MapField,
  mapMany,
  mapManyAsync,
  mapOf,
  patch,
  schemaOf,
  toMap,
  toMapAsync,
  tryMap,
  type TypeLike,
  validate,
} from 'mapwright';
import { batched, cached, Dictionary, lookup } from 'mapwright/lookups';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, brief, issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

const STATES = { O: 'open', C: 'closed' } as const;
const PRIORITIES = new Map([
  [1, 'low'],
  [2, 'high'],
]);
const strict = { strict: true };

class Ticket {
  @MapField({ src: 'st', aliases: ['status'], type: lookup(STATES) }) state?:
    | 'open'
    | 'closed'
    | null;
  @MapField(lookup(PRIORITIES)) priority?: string;
  @MapField([lookup(STATES)]) history?: string[];
}

const holding = (type: TypeLike) => defineMapping({ fields: { code: { type } } });
const read = (code: unknown, type: TypeLike, options = {}): unknown =>
  map({ code }, holding(type), options).code;
const write = (code: unknown, type: TypeLike): unknown =>
  toMap({ code }, { as: holding(type) }).code;
const schemaFor = (type: TypeLike) =>
  schemaOf(type)['~standard'].jsonSchema.input({ target: 'draft-2020-12' });

describe('lookup', () => {
  test('maps both ways, and leaves a decoded value alone', () => {
    const source = { st: 'O', priority: 2, history: ['C', 'O'] };
    const ticket = map(source, Ticket);
    expect({ ...ticket }).toEqual({ state: 'open', priority: 'high', history: ['closed', 'open'] });
    expect(toMap(map(ticket, Ticket))).toEqual(source);
    expect(validate(ticket)).toEqual([]);
    ticket.priority = '2';
    expect(brief(validate(ticket))).toEqual(['not_in_table at priority']);
    expect(issuesOf(() => map(ticket, Ticket))).toEqual(['not_in_table at priority']);
    expect(issuesOf(() => toMap(ticket))).toEqual(['not_in_table at priority']);
  });

  test('tells a miss from a wrong kind, and shows neither value', () => {
    const error = mappingErrorOf(() =>
      map({ st: 's3cret', priority: ['s3cret'], history: [NaN] }, Ticket),
    );
    expect(brief(error.issues)).toEqual([
      'not_in_table at st',
      'invalid_type at priority',
      'invalid_type at history.0',
    ]);
    expect(error.message + JSON.stringify(error.issues)).not.toContain('s3cret');
    expect(issuesOf(() => write(5, lookup(STATES)))).toEqual(['invalid_type at code']);
  });

  test('follows a Dictionary after the model is compiled, and writes keys, not aliases', () => {
    const colours = new Dictionary<string, string>();
    const Paint = holding(lookup(colours));
    expect(issuesOf(() => map({ code: 'r' }, Paint))).toEqual(['not_in_table at code']);
    colours.set('R', 'red', { aliases: ['r'] });
    expect(toMap(map({ code: 'r' }, Paint), { as: Paint })).toEqual({ code: 'R' });
    colours.rename('R', 'RD');
    expect(toMap({ code: 'red' }, { as: Paint })).toEqual({ code: 'RD' });
    expect(JSON.stringify(schemaFor(Paint))).toContain('["RD","r"]');
  });

  test('inherited names are plain keys', () => {
    const own = lookup(JSON.parse('{"__proto__": 1, "constructor": 2}') as Record<string, number>);
    expect([read('__proto__', own), read('constructor', own), write(1, own)]).toEqual([
      1,
      2,
      '__proto__',
    ]);
    expect(issuesOf(() => map(['__proto__', 'toString'], [lookup(STATES)]))).toEqual([
      'not_in_table at 0',
      'not_in_table at 1',
    ]);
  });

  test('a number and its text match, unless strict', () => {
    const [byText, byNumber] = [lookup({ 1: 'low', true: 'yes' }), lookup(PRIORITIES)];
    expect([read(1, byText), read(1n, byText), read(true, byText)]).toEqual(['low', 'low', 'yes']);
    expect([read('1', byNumber), read(' 2 ', byNumber)]).toEqual(['low', 'high']);
    expect([write('low', byText), write('low', byNumber)]).toEqual(['1', 1]);
    expect(issuesOf(() => read('01', byNumber))).toEqual(['not_in_table at code']);
    expect(issuesOf(() => read('1', byNumber, strict))).toEqual(['invalid_type at code']);
    expect(issuesOf(() => read(1, byText, strict))).toEqual(['invalid_type at code']);
  });

  test('a bigint key is written as text', () => {
    const type = lookup(new Map([[2n ** 64n, 'big']]));
    expect(write('big', type)).toBe('18446744073709551616');
    expect(read('18446744073709551616', type, strict)).toBe('big');
  });

  test('loose matching comes after every exact form, and not in strict mode', () => {
    const rows: [string | number, string][] = [
      [12, 'number'],
      ['13', 'text'],
      ['Oslo', 'city'],
    ];
    const type = lookup(new Dictionary(rows, { ignoreCase: true, maxDistance: 1 }));
    expect(map(['12', 'OSLO', 'osla'], [type])).toEqual(['number', 'city', 'city']);
    expect(issuesOf(() => map(['Oslo', 'OSLO'], [type], strict))).toEqual(['not_in_table at 1']);
  });

  test('blank text is absent, unless it is a key', () => {
    expect(map({ st: ' ', status: 'C', priority: '' }, Ticket)).toEqual(map({ st: 'C' }, Ticket));
    expect(patch(map({ st: 'O' }, Ticket), { st: '' }).state).toBeNull();
    expect(read('', lookup(STATES, { default: 'open' }))).toBeUndefined();
    expect(issuesOf(() => map({ st: '' }, Ticket, strict))).toEqual(['not_in_table at st']);
    const Flag = holding(lookup({ ' ': false, X: true }));
    expect(patch(map({ code: 'X' }, Flag), { code: ' ' }, { as: Flag })).toEqual({ code: false });
  });

  test('a value under two keys is read but not written', () => {
    const type = lookup({ y: true, yes: true, n: false });
    expect([read('yes', type), write(false, type)]).toEqual([true, 'n']);
    expect(validate({ code: true }, { as: holding(type) })).toEqual([]);
    expect(issuesOf(() => write(true, type))).toEqual(['ambiguous_value at code']);
  });

  test('an object value is shared, and its copy is recognised', () => {
    class Zone {
      @MapField(Number) offset?: number;
    }
    const entry = (offset: number) => {
      const value = { zone: map({ offset }, Zone), since: new Date(0), parts: new Set<unknown>() };
      value.parts.add(value);
      return value;
    };
    const table = { east: entry(3), west: entry(-3) };
    expect(read('west', lookup(table))).toBe(table.west);
    expect(write(clone(table.west), lookup(table))).toBe('west');
    expect(issuesOf(() => write(entry(4), lookup(table)))).toEqual(['not_in_table at code']);
    expect(issuesOf(() => write(/b/, lookup({ a: /a/ })))).toEqual(['not_in_table at code']);
  });

  test('is the key type of a Map', () => {
    const type = mapOf(lookup(PRIORITIES), Number);
    expect(map({ 2: 40 }, type, strict)).toEqual(new Map([['high', 40]]));
    expect(write(new Map([['high', 40]]), type)).toEqual({ 2: 40 });
  });

  test('default answers a miss, and is written only if it has a key', () => {
    const type = lookup(STATES, { default: 'other' });
    expect([read('?', type), read('?', lookup(STATES, { default: null }))]).toEqual([
      'other',
      null,
    ]);
    expect(issuesOf(() => read({}, type))).toEqual(['invalid_type at code']);
    expect(validate({ code: 'other' }, { as: holding(type) })).toEqual([]);
    expect(() => write('other', type)).toThrow('the default needs a key of its own');
    expect(write('open', lookup(STATES, { default: 'open' }))).toBe('O');
  });

  test("onMissing: 'keep' and 'omit'", () => {
    const keeping = lookup(STATES, { onMissing: 'keep' });
    expect([read('?', keeping), write('?', keeping), write('open', keeping)]).toEqual([
      '?',
      '?',
      'O',
    ]);
    const Omitting = defineMapping({
      fields: { code: { type: lookup(STATES, { onMissing: 'omit' }), default: 'open' } },
    });
    expect(map({ code: '?' }, Omitting)).toEqual({ code: 'open' });
  });

  test('an onMissing function may answer, decline, refuse or wait', async () => {
    const onMissing = (key: unknown, context: Record<string, string>) => {
      if (key === '!') throw new InvalidValue('is retired', { code: 'retired' });
      return context[String(key)];
    };
    const options = { context: { H: 'held' } };
    const waiting = [
      lookup(STATES, { onMissing: async (key, context) => onMissing(key, context) }),
    ];
    expect(map(['H', '?'], [lookup(STATES, { onMissing, default: 'other' })], options)).toEqual([
      'held',
      'other',
    ]);
    const issues = ['not_in_table at 0', 'retired at 1'];
    expect(issuesOf(() => map(['?', '!'], [lookup(STATES, { onMissing })], options))).toEqual(
      issues,
    );
    expect(await asyncIssuesOf(mapAsync(['?', '!'], waiting, options))).toEqual(issues);
    expect(await mapAsync(['O', 'H'], waiting, options)).toEqual(['open', 'held']);
    expect(() => map(['H'], waiting, options)).toThrow(/onMissing.*mapAsync/);
  });

  test.each<[TypeLike, object, unknown[]]>([
    [lookup(STATES), { enum: ['O', 'C'] }, ['O']],
    [lookup(PRIORITIES), { enum: [1, 2] }, [1]],
    [lookup(PRIORITIES, { default: 'low' }), { type: 'number' }, [1, 7]],
    [
      lookup(new Dictionary([['O', 1, 'opened']], { ignoreCase: true })),
      { enum: ['O', 'opened'] },
      ['O', 'opened'],
    ],
    [
      lookup(
        new Map<boolean | number, string>([
          [true, 'on'],
          [0, 'off'],
        ]),
        { onMissing: 'keep' },
      ),
      { type: ['boolean', 'number'] },
      [1, 7, true],
    ],
    [lookup(new Dictionary()), { not: {} }, []],
  ])('the JSON Schema describes what strict mapping accepts (%#)', (type, schema, accepted) => {
    const codes = ['O', 'o', 'opened', '', '1', 1, 7, true, {}];
    expect(schemaFor([type]).items).toEqual(schema);
    expect(codes.filter((code) => tryMap([code], [type], strict).ok)).toEqual(accepted);
  });

  test.each<[TypeLike, string]>([
    [lookup(['a'] as never), 'expected a Dictionary, a Map or a plain object, got array'],
    [lookup(new Map()), 'the table is empty'],
    [
      lookup(new Map([[null as never, 1]])),
      'a key must be a string, number, boolean or bigint, got null',
    ],
    [lookup(STATES, { onMissing: 'skip' as never }), 'onMissing must be a function or one of'],
    [lookup(STATES, { onMissing: 'keep', default: 1 }), 'default would never be used'],
  ])('a mistake names its field (%#)', (type, mistake) => {
    expect(mistakesOf(() => read('a', type)).join()).toMatch(
      new RegExp(`code: lookup: ${mistake}`),
    );
  });
});

/** A table of names that notes the keys of each query. */
function directory(noun: string) {
  const queries: number[][] = [];
  const find = batched(async (ids: number[]) => {
    queries.push(ids);
    await nextTurn();
    return ids.map((id) =>
      id < 0 ? new InvalidValue('is unknown', { code: 'no_row' }) : `${noun} ${id}`,
    );
  });
  return { queries, find };
}

const loadedBy = (transformer: (id: number) => unknown) =>
  defineMapping({ fields: { id: { type: Number, transformer } } });
const records = (...ids: unknown[]) => ids.map((id) => ({ id }));

describe('cached', () => {
  test('works in a sync call, where each record has a new Date', () => {
    const year = cached((date: Date) => date.getUTCFullYear());
    class Visit {
      @MapField({ type: Date, transformer: year }) year?: number;
    }
    const visits = mapMany([{ year: '2031-04-02' }, { year: '2031-04-02T00:00:00Z' }], Visit);
    expect(visits.map((visit) => visit.year)).toEqual([2031, 2031]);
    expect(year.stats).toEqual({ hits: 1, misses: 1 });
  });

  test('the key may draw on the source and the context', () => {
    const label = cached((id: number, _source, _target, shop: string) => `${shop} ${id}`, {
      key: (id, _source, _target, shop: string) => [shop, id],
    });
    const ids = ['north', 'south', 'north'].map(
      (context) => map({ id: 1 }, loadedBy(label), { context }).id,
    );
    expect(ids).toEqual(['north 1', 'south 1', 'north 1']);
    expect([label.peek(['south', 1]), label.stats.hits]).toEqual(['south 1', 1]);
  });

  test('a sync call refuses an async function, warm or not', async () => {
    const Row = loadedBy(cached((id: number) => nextTurn(id)));
    await mapAsync({ id: 1 }, Row);
    expect(() => map({ id: 1 }, Row)).toThrow('mapAsync');
  });
});

describe('batched', () => {
  test('makes one query for each field, through nested lists', async () => {
    const [buyers, depots, products, makers] = ['buyer', 'depot', 'product', 'maker'].map(
      directory,
    );
    class Line {
      @MapField({ type: Number, transformer: products!.find }) product?: string;
      @MapField({ type: Number, transformer: makers!.find }) maker?: string;
    }
    class Order {
      @MapField({ type: Number, transformer: buyers!.find }) buyer?: string;
      @MapField([[Line]]) parcels?: Line[][];
      @MapField({ type: Number, transformer: depots!.find }) depot?: string;
    }
    const sources = Array.from({ length: 300 }, (_, at) => ({
      buyer: String(at % 3),
      parcels: [
        [{ product: at % 2, maker: 5 }],
        [
          { product: 2, maker: 6 },
          { product: 0, maker: 5 },
        ],
      ],
      depot: 9,
    }));
    const orders = await mapManyAsync(sources, Order);
    expect(orders[299]).toMatchObject({
      buyer: 'buyer 2',
      parcels: [[{ product: 'product 1', maker: 'maker 5' }], [{ maker: 'maker 6' }, {}]],
      depot: 'depot 9',
    });
    const sorted = [buyers, products, makers, depots].map((each) =>
      each!.queries.map((ids) => ids.sort((a, b) => a - b)),
    );
    expect(sorted).toEqual([[[0, 1, 2]], [[0, 1, 2]], [[5, 6]], [[9]]]);
  });

  test('records that do not wait for an earlier field go ahead in a query of their own', async () => {
    const [buyers, depots] = [directory('buyer'), directory('depot')];
    const Order = defineMapping({
      fields: {
        buyer: { type: Number, transformer: buyers.find },
        depot: { type: Number, transformer: depots.find },
      },
    });
    await mapManyAsync([{ buyer: 1, depot: 1 }, { depot: 2 }, { buyer: 2, depot: 3 }], Order);
    expect([buyers.queries, depots.queries]).toEqual([[[1, 2]], [[2], [1, 3]]]);
  });

  test('remembers nothing between calls, and concurrency bounds a query', async () => {
    const { queries, find } = directory('row');
    await mapManyAsync(records(1, 2, 1, null, 3), loadedBy(find));
    await mapManyAsync(records(1, 2, 3), loadedBy(find), { concurrency: 2 });
    expect(queries).toEqual([[1, 2, 3], [1, 2], [3]]);
  });

  test('failures are issues at their own records', async () => {
    const Row = loadedBy(directory('row').find);
    expect(await asyncIssuesOf(mapManyAsync(records(1, -1, 'x'), Row))).toEqual([
      'no_row at 1.id',
      'invalid_type at 2.id',
    ]);
    const Short = loadedBy(batched((ids: number[]) => ids.slice(1)));
    await expect(mapManyAsync(records(1, 2), Short)).rejects.toThrow(
      '[0].id: the batch function returned 1 result(s) for 2 key(s)',
    );
  });

  test('calls with different contexts share no query', async () => {
    const find = batched((ids: number[], shop: string) => ids.map(() => `${shop} ${ids.join()}`));
    const Row = loadedBy(find);
    const [north, south] = await Promise.all([
      mapManyAsync(records(1, 2), Row, { context: 'north' }),
      mapManyAsync(records(1), Row, { context: 'south' }),
    ]);
    expect([north, south]).toEqual([records('north 1,2', 'north 1,2'), records('south 1')]);
    expect(() => cached(find)).toThrow('key option');
  });

  test('inside cached, only the misses are queried', async () => {
    const { queries, find } = directory('row');
    const row = cached(find);
    await row.warm([1, 2]);
    row.delete(2);
    const rows = await mapManyAsync(records(1, 2, 3, 3), loadedBy(row));
    expect(rows).toEqual(records('row 1', 'row 2', 'row 3', 'row 3'));
    expect(queries).toEqual([
      [1, 2],
      [2, 3],
    ]);
  });
});

test('a batched reverser gets the context, and keeps contexts apart', async () => {
  const codeOf = batched((names: string[], tenant: string) =>
    names.map((name) => `${tenant}/${name}`),
  );
  const as = defineMapping({ fields: { name: { transformer: String, reverser: codeOf } } });
  const written = ['north', 'south'].map((context) => toMapAsync({ name: 'a' }, { as, context }));
  expect(await Promise.all(written)).toEqual([{ name: 'north/a' }, { name: 'south/a' }]);
});
