import type { FieldType } from '@mapwright/csv';

/** What a column holds. Decimals are `number`; bytes, JSON and arrays are `unknown`. */
export type ColumnType = Exclude<FieldType, 'array' | 'object'>;

/** A table or a view, by the names that the catalogue has for it. */
export interface Table {
  readonly schema: string;
  readonly name: string;
  /** Whether the engine finds it without its schema. */
  readonly isVisible: boolean;
}

/** A column, and how to sample it. */
export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  readonly required: boolean;
  /** The SQL that selects it. */
  readonly expression: string;
  /** Makes a selected value other than null ready for JSON. */
  readonly toSample: (value: never) => unknown;
}

/** A read-only connection to one of the engines. */
export interface Connection {
  tables(): Promise<Table[]>;
  columns(table: Table): Promise<Column[]>;
  rows(table: Table, columns: readonly Column[], limit: number): Promise<unknown[][]>;
  close(): Promise<void>;
}

/** How long to wait for a server or a lock. */
export const CONNECT_SECONDS = 10;

/** How long one query may run. */
export const QUERY_SECONDS = 60;

export function tookTooLong(cause?: unknown): Error {
  return new Error(`a query took more than ${QUERY_SECONDS} s`, { cause });
}

/** An identifier as SQL, whatever characters it has. */
export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A table's schema and name as SQL. */
export function qualified({ schema, name }: Table): string {
  return `${quoted(schema)}.${quoted(name)}`;
}

/** The query for the first rows of `from`. */
export function selectFirst(from: string, columns: readonly Column[], limit: number): string {
  return `SELECT ${columns.map(({ expression }) => expression).join(', ')} FROM ${from} LIMIT ${limit}`;
}
