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

/** V8 copies a part of a text up to this length. A longer one points into the whole. */
const MAX_COPIED = 12;

/** How many line ends of any kind a text has. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
  for (let at = -1; (at = text.indexOf('\r', at + 1)) >= 0;) if (text[at + 1] !== '\n') count++;
  return count;
}

/** The index of the next `part`, or else the length. */
function find(text: string, part: string, from: number): number {
  const at = text.indexOf(part, from);
  return at < 0 ? text.length : at;
}

/** A copy, so that whoever keeps one cell of each row does not keep the whole file. */
function detached(cell: string): string {
  if (cell.length <= MAX_COPIED) return cell;
  if (cell.length <= 2 * MAX_COPIED) return cell.slice(0, MAX_COPIED) + cell.slice(MAX_COPIED);
  return ` ${cell}`.slice(1);
}

/**
 * Cuts text into rows, however it arrives in pieces, and never goes back to an earlier one. Empty lines are
 * skipped. Odd rows are let through, so that they can be reported with their data: a quote that
 * neither begins nor ends a cell is text.
 */
export class Tokenizer {
  /** The line on which the current row starts. */
  line: number;
  /** How many cells of that row are finished. */
  width = 0;
  /** It has room for as many as the last row had, since growing is slow. */
  #cells: string[] = [];
  readonly #delimiter: string;
  readonly #isPadded: boolean;
  readonly #onRow: (row: Row) => boolean;
  /** What has been read of the current cell. */
  #cell = '';
  /** Before that cell, inside its quotes, right after them, or in text without any. */
  #place: 'before' | 'quoted' | 'closed' | 'bare' = 'before';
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
    // Where the next of each is. They are looked for again only once they have been passed.
    let mark = -1;
    let feed = -1;
    let carriageReturn = -1;
    let lineEnd = -1;
    let at = 0;
    while (at < end) {
      if (lineEnd < at) {
        if (feed < at) feed = find(text, '\n', at);
        if (carriageReturn < at) carriageReturn = find(text, '\r', at);
        lineEnd = Math.min(feed, carriageReturn);
      }
      if (this.#place === 'before' && !this.#isPadded) {
        // Most cells need none of the steps below: they have no quotes, and a delimiter follows.
        const cells = this.#cells;
        let { width } = this;
        const last = Math.min(lineEnd, end - delimiter.length);
        while (text.charCodeAt(at) !== QUOTE) {
          if (mark < at) mark = find(text, delimiter, at);
          if (mark >= last) break;
          cells[width++] = detached(text.slice(at, mark));
          at = mark + delimiter.length;
        }
        this.width = width;
      }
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
        at = this.#scanQuoted(text, at, end, lineEnd);
        continue;
      }
      let stop = at;
      let cell = this.#cell;
      if (this.#place !== 'closed') {
        if (mark < at) mark = find(text, delimiter, at);
        stop = Math.min(mark, lineEnd, end);
        cell = this.#place === 'before' ? text.slice(at, stop) : cell + text.slice(at, stop);
      }
      if (stop === end) {
        this.#cell = cell;
        this.#place = 'bare';
        return end;
      }
      const isEmptyLine = at === lineEnd && this.#place === 'before' && this.width === 0;
      if (!isEmptyLine) this.#cells[this.width++] = detached(cell);
      this.#cell = '';
      this.#place = 'before';
      if (stop !== lineEnd) at = stop + delimiter.length;
      else {
        at = stop + (feed === stop + 1 && feed < text.length ? 2 : 1);
        if (isEmptyLine) this.line++;
        else if (!this.#finishRow()) break;
      }
    }
    return at;
  }

  /** Reads up to and including the next quote. */
  #scanQuoted(text: string, start: number, end: number, lineEnd: number): number {
    const at = Math.min(find(text, '"', start), end);
    if (lineEnd < at) this.#spansLines = true;
    const next = at < end ? text.charCodeAt(at + 1) : 0;
    this.#cell += text.slice(start, next === QUOTE ? at + 1 : at);
    if (at === end) return at;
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
    this.#place = isClosing ? 'closed' : 'bare';
    return at + 1;
  }

  #finishRow(): boolean {
    const cells = this.#cells;
    if (cells.length > this.width) cells.length = this.width;
    const row = { line: this.line, cells, hasOpenQuote: this.#hasOpenQuote };
    this.line += 1 + this.#innerLines;
    this.#cells = Array<string>(this.width);
    this.width = 0;
    this.#innerLines = 0;
    this.#hasOpenQuote = false;
    return this.#onRow(row);
  }
}
