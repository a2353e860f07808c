import { type Layout, MAX_COLUMNS, type Row, Tokenizer, tooWide } from '@mapwright/csv';
import { isOver, tooLarge } from './record-size.ts';

/** A row that is still open may be this much over the limit, since its quotes do not count. */
const SLACK = 16;

/** Limits are checked after each piece, so none has more characters than this. */
const MAX_PIECE = 256 * 1024;

/** The rows of a table from its header on, within the limits of size and width. */
export class CsvRows {
  readonly #tokenizer: Tokenizer;
  /** The bytes of the pieces that lie wholly inside the current row. */
  #unfinished = 0;
  /** The characters from the piece on in which the current row began. */
  #recent = 0;

  constructor(
    layout: Layout,
    private readonly limit: number,
    onRow: (row: Row) => void,
  ) {
    this.#tokenizer = new Tokenizer(layout, layout.headerLine, (row) => {
      const { line, cells } = row;
      if (this.#recent * 3 > limit && isOver(limit, cells.join())) throw tooLarge(line, limit);
      if (cells.length > MAX_COLUMNS) throw tooWide(line);
      onRow(row);
      return true;
    });
  }

  write(text: string): void {
    for (let at = 0; at < text.length; at += MAX_PIECE)
      this.#writePiece(text.slice(at, at + MAX_PIECE));
  }

  #writePiece(piece: string): void {
    const tokenizer = this.#tokenizer;
    const before = tokenizer.line;
    this.#recent += piece.length;
    tokenizer.write(piece);
    const { line, width } = tokenizer;
    if (line === before) this.#unfinished += Buffer.byteLength(piece);
    else [this.#unfinished, this.#recent] = [0, piece.length];
    if (width > MAX_COLUMNS) throw tooWide(line);
    if (this.#unfinished > this.limit + SLACK)
      throw tooLarge(line, this.limit, 'look for a quote that is not closed');
  }

  end(): void {
    const error = this.#tokenizer.end();
    if (error) throw error;
  }
}
