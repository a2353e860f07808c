import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { inspect } from 'node:util';
import { describeTable, listTables } from 'mapwright/node';
import { beforeAll, expect, inject, onTestFinished, test, vi } from 'vitest';
import {
  ADDRESS,
  ENGINES,
  failureOf,
  readBack,
  runInPostgres,
  type TypeCase,
} from './support/engines.ts';

const PASSWORD = 'Kq7/@#?& 5%zzVw';
const ESCAPED = encodeURIComponent(PASSWORD);
const { port, socketFolder } = inject('postgres');

let owner: string;
let database: string;
beforeAll(async () => {
  owner = await ENGINES.postgres(`
    CREATE ROLE reader LOGIN PASSWORD '${PASSWORD}';
    CREATE TABLE pens (gone INTEGER, id INTEGER); ALTER TABLE pens DROP gone;
    INSERT INTO pens VALUES (1); GRANT SELECT ON pens TO reader;
    CREATE TABLE wages (amount INTEGER);
    CREATE FUNCTION wipe() RETURNS INTEGER LANGUAGE sql AS 'DELETE FROM pens RETURNING id';
    CREATE VIEW wiping AS SELECT wipe();
    CREATE VIEW leaving AS SELECT pg_terminate_backend(pg_backend_pid())`);
  database = new URL(owner).pathname.slice(1);
});

/** A port of the test's own, on which no PostgreSQL answers. */
async function listen(onConnection: (socket: Socket) => void): Promise<string> {
  const server = createServer(onConnection);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

test('its own types, whatever the settings of the database', async () => {
  const cases: TypeCase[] = [
    ['DATE', "'2031-05-06'", 'date', '2031-05-06'],
    ['TIMESTAMPTZ', "'2031-05-06 07:00Z'", 'datetime', '2031-05-06T07:00:00Z'],
    ['TIMESTAMP', "'infinity'", 'datetime', 'infinity'],
    ['MONEY', '1234.5', 'number', '1234.50'],
    ['INET', "'192.0.2.1'", 'string', '192.0.2.1'],
    ['CIDR', "'192.0.2.0/24'", 'string', '192.0.2.0/24'],
    ['JSONB', `'{"id": 9007199254740993}'`, 'unknown', { id: '9007199254740993' }],
    ['stock', '3', 'integer', 3],
    ['pair', "(1, 'x')", 'unknown', { a: 1, b: 'x' }],
    ['INT4RANGE', "'[1,3)'", 'unknown', '[1,3)'],
  ];
  const before = `
    CREATE DOMAIN amount AS INTEGER; CREATE DOMAIN stock AS amount; CREATE TYPE pair AS (a INT, b TEXT);
    DO $$ BEGIN
      EXECUTE format('ALTER DATABASE %I SET DateStyle = German', current_database());
      EXECUTE format('ALTER DATABASE %I SET TimeZone = Japan', current_database());
    END $$;`;
  expect(await readBack('postgres', cases, before)).toEqual(cases);
});

test('a view cannot write', async () => {
  expect((await failureOf(owner, { table: 'wiping' })).message).toContain('read-only transaction');
  expect(await runInPostgres(owner, 'SELECT * FROM pens')).toEqual([{ id: 1 }]);
});

test('a lost connection is an error', async () => {
  expect((await failureOf(owner, { table: 'leaving' })).message).toContain(
    'terminating connection',
  );
});

test('no connection is left open, after a failure either', async () => {
  await describeTable(owner, { table: 'pens' });
  await failureOf(owner, { table: 'nothing' });
  const others =
    'SELECT pid FROM pg_stat_activity WHERE usename IS NOT NULL AND datname = current_database() AND pid <> pg_backend_pid()';
  await expect.poll(() => runInPostgres(owner, others), { timeout: 10_000 }).toEqual([]);
});

test.each([
  `postgresql://reader:${ESCAPED}@${ADDRESS}/DB`,
  `postgres://reader:${ESCAPED}@${ADDRESS}/DB?application_name=my tool`,
  `postgres://${ADDRESS}/DB?user=reader&password=${ESCAPED}`,
  `postgres://reader:${ESCAPED}@/DB?host=${socketFolder}&port=${port}`,
])('a user who may only read gets in with URL %#', async (url) => {
  const { fields } = await describeTable(url.replace('/DB', `/${database}`), { table: 'pens' });
  expect(fields).toEqual([{ name: 'id', type: 'integer', required: false, samples: [1] }]);
});

test('the password may be in PGPASSWORD', async () => {
  const url = `postgres://reader@${ADDRESS}/${database}`;
  expect((await failureOf(url)).message).toContain('the server asks for a password');
  vi.stubEnv('PGPASSWORD', PASSWORD);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await listTables(url)).toContain('pens');
});

test('a refusal names the database, without the password', async () => {
  const url = `postgres://reader:${ESCAPED}@${ADDRESS}/${database}`;
  expect((await failureOf(url, { table: 'wages' })).message).toBe(
    `Cannot read postgres://reader:***@${ADDRESS}/${database}: permission denied for table wages`,
  );
});

// Whatever a parser might take for the host in these is the test's own server.
test.each([
  [`postgres://reader:Kq7Vw@${ADDRESS}/postgres`, 'password authentication failed'],
  [`postgres://reader:Kq7@Vw@${ADDRESS}/postgres`, 'password authentication failed'],
  [
    `postgres://${ADDRESS}/postgres?user=reader&password=Kq7&z=Vw`,
    'password authentication failed',
  ],
  [`postgres://${ADDRESS}/postgres?user=reader&pass%77ord=Kq7Vw`, 'password authentication failed'],
  [`postgres://Kq7Vw@${ADDRESS}/postgres?password=Kq7Vw`, 'for user "***"', 'Kq7Vw@'],
  [`postgres://${ADDRESS}/Kq7Vw@${ADDRESS}/postgres`, 'write / as %2F'],
  [`postgres://${ADDRESS}?Kq7Vw@${ADDRESS}/postgres`, 'write / as %2F'],
  [`postgres://${ADDRESS}#Kq7Vw@${ADDRESS}/postgres`, 'write / as %2F'],
  [`postgres://reader:Kq7%ffVw@${ADDRESS}/postgres`, 'the URL is not like'],
  [`postgres://reader:Kq7Vw@${ADDRESS}x/postgres`, 'the URL is not like'],
  [`postgres:reader:Kq7Vw@${ADDRESS}/postgres`, 'the URL is not like'],
  [`postgres://reader:Kq7Vw@${ADDRESS}/postgres?connect_timeout=soon`, 'connect_timeout must be'],
  [`postgres://reader:Kq7Vw@${ADDRESS}/postgres?ssl=true`, 'does not support SSL'],
  [`mysql://reader:Kq7Vw@${ADDRESS}/postgres`, 'must begin with sqlite:'],
  [`port=${port} password=Kq7Vw`, 'must begin with sqlite:'],
])('no part of the error of bad URL %# has the password', async (url, reason, userName = '') => {
  const error = await failureOf(url);
  expect(error.message).toContain(reason);
  const shown = inspect(error, { showHidden: true, depth: null }).replaceAll(userName, '');
  expect(shown).not.toMatch(/Kq7|Vw/);
});

test('a server that hangs up is an error', async () => {
  const address = await listen((socket) => socket.resume().end());
  expect((await failureOf(`postgres://reader:Kq7Vw@${address}/shop`)).message).toBe(
    `Cannot read postgres://reader:***@${address}/shop: Connection terminated unexpectedly`,
  );
});

test('a server that stays silent is given up', async () => {
  const address = await listen((socket) => socket.resume());
  const { message } = await failureOf(`postgres://reader@${address}/shop?connect_timeout=1`);
  expect(message).toMatch(/: no answer within 1 s$/);
});
