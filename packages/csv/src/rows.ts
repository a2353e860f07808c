// The main build of csv-parse needs Node's Buffer. It also streams faster if it never sees samples.
import { parse } from 'csv-parse/browser/esm/sync';
import { FileError } from './file-error.ts';

/** The cells of one record, and the line on which it starts. */
export interface Row {
  readonly line: number;
  readonly cells: string[];
  /** A quote was left open, and took in the lines up to the next one. */
  readonly hasOpenQuote: boolean;
}

/** How cells are written. */
export interface Dialect {
  readonly delimiter: string;
  /** A space follows each delimiter. */
  readonly isPadded: boolean;
}

interface ParserOptions {
  delimiter: string;
  ltrim: boolean;
  record_delimiter: string[];
  relax_column_count: true;
  relax_quotes: true;
  skip_empty_lines: true;
}

/** The counters of csv-parse. */
interface Progress {
  readonly lines: number;
  readonly empty_lines: number;
}

/** The options of csv-parse. It lets odd rows through, so that they are reported with their data. */
export function parserOptions({ delimiter, isPadded }: Dialect): ParserOptions {
  return {
    delimiter,
    ltrim: isPadded,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
  };
}

/** How many line ends of any kind a text has. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
  for (let at = -1; (at = text.indexOf('\r', at + 1)) >= 0;) if (text[at + 1] !== '\n') count++;
  return count;
}

/** Numbers rows. csv-parse tells where a record ends, and counts a quoted CRLF as two lines. */
export class RowCounter {
  #line: number;
  #parserLines = 0;
  #emptyLines = 0;

  /** `recentText` gives text that includes the current row. */
  constructor(
    firstLine: number,
    private readonly recentText: () => string,
  ) {
    this.#line = firstLine;
  }

  /** The line of the row that is being parsed. */
  lineAt(progress: Progress): number {
    return this.#line + progress.empty_lines - this.#emptyLines;
  }

  /** The error for a text that ends inside quotes. */
  unclosedQuote(progress: Progress): FileError {
    return new FileError('a quote is never closed. The file may be cut off.', {
      line: this.lineAt(progress),
    });
  }

  next(cells: string[], progress: Progress): Row {
    const line = this.lineAt(progress);
    const spansLines = progress.lines - this.#parserLines > 1 + line - this.#line;
    this.#parserLines = progress.lines;
    this.#emptyLines = progress.empty_lines;
    this.#line = line + 1 + (spansLines ? countLineEnds(cells.join()) : 0);
    return { line, cells, hasOpenQuote: spansLines && cells.some((cell) => this.#ranOn(cell)) };
  }

  /** `relax_quotes` gives a badly closed cell its opening quote back, and says nothing. */
  #ranOn(cell: string): boolean {
    if (!cell.startsWith('"') || countLineEnds(cell) === 0) return false;
    return !this.recentText().includes(`"${cell.replaceAll('"', '""')}"`);
  }
}

/** Without quotes a line is a row, and splitting is many times faster than the parser's build for browsers. */
function splitRows(text: string, delimiter: string, firstLine: number, limit: number): Row[] {
  const rows: Row[] = [];
  let line = firstLine;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (rows.length === limit) break;
    if (content) rows.push({ line, cells: content.split(delimiter), hasOpenQuote: false });
    line++;
  }
  return rows;
}

/** Up to `limit` rows of a text, and the error that ended them early. */
export function parseRows(
  text: string,
  dialect: Dialect,
  { firstLine = 1, limit = -1 },
): { rows: Row[]; error?: FileError } {
  if (!dialect.isPadded && !text.includes('"'))
    return { rows: splitRows(text, dialect.delimiter, firstLine, limit) };
  const rows: Row[] = [];
  const counter = new RowCounter(firstLine, () => text);
  try {
    // Given text, that build encodes all of it slowly, however few rows are wanted.
    parse(new TextEncoder().encode(text), {
      ...parserOptions(dialect),
      to: limit,
      on_record: (cells, progress) => (rows.push(counter.next(cells, progress)), null),
    });
    return { rows };
  } catch (error) {
    if ((error as { code?: string }).code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
    return { rows, error: counter.unclosedQuote(error as Progress) };
  }
}
