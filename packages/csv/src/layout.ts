import { isBlank } from '@mapwright/core/values';
import { kindOfCell } from './cell-kinds.ts';
import { isTooWide, tooWide } from './column-limit.ts';
import { type ColumnNames, namesOf } from './column-names.ts';
import { FileError, listed } from './file-error.ts';
import { findHeader, looksLikeRecord } from './find-header.ts';
import { type RowWidths, rowWidthsOf, type ShortRows } from './row-widths.ts';
import { countLineEnds, type Dialect, parseRows, type Row } from './rows.ts';

/** Of two that fit equally well, the one that is rarer in ordinary text wins. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** These are taken only if nearly every row agrees. */
const RARE_DELIMITERS = ['\x1f', '\x01', '¦', '^', '~'];
/** What a row that is shorter than its header counts for a delimiter, against one that fits. */
const SHORT_ROW = 0.9;
/** Excel's way to state the delimiter. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i;
/** A failed download, or what some systems export as a spreadsheet. */
const MARKUP = /^\s*<(\?xml|!doctype|html|table)[\s>]/i;

/** How many rows the layout is worked out from. */
export const SAMPLE_ROWS = 100;
/** Of long rows there are fewer: as many as fit into this many characters. */
export const SAMPLE_SIZE = 250_000;

/** Where a file's table starts, and how it is written. */
export interface Layout extends Dialect, ColumnNames, RowWidths {
  /** The line of the header, or of the first record if there is none. */
  readonly headerLine: number;
  readonly hasHeader: boolean;
  /** The index in the text at which that line starts. */
  readonly start: number;
  /** Set if the header may be a record. */
  readonly doubt: FileError | undefined;
}

interface Given {
  readonly delimiter?: string | undefined;
  /** The delimiter of a file in which none shows. A comma by default. */
  readonly likely?: string | undefined;
  readonly headerLine?: number | undefined;
  readonly header?: readonly string[] | undefined;
  readonly shortRows?: ShortRows | undefined;
}

interface Reading extends Dialect {
  /** From the header on. */
  readonly rows: readonly Row[];
  /** The share of the lines that are rows of the table. */
  readonly fit: number;
  readonly error: FileError | undefined;
}

/** Whether a row has nothing but delimiters and spaces. */
export function isBlankRow({ cells }: Row): boolean {
  return cells.every(isBlank);
}

function startOfLine(text: string, line: number): number {
  const lineEnd = /\r\n?|\n/g;
  for (let passed = 1; passed < line; passed++) if (!lineEnd.test(text)) return text.length;
  return lineEnd.lastIndex;
}

/** The first lines, and at least one that is not blank if there is one. */
function sampleOf(text: string): string {
  const first = text.search(/\S/);
  if (first < 0) return '';
  const limit = first + SAMPLE_SIZE;
  if (text.length <= limit) return text;
  const lastEnd = Math.max(text.lastIndexOf('\n', limit), text.lastIndexOf('\r', limit));
  return text.slice(0, lastEnd > first ? lastEnd : first + text.slice(first).search(/[\r\n]|$/));
}

function readAs(text: string, dialect: Dialect, firstLine: number, given: Given): Reading {
  const parsed = parseRows(text, dialect, { firstLine, limit: SAMPLE_ROWS });
  const all = parsed.rows.filter((row) => !isBlankRow(row));
  const rows = all.slice((given.headerLine ?? given.header) ? 0 : findHeader(all));
  const [header, ...body] = rows;
  const width = header?.cells.length ?? 0;
  const wanted = given.header?.length ?? width;
  const worth = ({ cells: { length } }: Row): number =>
    length === wanted ? 1 : length > 1 && length < wanted ? SHORT_ROW : 0;
  const fitting = rows.reduce((sum, row) => sum + worth(row), 0);
  const reading = {
    ...dialect,
    rows,
    fit: wanted > 1 ? fitting / all.length : 0,
    error: parsed.error,
  };
  const shareSpaced = (some: readonly Row[]): number => {
    const cells = some.flatMap((row) => row.cells.slice(1)).filter(Boolean);
    return cells.length > 0 ? cells.filter((cell) => cell[0] === ' ').length / cells.length : 1;
  };
  const isPadded = width > 1 && shareSpaced([header!]) === 1 && shareSpaced(body) >= 0.5;
  if (dialect.isPadded || !isPadded || !header!.cells[1]) return reading;
  return readAs(text, { ...dialect, isPadded }, firstLine, given);
}

function isSameNames({ cells }: Row, names: readonly string[]): boolean {
  const spelled = (all: readonly string[]): string =>
    all.map((each) => each.trim().toLowerCase()).join('\n');
  return spelled(cells) === spelled(names);
}

function doubtAbout(header: Row, body: readonly Row[]): FileError | undefined {
  if (!looksLikeRecord(header, body)) return undefined;
  return new FileError(
    `${listed(header.cells)} is taken for the header, but looks like a record. If the file has no header, name its columns in \`header\`. If this is it, set \`headerLine\`.`,
    { line: header.line, option: 'header' },
  );
}

/** A file of one column needs no quotes around its decimal commas. */
function readOneColumn(read: (delimiter: string) => Reading, likely = ','): Reading {
  const reading = read(likely);
  const split = reading.rows.slice(1).filter(({ cells }) => cells.length > 1);
  const isNumber = ({ cells }: Row): boolean => kindOfCell(cells.join(likely)) === 'number';
  return split.length > 0 && split.every(isNumber) ? read(';') : reading;
}

/** Works out delimiter, title and header from the start of a text. Undefined if it has no rows. */
export function findLayout(text: string, given: Given): Layout | undefined {
  if (MARKUP.test(text)) throw new FileError('The file is XML or HTML, not CSV.');
  const stated = SEP_LINE.exec(text)?.[1];
  const firstLine = given.headerLine ?? (stated ? 2 : 1);
  const rest = sampleOf(text.slice(startOfLine(text, firstLine)));
  const known = given.delimiter ?? stated;
  const delimiters = known
    ? [known]
    : [...DELIMITERS, ...RARE_DELIMITERS].filter((each) => rest.includes(each));
  // Only the first line of a sample can be longer than the sample's size.
  const [, above = '', first = ''] = /^(\s*[\r\n])?([^\r\n]*)/.exec(rest)!;
  if (isTooWide(first, delimiters)) throw tooWide(firstLine + countLineEnds(above));
  const read = (delimiter: string): Reading =>
    readAs(rest, { delimiter, isPadded: false }, firstLine, given);
  const best = delimiters
    .map(read)
    .filter(
      ({ delimiter, fit }) => known || fit > SHORT_ROW || !RARE_DELIMITERS.includes(delimiter),
    )
    .sort((one, other) => other.fit - one.fit)[0];
  const { delimiter, isPadded, rows, error } =
    best && (known || best.fit > 0) ? best : readOneColumn(read, given.likely);
  const [header, ...body] = rows;
  if (!header) {
    if (error) throw error;
    if (!given.headerLine) return undefined;
    throw new FileError(`The file ends before line ${firstLine}, which \`headerLine\` names.`, {
      option: 'headerLine',
    });
  }
  const { line: headerLine } = header;
  const hasHeader = !given.header || !!given.headerLine || isSameNames(header, given.header);
  if (hasHeader && header.hasOpenQuote)
    throw new FileError('a quote in the header is not closed.', { line: headerLine });
  const records = hasHeader ? body : rows;
  const columns = namesOf(given.header ?? header.cells, records);
  return {
    delimiter,
    isPadded,
    headerLine,
    hasHeader,
    start: startOfLine(text, headerLine),
    doubt: (given.header ?? given.headerLine) ? undefined : doubtAbout(header, body),
    ...columns,
    ...rowWidthsOf(columns.names, records, given.shortRows),
  };
}
