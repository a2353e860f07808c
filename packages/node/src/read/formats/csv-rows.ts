import {
  type Layout,
  MAX_COLUMNS,
  parserOptions,
  type Row,
  RowCounter,
  tooWide,
} from '@mapwright/csv';
import { Parser } from 'csv-parse';
import { isOver, tooLarge } from './record-size.ts';

/** More bytes than csv-parse leaves for its next piece. */
const LAG = 16;

/** Limits are checked after each piece. */
const MAX_PIECE = 256 * 1024;

const OTHER_LINE_ENDS: Readonly<Record<string, RegExp>> = {
  '\n': /\r/,
  '\r': /\n/,
  '\r\n': /\r(?!\n)|(?<!\r)\n/,
};

/** Runs csv-parse without its stream, whose queue would part the rows from their line counts. Its version is pinned for that. */
export class CsvRows {
  readonly #parser: Parser;
  readonly #counter: RowCounter;
  /** The pieces from the one in which the current row may have begun. */
  readonly #recent: Buffer[] = [];
  #recentSize = 0;
  /** How much of them certainly belongs to the current row. */
  #unfinished = 0;
  #narrowed: { other: RegExp; all: Buffer[] } | undefined;

  constructor(
    layout: Layout,
    lineEnd: string,
    private readonly limit: number,
    onRow: (row: Row) => void,
  ) {
    this.#counter = new RowCounter(layout.headerLine - 1, () =>
      Buffer.concat(this.#recent).toString(),
    );
    this.#parser = new Parser(parserOptions(layout));
    this.#parser.push = (cells: string[] | null) => {
      if (!cells) return true;
      const row = this.#counter.next(cells, this.#parser.info);
      if (this.#recentSize > limit && isOver(limit, cells.join())) throw tooLarge(row.line, limit);
      if (cells.length > MAX_COLUMNS) throw tooWide(row.line);
      onRow(row);
      return true;
    };
    // Looking for three line ends takes a fifth longer, so the others wait until one appears.
    const all = this.#parser.options.record_delimiter;
    this.#narrowed = { other: OTHER_LINE_ENDS[lineEnd]!, all };
    this.#parser.options.record_delimiter = [Buffer.from(lineEnd)];
    // The parser builds an error for each row that is not as wide as its first, so it gets a blank one.
    this.write(Buffer.from(`""${layout.delimiter.repeat(layout.usualCells - 1)}${lineEnd}`));
  }

  write(utf8: Buffer): void {
    for (let at = 0; at < utf8.length; at += MAX_PIECE)
      this.#writePiece(utf8.subarray(at, at + MAX_PIECE));
  }

  #writePiece(utf8: Buffer): void {
    const { info, options, state } = this.#parser as Parser & { state: { record: string[] } };
    if (this.#narrowed?.other.test(utf8.toString('latin1'))) {
      options.record_delimiter = this.#narrowed.all;
      this.#narrowed = undefined;
    }
    const before = info.records + info.empty_lines;
    this.#recent.push(utf8);
    this.#recentSize += utf8.length;
    // oxlint-disable-next-line no-underscore-dangle -- the name is Node's
    this.#parser._transform(utf8, 'utf8', (error) => this.#check(error));
    if (info.records + info.empty_lines > before) {
      this.#unfinished = 0;
      while (this.#recentSize - this.#recent[0]!.length >= utf8.length + LAG)
        this.#recentSize -= this.#recent.shift()!.length;
    } else this.#unfinished += utf8.length;
    if (state.record.length > MAX_COLUMNS) throw tooWide(this.#counter.lineAt(info));
    // The parser's own limit leaves out delimiters, so an endless row of them would pass.
    if (this.#unfinished > this.limit + LAG)
      throw tooLarge(this.#counter.lineAt(info), this.limit, 'look for a quote that is not closed');
  }

  end(): void {
    // oxlint-disable-next-line no-underscore-dangle -- the name is Node's
    this.#parser._flush((error) => this.#check(error));
  }

  #check(error: (Error & { code?: string }) | null | undefined): void {
    if (error?.code === 'CSV_QUOTE_NOT_CLOSED')
      throw this.#counter.unclosedQuote(this.#parser.info);
    if (error) throw error;
  }
}
