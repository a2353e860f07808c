import type { FileError } from './file-error.ts';
import { type Dialect, type Row, Tokenizer } from './tokenizer.ts';

export { countLineEnds, type Dialect, type Row } from './tokenizer.ts';

/** Up to `limit` rows of a text, and the error that ended them early. */
export function parseRows(
  text: string,
  dialect: Dialect,
  { firstLine = 1, limit = -1 },
): { rows: Row[]; error?: FileError } {
  const rows: Row[] = [];
  const error = new Tokenizer(dialect, firstLine, (row) => rows.push(row) !== limit).end(text);
  return error ? { rows, error } : { rows };
}
