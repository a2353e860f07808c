import { parse } from 'csv-parse/sync';
import type { Dialect, Row } from '../../packages/csv/src/tokenizer.ts';

const lineEndsIn = (text: string) => text.match(/\r\n?|\n/g)?.length ?? 0;

/** The rows as csv-parse reads them, and the line of a row whose quote is never closed. */
export function referenceRows(text: string, { delimiter, isPadded }: Dialect, firstLine = 1) {
  const bytes = Buffer.from(text);
  const rows: Row[] = [];
  let [line, emptyLines, offset] = [firstLine, 0, 0];
  try {
    parse(bytes, {
      delimiter,
      ltrim: isPadded,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      on_record(cells, progress) {
        const source = bytes.toString('utf8', offset, progress.bytes);
        // A badly closed cell gets its opening quote back, and so is not in the text in its proper form.
        const ranOn = (cell: string) =>
          cell.startsWith('"') &&
          lineEndsIn(cell) > 0 &&
          !source.includes(`"${cell.replaceAll('"', '""')}"`);
        line += progress.empty_lines - emptyLines;
        rows.push({ line, cells, hasOpenQuote: cells.some(ranOn) });
        line += 1 + lineEndsIn(cells.join());
        [emptyLines, offset] = [progress.empty_lines, progress.bytes];
        return null;
      },
    });
    return { rows, unclosedLine: undefined };
  } catch (error) {
    const { code, empty_lines } = error as { code: string; empty_lines: number };
    if (code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    return { rows, unclosedLine: line + empty_lines - emptyLines };
  }
}
