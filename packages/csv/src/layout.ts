import { isBlank } from '@mapwright/core/values';
import { isTooWide, tooWide } from './column-limit.ts';
import { FileError, quoted } from './file-error.ts';
import { findHeader, usualWidth } from './find-header.ts';
import { countLineEnds, type Dialect, parseRows, type Row } from './rows.ts';

/** Of two that fit equally well, the one that is rarer in ordinary text wins. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** Excel's way to state the delimiter. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i;
/** A failed download, or what some systems export as a spreadsheet. */
const MARKUP = /^\s*<(\?xml|!doctype|html|table)[\s>]/i;

/** How many rows the layout is worked out from. */
export const SAMPLE_ROWS = 100;
/** Of long rows there are fewer: as many as fit into this many characters. */
export const SAMPLE_SIZE = 250_000;

/** Where a file's table starts, and how it is written. */
export interface Layout extends Dialect {
  readonly headerLine: number;
  /** The index in the text at which the header starts. */
  readonly start: number;
  /** By position. A column with neither a name nor values is undefined. */
  readonly names: readonly (string | undefined)[];
  /** A row may have this many cells, or more up to `maxCells` if those are blank. */
  readonly minCells: number;
  readonly maxCells: number;
  /** What most rows have. */
  readonly usualCells: number;
}

interface Given {
  readonly delimiter?: string | undefined;
  /** The delimiter of a file in which none shows. A comma by default. */
  readonly likely?: string | undefined;
  readonly headerLine?: number | undefined;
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
  const rows = all.slice(given.headerLine ? 0 : findHeader(all));
  const [header, ...body] = rows;
  const width = header?.cells.length ?? 0;
  const fitting = rows.filter(({ cells }) => cells.length === width).length;
  const reading = {
    ...dialect,
    rows,
    fit: width > 1 ? fitting / all.length : 0,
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

function namesOf(header: Row, body: readonly Row[]): (string | undefined)[] {
  const { line } = header;
  if (header.hasOpenQuote) throw new FileError('a quote in the header is not closed.', { line });
  const positions = new Map<string, number>();
  return header.cells.map((cell, at) => {
    if (isBlank(cell) && body.every(({ cells }) => isBlank(cells[at] ?? ''))) return undefined;
    const name = cell.trim() || `column ${at + 1}`;
    if (positions.has(name)) {
      const columns = `columns ${positions.get(name)! + 1} and ${at + 1}`;
      throw new FileError(
        `the header has ${quoted(name)} twice, in ${columns}. Rename one, or set \`headerLine\` if this is not the header.`,
        { line, option: 'headerLine' },
      );
    }
    positions.set(name, at);
    return name;
  });
}

/** Works out delimiter, title and header from the start of a text. Undefined if it has no rows. */
export function findLayout(text: string, given: Given): Layout | undefined {
  if (MARKUP.test(text)) throw new FileError('The file is XML or HTML, not CSV.');
  const stated = SEP_LINE.exec(text)?.[1];
  const firstLine = given.headerLine ?? (stated ? 2 : 1);
  const rest = sampleOf(text.slice(startOfLine(text, firstLine)));
  const known = given.delimiter ?? stated;
  const delimiters = known ? [known] : DELIMITERS.filter((each) => rest.includes(each));
  // Only the first line of a sample can be longer than the sample's size.
  const [, above = '', first = ''] = /^(\s*[\r\n])?([^\r\n]*)/.exec(rest)!;
  if (isTooWide(first, delimiters)) throw tooWide(firstLine + countLineEnds(above));
  const read = (delimiter: string): Reading =>
    readAs(rest, { delimiter, isPadded: false }, firstLine, given);
  const best = delimiters.map(read).sort((one, other) => other.fit - one.fit)[0];
  const { delimiter, isPadded, rows, error } =
    best && (known || best.fit > 0) ? best : read(given.likely ?? ',');
  const [header, ...body] = rows;
  if (!header) {
    if (error) throw error;
    if (!given.headerLine) return undefined;
    throw new FileError(`The file ends before line ${firstLine}, which \`headerLine\` names.`, {
      option: 'headerLine',
    });
  }
  const names = namesOf(header, body);
  let minCells = names.length;
  while (names[minCells - 1] === undefined) minCells--;
  // In a few rows only, a blank cell too many is the sign of an unquoted delimiter further left.
  const isAlwaysPadded = body.every(
    ({ cells }) => cells.length > names.length && isBlank(cells.at(-1)),
  );
  const usualCells = usualWidth(body) || names.length;
  const maxCells = isAlwaysPadded ? usualCells : names.length;
  const { line: headerLine } = header;
  const start = startOfLine(text, headerLine);
  return { delimiter, isPadded, headerLine, start, names, minCells, maxCells, usualCells };
}
