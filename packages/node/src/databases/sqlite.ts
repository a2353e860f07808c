import {
  type Column,
  CONNECT_SECONDS,
  type Connection,
  qualified,
  quoted,
  selectFirst,
  type Table,
} from './connection.ts';
import { checkEngine, databaseFile } from './database-file.ts';
import { loadDriver } from './load-driver.ts';
import { queryInOwnProcess } from './sqlite-process.ts';
import {
  exactInteger,
  finiteOrText,
  kindOfColumn,
  TEXT_COLUMNS,
  type TypeNames,
} from './text-columns.ts';

interface Statement {
  raw(): Statement;
  safeIntegers(): Statement;
  all(...parameters: string[]): unknown[][];
}

interface Database {
  prepare(sql: string): Statement;
  close(): void;
}

interface Driver {
  default: new (path: string, settings: typeof SETTINGS) => Database;
}

type Stored = string | number | bigint | Buffer;

const SETTINGS = { readonly: true, fileMustExist: true, timeout: CONNECT_SECONDS * 1000 };

const TYPE_NAMES: TypeNames = [
  [/^bool/i, 'boolean'],
  [/datetime|timestamp/i, 'datetime'],
  [/^date/i, 'date'],
  [/int(?:eger|\d*)\b(?<!point)/i, 'integer'],
  [/char|clob|text|string|uuid|^time/i, 'string'],
  [/real|floa|doub/i, 'float'],
  [/^(dec|numeric|money)/i, 'decimal'],
];

const TABLES = String.raw`
  SELECT name FROM pragma_table_list
  WHERE schema = 'main' AND type <> 'shadow' AND name NOT LIKE 'sqlite\_%' ESCAPE '\'`;

const COLUMNS = `
  SELECT name, type, "notnull" OR pk FROM pragma_table_xinfo(?) WHERE hidden <> 1 ORDER BY cid`;

/** The first rows of such a table take no searching. Those of a view or a virtual table may. */
const STORED = `SELECT 1 FROM pragma_table_list(?) WHERE schema = 'main' AND type = 'table'`;

/** A declared type is only a preference here: any column may hold any kind of value. */
function sampleOf(value: Stored, kind: keyof typeof TEXT_COLUMNS): unknown {
  if (typeof value === 'object') return value.toString('base64');
  if (typeof value === 'string')
    return kind === 'datetime' ? TEXT_COLUMNS.datetime.toSample(value) : value;
  if (kind === 'decimal') return String(value);
  if (kind === 'boolean' && (value === 0n || value === 1n)) return value === 1n;
  return typeof value === 'bigint' ? exactInteger(value) : finiteOrText(value);
}

function columnOf([name, typeName, required]: unknown[]): Column {
  const kind = kindOfColumn(typeName as string, TYPE_NAMES);
  return {
    name: name as string,
    type: TEXT_COLUMNS[kind].type,
    required: required === 1n,
    expression: quoted(name as string),
    toSample: (value: Stored) => sampleOf(value, kind),
  };
}

function openFile(driver: Driver, path: string): Database {
  try {
    return new driver.default(path, SETTINGS);
  } catch (error) {
    // The native part is loaded only now. It is missing where install scripts are turned off.
    if (!/bindings file|NODE_MODULE_VERSION/.test(String(error))) throw error;
    throw new Error(
      'the driver better-sqlite3 is not built for this Node. Run: npm rebuild better-sqlite3',
      { cause: error },
    );
  }
}

/** Opens a SQLite file for reading, through better-sqlite3. */
export async function openSqlite(url: string): Promise<Connection> {
  const path = await databaseFile(url, 'sqlite');
  // Version 13 installs on Node 20, and then crashes it.
  const version = process.versions.node.startsWith('20.') ? '@12' : '';
  const driver = await loadDriver<Driver>('better-sqlite3', `better-sqlite3${version}`);
  const database = openFile(driver, path);
  const query = (sql: string, ...parameters: string[]): unknown[][] =>
    database
      .prepare(sql)
      .raw()
      .safeIntegers()
      .all(...parameters);
  return {
    async tables(): Promise<Table[]> {
      try {
        return query(TABLES).map(([name]) => ({
          schema: 'main',
          name: name as string,
          isVisible: true,
        }));
      } catch (error) {
        // Not beforehand: closing the file would drop the locks of this process's other connections.
        if ((error as { code?: string }).code === 'SQLITE_NOTADB')
          await checkEngine(path, 'sqlite');
        throw error;
      }
    },
    columns: async ({ name }) => query(COLUMNS, name).map(columnOf),
    async rows(table, columns, limit): Promise<unknown[][]> {
      // An index that covers the columns would give the rows in its own order.
      const sql = selectFirst(`${qualified(table)} NOT INDEXED`, columns, limit);
      const isStored = query(STORED, table.name).length > 0;
      return isStored ? query(sql) : queryInOwnProcess(driver.default, path, SETTINGS, sql);
    },
    close: async () => database.close(),
  };
}
