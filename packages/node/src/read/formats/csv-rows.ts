import { type Layout, parserOptions, type Row, RowCounter } from '@mapwright/infer/internal';
import { Parser } from 'csv-parse';
import { tooLarge } from './record-size.ts';

/** More characters than csv-parse leaves for its next piece. */
const LAG = 16;

const OTHER_LINE_ENDS: Readonly<Record<string, RegExp>> = {
  '\n': /\r/,
  '\r': /\n/,
  '\r\n': /\r(?!\n)|(?<!\r)\n/,
};

/** Runs csv-parse without its stream, whose queue would part the rows from their line counts. */
export class CsvRows {
  readonly #parser: Parser;
  readonly #counter: RowCounter;
  /** The text from the piece in which the current row may have begun. */
  #recent = '';
  /** How much of it certainly belongs to the current row. */
  #unfinished = 0;
  #previous = '';
  #narrowed: { other: RegExp; all: Buffer[] } | undefined;

  constructor(
    layout: Layout,
    lineEnd: string,
    private readonly limit: number,
    onRow: (row: Row) => void,
  ) {
    this.#counter = new RowCounter(layout.headerLine - 1, () => this.#recent);
    this.#parser = new Parser(parserOptions(layout));
    this.#parser.push = (cells: string[] | null) => {
      if (!cells) return true;
      const row = this.#counter.next(cells, this.#parser.info);
      if (this.#recent.length > limit && cells.join().length > limit)
        throw tooLarge(row.line, limit);
      onRow(row);
      return true;
    };
    // Looking for three line ends takes a fifth longer, so the others wait until one appears.
    const all = this.#parser.options.record_delimiter;
    this.#narrowed = { other: OTHER_LINE_ENDS[lineEnd]!, all };
    this.#parser.options.record_delimiter = [Buffer.from(lineEnd)];
    // The parser builds an error for each row that is not as wide as its first, so it gets a blank one.
    this.write(`""${layout.delimiter.repeat(layout.usualCells - 1)}${lineEnd}`);
  }

  write(text: string): void {
    const { info, options } = this.#parser;
    if (this.#narrowed?.other.test(text)) {
      options.record_delimiter = this.#narrowed.all;
      this.#narrowed = undefined;
    }
    const before = info.records + info.empty_lines;
    this.#recent += text;
    this.#parser._transform(Buffer.from(text), 'utf8', (error) => this.#check(error));
    if (info.records + info.empty_lines > before) {
      // The parser stays a few bytes behind, so the next row may have begun in the piece before.
      this.#recent = this.#previous + text;
      this.#unfinished = 0;
    } else this.#unfinished += text.length;
    this.#previous = (this.#previous + text.slice(-LAG)).slice(-LAG);
    // The parser's own limit leaves out delimiters, so an endless row of them would pass.
    if (this.#unfinished > this.limit + LAG)
      throw tooLarge(this.#counter.lineAt(info), this.limit, 'look for a quote that is not closed');
  }

  end(): void {
    this.#parser._flush((error) => this.#check(error));
  }

  #check(error: (Error & { code?: string }) | null | undefined): void {
    if (error?.code === 'CSV_QUOTE_NOT_CLOSED')
      throw this.#counter.unclosedQuote(this.#parser.info);
    if (error) throw error;
  }
}
