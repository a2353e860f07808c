import { once } from 'node:events';
import { type AddressInfo, connect, createServer } from 'node:net';
import { DatabaseError } from 'mapwright/node';
import { afterAll, beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import { requireDriver } from './support/drivers.ts';
import { ADDRESS, ENGINES, pathOf } from './support/engines.ts';

const LIMITS = '../../packages/node/src/databases/connection.ts';

// A second copy of the code, with shorter limits. Its errors must still be the first copy's.
let describeTable: typeof import('mapwright/node').describeTable;
beforeAll(async () => {
  vi.resetModules();
  vi.doMock(LIMITS, async (original) => ({
    ...(await original<object>()),
    CONNECT_SECONDS: 1,
    QUERY_SECONDS: 2,
  }));
  ({ describeTable } = await import('../../packages/node/src/databases/describe-table.ts'));
});
afterAll(() => {
  vi.doUnmock(LIMITS);
  vi.resetModules();
});

async function reasonFor(url: string) {
  const error = await describeTable(url).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DatabaseError);
  return error.message;
}

const ENDLESS = `CREATE VIEW v AS
  WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) AS total FROM n`;

test.each(['sqlite', 'duckdb'] as const)('an endless view in %s is stopped', async (engine) => {
  const url = await ENGINES[engine](ENDLESS);
  let ticks = 0;
  const timer = setInterval(() => ticks++, 10);
  onTestFinished(() => clearInterval(timer));
  expect(await reasonFor(url)).toMatch(/: a query took more than \d+ s$/);
  expect(ticks).toBeGreaterThan(0);
});

test('a slow view in PostgreSQL is stopped by the server', async () => {
  const url = await ENGINES.postgres('CREATE VIEW v AS SELECT pg_sleep(600)::text AS nap');
  expect(await reasonFor(url)).toContain('statement timeout');
});

test('a lock in SQLite is given up', async () => {
  const url = await ENGINES.sqlite('CREATE TABLE t (id INT)');
  const holder = new (requireDriver('better-sqlite3'))(pathOf(url)).exec('BEGIN EXCLUSIVE');
  onTestFinished(() => void holder.close());
  expect(await reasonFor(url)).toContain('database is locked');
});

test('a lock in PostgreSQL is given up', async () => {
  const url = await ENGINES.postgres('CREATE TABLE t (id INT)');
  const holder = new (requireDriver('pg').Client)(url);
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query('BEGIN; LOCK TABLE t');
  expect(await reasonFor(url)).toContain('lock timeout');
});

test('a server that falls silent in a query is given up', async () => {
  const url = await ENGINES.postgres('CREATE TABLE t (id INT)');
  const relay = createServer((client) => {
    const server = connect(inject('postgres').port, '127.0.0.1');
    server.on('error', () => {}).pipe(client);
    client.on('error', () => {}).on('close', () => server.destroy());
    client.on('data', (bytes) => bytes.includes('LIMIT') || server.write(bytes));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void relay.close());
  const address = `127.0.0.1:${(relay.address() as AddressInfo).port}`;
  expect(await reasonFor(url.replace(ADDRESS, address))).toContain('Query read timeout');
});

test('a view in SQLite gives the samples of its table, however many', async () => {
  const url = await ENGINES.sqlite(`
    CREATE TABLE t (id INTEGER, bytes BLOB, price REAL, note TEXT);
    WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1000)
    INSERT INTO t SELECT 9007199254740993 + i, randomblob(2000), i / 8.0, nullif(i, 2) FROM n;
    CREATE VIEW v AS SELECT * FROM t;
    CREATE VIEW broken AS SELECT json('{' || id) FROM t`);
  const fieldsOf = async (table: string) => (await describeTable(url, { table })).fields;
  expect(await fieldsOf('v')).toEqual(await fieldsOf('t'));
  await expect(fieldsOf('broken')).rejects.toThrow(/: malformed JSON$/);
});
