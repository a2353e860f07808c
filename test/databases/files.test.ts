import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeTable, listTables } from 'mapwright/node';
import { describe, expect, test } from 'vitest';
import { DRIVERS, requireDriver } from './support/drivers.ts';
import { ENGINES, failureOf, newPath, pathOf, readBack, type TypeCase } from './support/engines.ts';

const PENS = 'CREATE TABLE pens (id INTEGER); INSERT INTO pens VALUES (1);';

describe.each([
  ['sqlite', 'duckdb'],
  ['duckdb', 'sqlite'],
] as const)('%s', (engine, other) => {
  test('reading changes no byte and leaves no file', async () => {
    const folder = newPath();
    mkdirSync(folder);
    const url = await ENGINES[engine](PENS, join(folder, 'shop.db'));
    const before = readFileSync(pathOf(url));
    await describeTable(url);
    expect(readFileSync(pathOf(url)).equals(before)).toBe(true);
    expect(readdirSync(folder)).toEqual(['shop.db']);
  });

  test('a path may be relative, or escaped after //', async () => {
    const path = pathOf(await ENGINES[engine](PENS, newPath(`${engine} 100% ü#.db`)));
    for (const rest of [path, relative('.', path), `//${pathToFileURL(path).pathname}`])
      expect(await listTables(`${engine}:${rest}`)).toEqual(['pens']);
  });

  test('what is not its kind of file is refused, and none is made', async () => {
    const [missing, text] = [newPath(), newPath()];
    writeFileSync(text, 'id,name\n1,pen\n'.repeat(20));
    const reasonFor = async (path: string) => (await failureOf(`${engine}:${path}`)).message;
    expect(await reasonFor(missing)).toContain(`there is no file ${missing}`);
    expect(existsSync(missing)).toBe(false);
    expect(await reasonFor('')).toContain('the URL names no file');
    expect(await reasonFor(':memory:')).toContain('there is no file');
    expect(await reasonFor(newPath('.'))).toContain('is not a file');
    expect(await reasonFor(text)).toMatch(/is not a \w+ database$/);
    expect(await reasonFor(pathOf(await ENGINES[other](PENS)))).toContain(`the URL with ${other}:`);
  });
});

describe('sqlite', () => {
  const Database = requireDriver('better-sqlite3');

  test('a value is read as it is stored, whatever its column declares', async () => {
    const cases: TypeCase[] = [
      ['INTEGER', "'n/a'", 'integer', 'n/a'],
      ['UNSIGNED BIG INT', '1', 'integer', 1],
      ['FLOATING POINT', '1.5', 'number', 1.5],
      ['REAL', '9e999', 'number', 'Infinity'],
      ['BOOLEAN', '2', 'boolean', 2],
      ['DATETIME', '1936000000', 'datetime', 1_936_000_000],
      ['BLOB', "x'00ff'", 'unknown', 'AP8='],
      ['', '5', 'unknown', 5],
    ];
    expect(await readBack('sqlite', cases)).toEqual(cases);
  });

  test('generated columns are read, and internal tables and columns are not', async () => {
    const url = await ENGINES.sqlite(`
      CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, twice INTEGER AS (id * 2));
      INSERT INTO t (id) VALUES (4);
      CREATE VIRTUAL TABLE words USING fts5(body)`);
    expect(await listTables(url)).toEqual(['t', 'words']);
    expect((await describeTable(url, { table: 't' })).fields[1]!.samples).toEqual([8]);
    expect((await describeTable(url, { table: 'words' })).fields).toMatchObject([{ name: 'body' }]);
  });

  test('rows that are still in the write-ahead log are read', async () => {
    const path = newPath();
    const writer = new Database(path).exec(`PRAGMA journal_mode = WAL; ${PENS}`);
    expect((await describeTable(`sqlite:${path}`)).fields[0]!.samples).toEqual([1]);
    writer.close();
  });

  test("the application's own connection keeps its lock", async () => {
    const url = await ENGINES.sqlite(PENS);
    const writer = new Database(pathOf(url)).exec('BEGIN IMMEDIATE');
    await describeTable(url);
    const write =
      "require('better-sqlite3')(process.argv[1], { timeout: 0 }).exec('BEGIN IMMEDIATE')";
    const rival = spawnSync(process.execPath, ['-e', write, pathOf(url)], { cwd: DRIVERS });
    writer.close();
    expect(String(rival.stderr)).toContain('database is locked');
  });
});

describe('duckdb', () => {
  test('its own types', async () => {
    const cases: TypeCase[] = [
      ['HUGEINT', `${2n ** 100n}`, 'integer', `${2n ** 100n}`],
      ['UTINYINT', '255', 'integer', 255],
      [
        'TIMESTAMP_NS',
        "'2031-05-06 07:08:09.123456789'",
        'datetime',
        '2031-05-06T07:08:09.123456789',
      ],
      [
        'STRUCT(a INTEGER, b DATE)',
        "{ a: 1, b: '2031-05-06' }",
        'unknown',
        { a: 1, b: '2031-05-06' },
      ],
      ['MAP(TEXT, INTEGER)', "MAP { 'a': 1 }", 'unknown', { a: 1 }],
      ['DOUBLE[2]', "[1.5, 'NaN'::DOUBLE]", 'unknown', [1.5, 'NaN']],
    ];
    expect(await readBack('duckdb', cases)).toEqual(cases);
  });

  test('a schema may have the name of the file', async () => {
    const sql = 'CREATE SCHEMA sales; CREATE TABLE sales.sales.t AS SELECT 1 AS id';
    const url = await ENGINES.duckdb(sql, newPath('sales.duckdb'));
    expect(await describeTable(url)).toMatchObject({ name: 'sales.t', fields: [{ samples: [1] }] });
  });

  test('a view over a local file is read', async () => {
    const file = newPath('pens.parquet');
    const url = await ENGINES.duckdb(
      `COPY (SELECT 7 AS id) TO '${file}'; CREATE VIEW pens AS FROM '${file}'`,
    );
    expect((await describeTable(url)).fields[0]!.samples).toEqual([7]);
  });

  test('a view cannot write, or load an extension', async () => {
    const url = await ENGINES.duckdb(`
      CREATE SEQUENCE ids; CREATE VIEW counter AS SELECT nextval('ids');
      CREATE VIEW loading AS SELECT current_setting('autoload_known_extensions')`);
    expect((await failureOf(url, { table: 'counter' })).message).toContain('read-only');
    expect((await describeTable(url, { table: 'loading' })).fields[0]!.samples).toEqual([false]);
  });
});
