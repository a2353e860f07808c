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

const FEED = 10;
const RETURN = 13;
const QUOTE = 34;
const PADDING = /[^\S\r\n]/;

/** From this length on, V8 makes a part of a text point into the whole. */
const SHARED_LENGTH = 13;

/** How many line ends of any kind a text has. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
  for (let at = -1; (at = text.indexOf('\r', at + 1)) >= 0;) if (text[at + 1] !== '\n') count++;
  return count;
}

/** A copy, so that whoever keeps one cell of each row does not keep the whole file. */
function detached(cell: string): string {
  return cell.length < SHARED_LENGTH ? cell : ` ${cell}`.slice(1);
}

/**
 * Cuts text into rows, however it arrives in pieces, and looks at no part twice. Empty lines are
 * skipped. Odd rows are let through, so that they can be reported with their data: a quote that
 * neither begins nor ends a cell is text.
 */
export class Tokenizer {
  /** The line on which the current row starts. */
  line: number;
  /** The finished cells of the current row. */
  cells: string[] = [];
  readonly #delimiter: string;
  readonly #isPadded: boolean;
  readonly #onRow: (row: Row) => boolean;
  /** What has been read of the current cell. */
  #cell = '';
  #place: 'before' | 'quoted' | 'bare' = 'before';
  #wasQuoted = false;
  #spansLines = false;
  #innerLines = 0;
  #hasOpenQuote = false;
  /** The end of the last piece, whose meaning depends on the next. */
  #held = '';

  /** `onRow` tells whether to go on. */
  constructor({ delimiter, isPadded }: Dialect, firstLine: number, onRow: (row: Row) => boolean) {
    this.line = firstLine;
    this.#delimiter = delimiter;
    this.#isPadded = isPadded;
    this.#onRow = onRow;
  }

  write(piece: string): void {
    const text = this.#held + piece;
    this.#held = text.slice(this.#scan(text, this.#certainLength(text)));
  }

  /** Takes the last piece. It gives an error if that ends inside quotes. */
  end(piece = ''): FileError | undefined {
    const text = `${this.#held}${piece}\n`;
    this.#scan(text, text.length);
    if (this.#place !== 'quoted') return undefined;
    return new FileError('a quote is never closed. The file may be cut off.', { line: this.line });
  }

  /** Leaves out what may be the start of a CRLF or a delimiter, and a quote that may be doubled or closing. */
  #certainLength(text: string): number {
    let open = this.#delimiter.length - 1;
    while (open > 0 && !text.endsWith(this.#delimiter.slice(0, open))) open--;
    const length = text.length - (text.endsWith('\r') ? 1 : open);
    return text[length - 1] === '"' ? length - 1 : length;
  }

  /** Reads all that begins before `end`, and gives the index after it. */
  #scan(text: string, end: number): number {
    const delimiter = this.#delimiter;
    const mark = delimiter.charCodeAt(0);
    let at = 0;
    while (at < end) {
      if (this.#place === 'before') {
        if (this.#isPadded && PADDING.test(text[at]!) && !text.startsWith(delimiter, at)) {
          at++;
          continue;
        }
        if (text.charCodeAt(at) === QUOTE) {
          this.#place = 'quoted';
          at++;
        }
      }
      if (this.#place === 'quoted') {
        at = this.#scanQuoted(text, at, end);
        continue;
      }
      const start = at;
      let code = 0;
      for (; at < end; at++) {
        code = text.charCodeAt(at);
        if (code === mark) {
          if (delimiter.length === 1 || text.startsWith(delimiter, at)) break;
        } else if (code <= RETURN && (code === FEED || code === RETURN)) break;
      }
      let cell = text.slice(start, at);
      if (this.#place === 'bare') cell = this.#cell + cell;
      if (at === end) {
        this.#cell = cell;
        this.#place = 'bare';
        break;
      }
      const isEmptyLine = code !== mark && !cell && this.cells.length === 0 && !this.#wasQuoted;
      if (!isEmptyLine) this.cells.push(detached(cell));
      if (this.#place === 'bare') {
        this.#cell = '';
        this.#place = 'before';
        this.#wasQuoted = false;
      }
      if (code === mark) at += delimiter.length;
      else {
        at += code === RETURN && text.startsWith('\n', at + 1) ? 2 : 1;
        if (isEmptyLine) this.line++;
        else if (!this.#finishRow()) break;
      }
    }
    return at;
  }

  /** Reads up to and including the next quote. */
  #scanQuoted(text: string, start: number, end: number): number {
    let at = start;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) break;
      if (code === FEED || code === RETURN) this.#spansLines = true;
    }
    const isQuote = at < end;
    const next = isQuote ? text.charCodeAt(at + 1) : 0;
    this.#cell += text.slice(start, next === QUOTE ? at + 1 : at);
    if (!isQuote) return at;
    if (next === QUOTE) return at + 2;
    const delimiter = this.#delimiter;
    const isClosing =
      next === FEED ||
      next === RETURN ||
      (next === delimiter.charCodeAt(0) &&
        (delimiter.length === 1 || text.startsWith(delimiter, at + 1)));
    if (!isClosing) this.#cell = `"${this.#cell}"`;
    if (this.#spansLines) {
      this.#innerLines += countLineEnds(this.#cell);
      this.#hasOpenQuote ||= !isClosing;
      this.#spansLines = false;
    }
    this.#place = 'bare';
    this.#wasQuoted = true;
    return at + 1;
  }

  #finishRow(): boolean {
    const row = { line: this.line, cells: this.cells, hasOpenQuote: this.#hasOpenQuote };
    this.line += 1 + this.#innerLines;
    this.cells = [];
    this.#innerLines = 0;
    this.#hasOpenQuote = false;
    return this.#onRow(row);
  }
}
