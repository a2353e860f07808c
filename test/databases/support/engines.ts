import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { DatabaseError, describeTable } from 'mapwright/node';
import { expect, inject } from 'vitest';
import { requireDriver } from './drivers.ts';

const { port, password } = inject('postgres');
export const ADDRESS = `127.0.0.1:${port}`;

export const newPath = (name: string = randomUUID()) => join(inject('folder'), name);
export const pathOf = (url: string) => url.slice(url.indexOf(':') + 1);

export async function runInPostgres(url: string, sql: string) {
  const client = new (requireDriver('pg').Client)(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/** Each makes a new database from a script, and gives its URL. */
export const ENGINES = {
  async sqlite(sql: string, path = newPath()) {
    new (requireDriver('better-sqlite3'))(path).exec(sql).close();
    return `sqlite:${path}`;
  },
  async duckdb(sql: string, path = newPath()) {
    const instance = await requireDriver('@duckdb/node-api').DuckDBInstance.create(path);
    const session = await instance.connect();
    await session.run(sql);
    session.closeSync();
    instance.closeSync();
    return `duckdb:${path}`;
  },
  async postgres(sql: string) {
    const [server, name] = [`postgres://owner:${password}@${ADDRESS}`, randomUUID()];
    await runInPostgres(`${server}/postgres`, `CREATE DATABASE "${name}"`);
    await runInPostgres(`${server}/${name}`, sql);
    return `${server}/${name}`;
  },
};

/** The error of a call that must fail. */
export async function failureOf(...call: Parameters<typeof describeTable>): Promise<Error> {
  const error = await describeTable(...call).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DatabaseError);
  expect(inspect(error, { showHidden: true, depth: null })).not.toContain(password);
  return error;
}

/** A type in SQL, a value in SQL, and the type and the sample that they must give. */
export type TypeCase = readonly [string, string, string, unknown];

/** Stores each case in a column of its own, above a row of nulls, and gives what is read back. */
export async function readBack(engine: keyof typeof ENGINES, cases: TypeCase[], before = '') {
  const url = await ENGINES[engine](`${before}
    CREATE TABLE t (${cases.map(([type], at) => `c${at} ${type}`).join()});
    INSERT INTO t VALUES (${cases.map(([, value]) => value).join()});
    INSERT INTO t (c0) VALUES (NULL)`);
  const { fields } = await describeTable(url, { table: 't' });
  expect(fields.map(({ samples }) => samples[1])).toEqual(cases.map(() => null));
  return fields.map(({ type, samples }, at) => [...cases[at]!.slice(0, 2), type, samples[0]]);
}
