import {
  type Column,
  CONNECT_SECONDS,
  type Connection,
  qualified,
  QUERY_SECONDS,
  quoted,
  selectFirst,
} from './connection.ts';
import { loadDriver } from './load-driver.ts';
import { kindOfColumn, TEXT_COLUMNS, type TypeNames } from './text-columns.ts';

interface Client {
  on(event: 'error', listener: () => void): void;
  connect(): Promise<unknown>;
  query(query: { text: string; values: string[]; rowMode: 'array' }): Promise<{
    rows: unknown[][];
  }>;
  end(): Promise<void>;
}

interface Driver {
  default: { Client: new (settings: object) => Client };
}

/** Each is matched against a type's category and name, as pg_type has them. */
const TYPE_NAMES: TypeNames = [
  [/^[AC] |^U jsonb?$/, 'json'],
  [/^[SEI] |^U uuid$|^D time(tz)?$/, 'string'],
  [/^N (int\d|oid)$/, 'integer'],
  [/^N float\d$/, 'float'],
  [/^N (numeric|money)$/, 'decimal'],
  [/^B /, 'boolean'],
  [/^D date$/, 'date'],
  [/^D timestamp/, 'datetime'],
  [/^U bytea$/, 'bytes'],
];

/** `LOCAL`, because a pooler may hand the session on to others. */
const BEGIN = `
  BEGIN READ ONLY;
  SET LOCAL statement_timeout = '${QUERY_SECONDS}s';
  SET LOCAL lock_timeout = '${CONNECT_SECONDS}s';
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO';
  SET LOCAL extra_float_digits = 3;
  SET LOCAL synchronize_seqscans = off`;

const TABLES = `
  SELECT n.nspname, c.relname, pg_catalog.pg_table_is_visible(c.oid)
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f')
    AND n.nspname <> 'information_schema' AND n.nspname !~ '^pg_'`;

/** The recursion follows domains down to the type that they are made of. */
const COLUMNS = `
  WITH RECURSIVE typed AS (
    SELECT a.attnum, a.attname, a.atttypid AS type, a.attnotnull AS required
    FROM pg_catalog.pg_attribute a
    JOIN pg_catalog.pg_class c ON c.oid = a.attrelid
    JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
    WHERE n.nspname = $1 AND c.relname = $2 AND a.attnum > 0 AND NOT a.attisdropped
    UNION ALL
    SELECT attnum, attname, t.typbasetype, required OR t.typnotnull
    FROM typed JOIN pg_catalog.pg_type t ON t.oid = type WHERE t.typtype = 'd'
  )
  SELECT attname, t.typcategory::text || ' ' || t.typname, required
  FROM typed JOIN pg_catalog.pg_type t ON t.oid = type WHERE t.typtype <> 'd' ORDER BY attnum`;

function columnOf([name, typeName, required]: unknown[]): Column {
  const kind = kindOfColumn(typeName as string, TYPE_NAMES);
  let value = quoted(name as string);
  if (kind === 'json') value = `to_json(${value})`;
  if (kind === 'bytes') value = `encode(${value}, 'base64')`;
  if (typeName === 'N money') value += '::numeric';
  // A cast would add /32 to every address.
  if (typeName === 'I inet') value = `abbrev(${value})`;
  return {
    name: name as string,
    required: required as boolean,
    expression: `${value}::text`,
    ...TEXT_COLUMNS[kind],
  };
}

const NOT_A_URL =
  'the URL is not like postgres://user:password@host:5432/database. ' +
  'In a name or a password, write / as %2F, ? as %3F, # as %23 and @ as %40';

/** With an unescaped `/`, `?` or `#`, a password would be taken for a host, and sent to it. */
function checkUrl(url: string): void {
  const [, afterHost] = /^\w+:\/\/[^/?#]*(.*)$/s.exec(url) ?? [];
  const rest = afterHost?.replace(/[?&](user|password|sslpassword|application_name)=[^&#]*/g, '');
  if (rest === undefined || /[@#]/.test(rest)) throw new Error(NOT_A_URL);
}

/** At a space or a lone `%`, pg escapes the whole URL, and so spoils the escapes that it had. */
function fullyEscaped(url: string): string {
  return url.replace(/ |%(?![\da-f]{2})/gi, encodeURIComponent);
}

function secondsToConnect(url: string): number {
  const [, given] = /[?&]connect_timeout=([^&]*)/.exec(url) ?? [];
  if (given === undefined) return CONNECT_SECONDS;
  if (/^[1-9]\d{0,3}$/.test(given)) return Number(given);
  throw new Error('connect_timeout must be a whole number of seconds from 1 to 9999');
}

function explained(error: unknown, seconds: number): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'ERR_INVALID_URL' || error instanceof URIError) return new Error(NOT_A_URL);
  if (message === 'timeout expired') return new Error(`no answer within ${seconds} s`);
  return message.includes('client password must be')
    ? new Error('the server asks for a password; give it in the URL or in PGPASSWORD')
    : error;
}

/** Connects to PostgreSQL through pg, inside a read-only transaction. */
export async function openPostgres(url: string): Promise<Connection> {
  checkUrl(url);
  const seconds = secondsToConnect(url);
  const driver = await loadDriver<Driver>('pg');
  let client: Client | undefined;
  const query = async (text: string, ...values: string[]): Promise<unknown[][]> =>
    (await client!.query({ text, values, rowMode: 'array' })).rows;
  try {
    client = new driver.default.Client({
      connectionString: fullyEscaped(url),
      connectionTimeoutMillis: seconds * 1000,
      // For a server that has gone silent. One that is only slow gives up first, and says why.
      query_timeout: (QUERY_SECONDS + CONNECT_SECONDS) * 1000,
    });
    // A lost connection also fails the query. Without a listener it would end the process.
    client.on('error', () => {});
    await client.connect();
    await query(BEGIN);
  } catch (error) {
    await client?.end();
    throw explained(error, seconds);
  }
  return {
    tables: async () =>
      ((await query(TABLES)) as [string, string, boolean][]).map(([schema, name, isVisible]) => ({
        schema,
        name,
        isVisible,
      })),
    columns: async ({ schema, name }) => (await query(COLUMNS, schema, name)).map(columnOf),
    rows: (table, columns, limit) => query(selectFirst(qualified(table), columns, limit)),
    close: () => client.end(),
  };
}
