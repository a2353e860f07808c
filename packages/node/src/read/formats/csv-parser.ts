import { inert } from '@mapwright/core/values';
import {
  countLineEnds,
  FileError,
  findLayout,
  isBlankRow,
  SAMPLE_ROWS,
  SAMPLE_SIZE,
} from '@mapwright/csv';
import type { Emit, RecordParser } from '../entry.ts';
import { type InternalOptions, type ReadOptions, warn } from '../options.ts';
import { textOf } from '../text/text-of.ts';
import { CsvRows } from './csv-rows.ts';
import { tooLarge } from './record-size.ts';
import { rowReader } from './row-reader.ts';

function unescaped(cell: string): string {
  return cell[0] === "'" && inert(cell.slice(1)) === cell ? cell.slice(1) : cell;
}

/** Reads CSV and TSV. It holds the first lines back until they have shown the layout. */
export class CsvParser implements RecordParser {
  shape: RecordParser['shape'];
  #rows: CsvRows | undefined;
  #head = '';
  /** The part of the head that is whole lines. */
  #wholeSize = 0;
  /** The part of it that is above `headerLine`. */
  #skippedSize = 0;
  #lineCount = 0;
  #linesWanted: number;

  constructor(
    private readonly format: 'csv' | 'tsv' | undefined,
    private readonly options: ReadOptions & InternalOptions,
    private readonly limit: number,
    private readonly emit: Emit,
  ) {
    this.#linesWanted = (options.headerLine ?? 0) + 2 * SAMPLE_ROWS;
  }

  write(utf8: Buffer): void {
    const text = textOf(utf8);
    if (this.#rows) return this.#rows.write(text);
    const lastEnd = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    if (lastEnd >= 0) this.#wholeSize = this.#head.length + lastEnd + 1;
    this.#head += text;
    this.#lineCount += countLineEnds(text);
    const isOver = this.#head.length - this.#wholeSize > this.limit;
    if (this.#lineCount < (this.options.headerLine ?? 0)) this.#skippedSize = this.#wholeSize;
    const isLarge = this.#wholeSize - this.#skippedSize > SAMPLE_SIZE;
    if (!isOver && !isLarge && this.#lineCount < this.#linesWanted) return;
    const line = this.#lineCount + 1;
    const rows = this.#start(this.#head.slice(0, this.#wholeSize));
    if (isOver) throw tooLarge(line, this.limit);
    if (!rows && isLarge) {
      throw new FileError(
        `The file begins with ${line - 1} blank lines. Set \`headerLine\` if a table follows.`,
        { option: 'headerLine' },
      );
    }
    this.#linesWanted *= 2;
  }

  end(): void {
    (this.#rows ?? this.#start(this.#head))?.end();
    this.shape ??= { format: this.format ?? 'csv', isSingle: false, columns: [] };
  }

  #start(sample: string): CsvRows | undefined {
    const tab = this.format === 'tsv' ? '\t' : undefined;
    // A name that ends in .tsv is less sure than the option.
    const isSure = this.options.format || sample.includes('\t');
    const delimiter = this.options.delimiter ?? (isSure ? tab : undefined);
    const found = findLayout(sample, { ...this.options, delimiter, likely: tab });
    if (!found) return undefined;
    const { unescapeFormulas } = this.options;
    const layout = unescapeFormulas
      ? { ...found, names: found.names.map((name) => name && unescaped(name)) }
      : found;
    const { headerLine, hasHeader, repeated, doubt } = layout;
    if (doubt) warn(this.options, doubt);
    this.shape = {
      format: this.format ?? (layout.delimiter === '\t' ? 'tsv' : 'csv'),
      isSingle: false,
      columns: layout.names.filter((name) => name !== undefined),
      ...(repeated.length > 0 && { repeated }),
      ...(hasHeader && { headerLine }),
      delimiter: layout.delimiter,
    };
    const entryOfRow = rowReader(layout);
    this.#rows = new CsvRows(layout, this.limit, (row) => {
      if (row.line < headerLine + Number(hasHeader) || isBlankRow(row)) return;
      this.emit(entryOfRow(unescapeFormulas ? { ...row, cells: row.cells.map(unescaped) } : row));
    });
    const isOver = this.#head.length - sample.length > this.limit;
    this.#rows.write((isOver ? sample : this.#head).slice(layout.start));
    this.#head = '';
    return this.#rows;
  }
}
