import { describeTable, listTables } from 'mapwright/node';
import { expect, test } from 'vitest';
import { isDatabaseUrl, withoutPassword } from '../../packages/node/src/internal.ts';

test.each([
  ['postgres://u:pw@db.example:5432/shop', 'postgres://u:***@db.example:5432/shop'],
  ['POSTGRES://u:p/w?#@:x@db.example/shop', 'POSTGRES://u:***@db.example/shop'],
  ['postgres://u:p\nw@[::1]:5432/shop', 'postgres://u:***@[::1]:5432/shop'],
  ['postgres://u@corp:pw@db.example', 'postgres://u@corp:***@db.example'],
  ['postgres://:pw@db.example', 'postgres://:***@db.example'],
  ['postgres:/u:pw@db.example', 'postgres:/u:***@db.example'],
  ['postgres://u:pw', 'postgres://u:***'],
  [
    'postgres://db.example?password=p&w=x&sslmode=disable',
    'postgres://db.example?password=***&sslmode=disable',
  ],
  ['postgres://u:pw@db.example?sslpassword=key', 'postgres://u:***@db.example?sslpassword=***'],
  ['host=db.example password=p w', 'host=db.example password=***'],
  ["unknown command 'mysql://u:pw@db.example'", "unknown command 'mysql://u:***@db.example'"],
  ['postgress//u:pw@db.example/shop', 'postgress//u:***@db.example/shop'],
  ['u:pw@db.example/shop', 'u:***@db.example/shop'],
])('%j is shown as %j', (text, shown) => {
  expect(withoutPassword(text)).toBe(shown);
});

test.each([
  'postgres://u@db.example:5432/shop',
  'postgres://db.example:5432/shop?sslmode=disable',
  'postgres://[::1]:5432/shop',
  'sqlite:C:\\data\\a@b.db',
  'sqlite:a@b.db',
  'C:\\data\\a@b.csv',
  'line 3: write to ops@example.com',
  'orders.csv',
])('%j has no password to mask', (text) => {
  expect(withoutPassword(text)).toBe(text);
});

test('a database is told from a file by its scheme', () => {
  const urls = ['sqlite:a.db', 'DuckDB:a', 'postgres://db.example', 'postgresql://db.example'];
  const files = ['a.db', 'sqlite', 'sqlite.csv', 'C:\\sqlite:a', ''];
  expect([...urls, ...files].filter(isDatabaseUrl)).toEqual(urls);
});

test.each([
  [{ tabel: 'a' }, 'tabel'],
  [{ table: 1 }, 'table'],
  [{ sampleSize: -1 }, 'from 0 to 100,000'],
  [{ sampleSize: 100_001 }, 'from 0 to 100,000'],
  [{ sampleSize: '1; --' }, 'from 0 to 100,000'],
  ['orders', 'the options must be an object'],
])('the options %j are a TypeError', async (options, message) => {
  const call = describeTable('sqlite:a.db', options as never);
  await expect(call).rejects.toThrow(TypeError);
  await expect(call).rejects.toThrow(message);
});

test('a URL that is not text is a TypeError', async () => {
  await expect(listTables(undefined as never)).rejects.toThrow(TypeError);
});
