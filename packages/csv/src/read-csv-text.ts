import type { Data } from '@mapwright/core/values';
import { findLayout, isBlankRow } from './layout.ts';
import { faultOfRow, recordOfRow } from './row-record.ts';
import { parseRows } from './rows.ts';

/** The columns of a CSV text, and its records with every value as text. */
export interface CsvTable {
  readonly columns: readonly string[];
  readonly records: readonly Data[];
}

/**
 * Reads CSV that is in memory, by the same rules as the readers of files. `limit` is the most records to read.
 *
 * @throws {FileError} for a ragged row, a duplicate header or an unclosed quote.
 */
export function readCsvText(
  text: string,
  {
    delimiter,
    limit = Infinity,
  }: { delimiter?: string | undefined; limit?: number | undefined } = {},
): CsvTable {
  const content = text.replace(/^\uFEFF/, '');
  const layout = findLayout(content, { delimiter });
  if (!layout) return { columns: [], records: [] };
  const table = content.slice(layout.start);
  // Blank rows count for the parser, so it may have to be asked for more.
  for (let asked = limit + 1; ; asked *= 2) {
    const { rows, error } = parseRows(table, layout, {
      firstLine: layout.headerLine,
      limit: Number.isFinite(asked) ? asked : -1,
    });
    const body = rows.slice(1).filter((row) => !isBlankRow(row));
    if (body.length < limit && rows.length === asked) continue;
    const records = body.slice(0, limit).map((row) => {
      const fault = faultOfRow(row, layout);
      if (fault) throw fault;
      return recordOfRow(row, layout);
    });
    if (error && records.length < limit) throw error;
    return { columns: layout.names.filter((name) => name !== undefined), records };
  }
}
