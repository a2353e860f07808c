import type { Connection } from './connection.ts';
import { DatabaseError } from './database-error.ts';
import { openDuckdb } from './duckdb.ts';
import { withoutPassword, withoutPasswordsOf } from './passwords.ts';
import { openPostgres } from './postgres.ts';
import { openSqlite } from './sqlite.ts';

type Open = (url: string) => Promise<Connection>;

const ENGINES = new Map<string, Open>([
  ['sqlite:', openSqlite],
  ['duckdb:', openDuckdb],
  ['postgres:', openPostgres],
  ['postgresql:', openPostgres],
]);

function engineFor(text: string): Open | undefined {
  return ENGINES.get(text.slice(0, text.indexOf(':') + 1).toLowerCase());
}

/** Whether text begins like the URL of a database that can be read, and so is not a file's name. */
export function isDatabaseUrl(text: string): boolean {
  return engineFor(text) !== undefined;
}

function reasonOf(error: unknown): string {
  // A host with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return error.errors.map(reasonOf).join('; ');
  return error instanceof Error ? error.message : String(error);
}

/** Reads from a database and closes it. Every failure leaves through here, without the password. */
export async function withConnection<Result>(
  url: string,
  read: (connection: Connection) => Promise<Result>,
): Promise<Result> {
  const open = engineFor(url);
  // There is no telling where text of an unknown form has its password, so none of it is shown.
  if (!open) {
    throw new DatabaseError(
      'A database URL must begin with sqlite:, duckdb:, postgres:// or postgresql://.',
    );
  }
  try {
    const connection = await open(url);
    try {
      return await read(connection);
    } finally {
      await connection.close();
    }
  } catch (error) {
    const reason = withoutPasswordsOf(url, reasonOf(error));
    throw new DatabaseError(`Cannot read ${withoutPassword(url)}: ${reason}`);
  }
}
