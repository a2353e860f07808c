import { type Inference, inferMapping } from 'mapwright/infer';
import { describeTable, listTables } from 'mapwright/node';
import { beforeAll, describe, expect, test } from 'vitest';
import { ENGINES, failureOf, readBack, type TypeCase } from './support/engines.ts';

const ODD_NAMES = [
  'a"b',
  "it's",
  'x"; DROP TABLE orders; --',
  'a.b',
  'select',
  '$1 ?',
  'größe\n名',
];
const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

const SHOP = `
  CREATE TABLE orders (id INTEGER PRIMARY KEY, zip TEXT NOT NULL, note TEXT);
  INSERT INTO orders VALUES (1, '01067', NULL), (2, '00501', 'gift');
  CREATE TABLE drafts (id INTEGER NOT NULL, due DATE);
  CREATE VIEW gifts AS SELECT id FROM orders WHERE note = 'gift';
  CREATE TABLE many (n INTEGER);
  INSERT INTO many VALUES ${Array.from({ length: 1001 }, (_, n) => `(${n})`).join()}`;

const SHARED_TYPES: TypeCase[] = [
  ['TEXT', `'007 "x"'`, 'string', '007 "x"'],
  ['VARCHAR(9)', "''", 'string', ''],
  ['SMALLINT', '-7', 'integer', -7],
  ['BIGINT', '9007199254740991', 'integer', 9_007_199_254_740_991],
  ['BIGINT', '9007199254740993', 'integer', '9007199254740993'],
  ['DOUBLE PRECISION', '0.30000000000000004', 'number', 0.1 + 0.2],
  ['DECIMAL(9, 2)', '12.25', 'number', '12.25'],
  ['BOOLEAN', 'TRUE', 'boolean', true],
  ['BOOLEAN', 'FALSE', 'boolean', false],
  ['DATE', "'2031-05-06'", 'date', '2031-05-06'],
  ['TIMESTAMP', "'2031-05-06 07:08:09.123456'", 'datetime', '2031-05-06T07:08:09.123456'],
  ['TIME', "'07:08:09'", 'string', '07:08:09'],
];

describe.each(['sqlite', 'duckdb', 'postgres'] as const)('%s', (engine) => {
  let shop: string;
  beforeAll(async () => void (shop = await ENGINES[engine](SHOP)));

  test('lists tables and views', async () => {
    expect(await listTables(shop)).toEqual(['drafts', 'gifts', 'many', 'orders']);
  });

  test('gives columns and samples', async () => {
    expect(await describeTable(shop, { table: 'orders' })).toEqual({
      name: 'orders',
      fields: [
        { name: 'id', type: 'integer', required: true, samples: [1, 2] },
        { name: 'zip', type: 'string', required: true, samples: ['01067', '00501'] },
        { name: 'note', type: 'string', required: false, samples: [null, 'gift'] },
      ],
    });
  });

  test('an empty table still has its columns', async () => {
    expect((await describeTable(shop, { table: 'drafts' })).fields).toEqual([
      { name: 'id', type: 'integer', required: true, samples: [] },
      { name: 'due', type: 'date', required: false, samples: [] },
    ]);
  });

  test('inferMapping takes a table on either side, an empty one too', async () => {
    const [orders, drafts] = [
      { schemaDefinition: await describeTable(shop, { table: 'orders' }) },
      { schemaDefinition: await describeTable(shop, { table: 'drafts' }) },
    ];
    const csv = { csvText: 'ID,Zip,Due\n1,01067,2031-05-06\n2,00501,2031-05-07' };
    const pairsOf = ({ mappings }: Inference) =>
      mappings.map((one) => `${one.source}>${one.target}`).sort();
    expect(pairsOf(inferMapping(orders, csv))).toEqual(['id>ID', 'zip>Zip']);
    expect(pairsOf(inferMapping(csv, drafts))).toEqual(['Due>due', 'ID>id']);
  });

  test('reads a view, named in any case', async () => {
    expect(await describeTable(shop, { table: 'GIFTS' })).toMatchObject({
      name: 'gifts',
      fields: [{ name: 'id', type: 'integer', samples: [2] }],
    });
  });

  test.each([
    [undefined, 1000],
    [0, 0],
    [3, 3],
    [100_000, 1001],
  ])('samples: %s reads %i rows', async (samples, count) => {
    const { fields } = await describeTable(shop, { table: 'many', sampleSize: samples });
    expect(fields[0]!.samples).toEqual(Array.from({ length: count }, (_, n) => n));
  });

  test('values are exact and ready for JSON', async () => {
    expect(await readBack(engine, SHARED_TYPES)).toEqual(SHARED_TYPES);
  });

  test('odd names are only names', async () => {
    const columns = [...ODD_NAMES, '__proto__'];
    const script = ODD_NAMES.map(quoted).map(
      (table) => `
        CREATE TABLE ${table} (${columns.map((name) => `${quoted(name)} INTEGER`).join()});
        INSERT INTO ${table} VALUES (${[...columns.keys()].join()});`,
    );
    const url = await ENGINES[engine](`${script.join('')} CREATE TABLE orders (id INTEGER)`);
    for (const table of ODD_NAMES) {
      expect(await describeTable(url, { table })).toMatchObject({
        name: table,
        fields: columns.map((name, at) => ({ name, samples: [at] })),
      });
    }
    expect(await listTables(url)).toEqual([...ODD_NAMES, 'orders'].sort());
  });

  test.each([
    [undefined, 'name one of its tables: "drafts", "gifts", "many", "orders"'],
    ['order', /there is no table "order".*did you mean.*orders/i],
    [
      'orders; DELETE FROM orders',
      'there is no table "orders; DELETE FROM orders"; it has "drafts"',
    ],
  ])('the table %s is refused', async (table, message) => {
    expect((await failureOf(shop, { table })).message).toMatch(message);
  });

  test('the only table needs no name, and no table is an error', async () => {
    const one = await ENGINES[engine]('CREATE TABLE pens (id INTEGER)');
    expect((await describeTable(one)).name).toBe('pens');
    const none = await ENGINES[engine]('SELECT 1');
    expect(await listTables(none)).toEqual([]);
    expect((await failureOf(none)).message).toMatch(/: it has no tables$/);
  });
});

describe.each([
  ['duckdb', 'main'],
  ['postgres', 'public'],
] as const)('%s', (engine, usual) => {
  test('tables outside the usual schema are named with theirs', async () => {
    const url = await ENGINES[engine](`
      CREATE SCHEMA a; CREATE SCHEMA b;
      CREATE TABLE t (plain INTEGER); CREATE TABLE a.t (in_a INTEGER);
      CREATE TABLE a.u (in_a INTEGER); CREATE TABLE b.u (in_b INTEGER);
      CREATE TABLE "b.u" (dotted INTEGER)`);
    const columnOf = async (table: string) => (await describeTable(url, { table })).fields[0]!.name;
    const tables = await listTables(url);
    expect(tables).toEqual(['"b"."u"', `"${usual}"."b.u"`, 'a.t', 'a.u', 't']);
    const columns = [];
    for (const table of [...tables, `${usual}.t`]) columns.push(await columnOf(table));
    expect(columns).toEqual(['in_b', 'dotted', 'in_a', 'in_a', 'plain', 'plain']);
    expect((await failureOf(url, { table: 'u' })).message).toContain('could be any of');
  });

  test('zones, long decimals and JSON lose nothing', async () => {
    const id = '0b0e6f0c-3d5e-4a57-9c1d-2f6f1f6a7b8c';
    const cases: TypeCase[] = [
      ['TIMESTAMPTZ', "'2031-05-06 07:08:09+02'", 'datetime', '2031-05-06T05:08:09Z'],
      ['DECIMAL(30, 10)', '12345678901234567890.5', 'number', '12345678901234567890.5000000000'],
      ['REAL', '0.1', 'number', 0.1],
      ['DOUBLE PRECISION', "'-Infinity'", 'number', '-Infinity'],
      ['DOUBLE PRECISION', "'NaN'", 'number', 'NaN'],
      ['UUID', `'${id}'`, 'string', id],
      ['size', "'small'", 'string', 'small'],
      ['BYTEA', `'${'abc'.repeat(30)}'`, 'unknown', 'YWJj'.repeat(30)],
      ['BIGINT[]', 'ARRAY[1, NULL, 9007199254740993]', 'unknown', [1, null, '9007199254740993']],
      ['JSON', `'{"a": [1.5, "2"], "b": 1e400}'`, 'unknown', { a: [1.5, '2'], b: '1e400' }],
      ['INTERVAL', "'2 days'", 'unknown', '2 days'],
    ];
    expect(await readBack(engine, cases, "CREATE TYPE size AS ENUM ('small');")).toEqual(cases);
  });
});
