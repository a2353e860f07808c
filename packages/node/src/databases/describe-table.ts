import { callMistakes, type OptionKind, refuseCall, TEXT } from '@mapwright/core/mistakes';
import { kindOf } from '@mapwright/core/values';
import { DEFAULT_SAMPLE_SIZE, MAX_SAMPLE_SIZE } from '@mapwright/csv';
import { withConnection } from './connect.ts';
import type { ColumnType } from './connection.ts';
import { chooseTable, labelled } from './table-names.ts';

/** Which table to describe, and from how many rows. */
export interface DescribeTableOptions {
  /** A table or a view, as `name` or `schema.name`. It may be left out where there is only one. */
  readonly table?: string | undefined;
  /** How many rows to read, from 0 to 100,000. The default is 1,000. */
  readonly sampleSize?: number | undefined;
}

/** The columns of a table, in the form that `inferMapping` takes as `schemaDefinition`. */
export interface TableDescription {
  name: string;
  fields: {
    name: string;
    type: ColumnType;
    /** The column cannot be null. */
    required: boolean;
    /** One JSON-ready value for each row that was read, nulls included. */
    samples: unknown[];
  }[];
}

const OPTIONS: Record<keyof DescribeTableOptions, OptionKind> = {
  table: TEXT,
  sampleSize: [
    'a whole number from 0 to 100,000',
    (count: number) => Number.isInteger(count) && count >= 0 && count <= MAX_SAMPLE_SIZE,
  ],
};

function checkCall(place: string, url: unknown, options: unknown = {}): void {
  const mistakes = callMistakes(options, OPTIONS);
  if (typeof url !== 'string') mistakes.unshift(`the URL must be a string, got ${kindOf(url)}`);
  refuseCall(place, mistakes);
}

/**
 * Reads the columns and the first rows of a table in SQLite, PostgreSQL or DuckDB, and changes
 * nothing. Rejects with a `DatabaseError`.
 *
 * @example
 * const schemaDefinition = await describeTable('sqlite:shop.db', { table: 'orders' });
 * await inferMapping({ schemaDefinition }, Order);
 */
export async function describeTable(
  url: string,
  options: DescribeTableOptions = {},
): Promise<TableDescription> {
  checkCall('describeTable', url, options);
  return withConnection(url, async (connection) => {
    const table = chooseTable(labelled(await connection.tables()), options.table);
    const columns = await connection.columns(table);
    const limit = options.sampleSize ?? DEFAULT_SAMPLE_SIZE;
    const rows = limit > 0 ? await connection.rows(table, columns, limit) : [];
    const fields = columns.map(({ name, type, required, toSample }, at) => {
      const samples = rows.map((row) => (row[at] === null ? null : toSample(row[at] as never)));
      // SQLite lets a primary key be null.
      return { name, type, required: required && rows.every((row) => row[at] !== null), samples };
    });
    return { name: table.label, fields };
  });
}

/** The tables and views of a database, sorted, by the names that `describeTable` takes. */
export async function listTables(url: string): Promise<string[]> {
  checkCall('listTables', url);
  return withConnection(url, async (connection) =>
    labelled(await connection.tables()).map(({ label }) => label),
  );
}
