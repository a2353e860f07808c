import {
  type Column,
  type Connection,
  qualified,
  QUERY_SECONDS,
  quoted,
  selectFirst,
  tookTooLong,
} from './connection.ts';
import { checkEngine, databaseFile } from './database-file.ts';
import { loadDriver } from './load-driver.ts';
import { kindOfColumn, TEXT_COLUMNS, type TypeNames } from './text-columns.ts';

interface Session {
  runAndReadAll(sql: string, parameters?: string[]): Promise<{ getRows(): unknown[][] }>;
  interrupt(): void;
  closeSync(): void;
}

interface Driver {
  DuckDBInstance: {
    create(
      path: string,
      settings: Record<string, string>,
    ): Promise<{ connect(): Promise<Session>; closeSync(): void }>;
  };
}

const TYPE_NAMES: TypeNames = [
  [/\]$|^(STRUCT|MAP|UNION)\(|^JSON$/, 'json'],
  [/^(VARCHAR|UUID|ENUM|TIME\b)/, 'string'],
  [/^(U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|VARINT|BIGNUM)$/, 'integer'],
  [/^(FLOAT|DOUBLE)$/, 'float'],
  [/^DECIMAL/, 'decimal'],
  [/^BOOLEAN$/, 'boolean'],
  [/^DATE$/, 'date'],
  [/^TIMESTAMP/, 'datetime'],
  [/^BLOB$/, 'bytes'],
];

const TABLES = `
  SELECT table_schema, table_name FROM information_schema.tables
  WHERE table_catalog = current_database()`;

const COLUMNS = `
  SELECT column_name, data_type, is_nullable FROM duckdb_columns()
  WHERE database_name = current_database() AND schema_name = $1 AND table_name = $2
  ORDER BY column_index`;

function columnOf([name, typeName, isNullable]: unknown[]): Column {
  const kind = kindOfColumn(typeName as string, TYPE_NAMES);
  const encode = kind === 'json' ? 'to_json' : kind === 'bytes' ? 'to_base64' : '';
  return {
    name: name as string,
    required: !isNullable,
    expression: `${encode}(${quoted(name as string)})::VARCHAR`,
    ...TEXT_COLUMNS[kind],
  };
}

async function query(session: Session, sql: string, parameters?: string[]): Promise<unknown[][]> {
  const timer = setTimeout(() => session.interrupt(), QUERY_SECONDS * 1000);
  try {
    return (await session.runAndReadAll(sql, parameters)).getRows();
  } catch (error) {
    if (!String(error).includes('INTERRUPT')) throw error;
    throw tookTooLong(error);
  } finally {
    clearTimeout(timer);
  }
}

/** Opens a DuckDB file for reading, through @duckdb/node-api. */
export async function openDuckdb(url: string): Promise<Connection> {
  const path = await databaseFile(url, 'duckdb');
  // DuckDB would open a foreign file through an extension.
  await checkEngine(path, 'duckdb');
  const { DuckDBInstance } = await loadDriver<Driver>('@duckdb/node-api');
  const instance = await DuckDBInstance.create(path, {
    access_mode: 'READ_ONLY',
    // A view in somebody's file must not bring in an extension that reaches the network.
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
  });
  const session = await instance.connect();
  return {
    tables: async () =>
      ((await query(session, TABLES)) as [string, string][]).map(([schema, name]) => ({
        schema,
        name,
        isVisible: schema === 'main',
      })),
    columns: async ({ schema, name }) =>
      (await query(session, COLUMNS, [schema, name])).map(columnOf),
    async rows(table, columns, limit): Promise<unknown[][]> {
      await query(session, "SET TimeZone = 'UTC'");
      // The catalogue is named after the file, and a schema of the same name would be ambiguous.
      const [[catalogue]] = (await query(session, 'SELECT current_database()')) as [[string]];
      const from = `${quoted(catalogue)}.${qualified(table)}`;
      return query(session, selectFirst(from, columns, limit));
    },
    async close(): Promise<void> {
      session.closeSync();
      instance.closeSync();
    },
  };
}
