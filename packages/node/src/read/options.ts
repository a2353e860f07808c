import type { StreamOptions } from '@mapwright/core';
import {
  ANYTHING,
  CALL_OPTIONS,
  FLAG,
  FUNCTION,
  LIMIT,
  oneOfTexts,
  type OptionKind,
  type OptionKinds,
} from '@mapwright/core/mistakes';
import { isBlank, isObject, parsePath } from '@mapwright/core/values';
import type { FileError } from '@mapwright/csv';
import iconv from 'iconv-lite';
import { type FileFormat, FORMAT } from '../file-format.ts';
import type { FileShape } from './entry.ts';

/** How to read a file. Each option replaces what would be worked out from the file. */
export interface ReadOptions {
  /** By default from the extension, or else from the content. */
  readonly format?: FileFormat | undefined;
  /** Such as `'windows-1250'` or `'shift_jis'`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** What separates the cells of CSV. */
  readonly delimiter?: string | undefined;
  /** The line of the CSV header, counted from 1. The lines above it are skipped. */
  readonly headerLine?: number | undefined;
  /** The names of the columns, for CSV without a header. With `headerLine`, they replace the names on that line. */
  readonly header?: readonly string[] | undefined;
  /** Whether the cells that a row leaves out at its end are empty. By default they are if most rows do that. */
  readonly shortRows?: 'pad' | 'refuse' | undefined;
  /** Gets what had to be assumed about the file, with the option that settles it. By default it is a warning of the process. */
  readonly onWarning?: ((warning: FileError) => void) | undefined;
  /** Where the records are in a JSON document: `'data.items'` or `'/data/items'`. */
  readonly path?: string | undefined;
  /** The decimal mark of the text that `mapFile` gives to Number and BigInt fields. */
  readonly decimal?: '.' | ',' | undefined;
  /** The order of day, month and year in the text that `mapFile` gives to date fields. */
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  /** The most bytes in one record, counted in UTF-8. 10 million by default. */
  readonly maxRecordSize?: number | undefined;
  /** Ends the reading with the signal's reason, also while it is waiting. */
  readonly signal?: StreamOptions['signal'];
}

/** What only the command line uses. */
export interface InternalOptions {
  /** Gets the size of each piece that is read, not the total. */
  readonly onBytes?: ((count: number) => void) | undefined;
  /** Called once, before the first batch, also for a file without records. */
  readonly onShape?: ((shape: FileShape) => void) | undefined;
  /** Gets the columns that no field of the model reads, if there are any. */
  readonly onUnreadColumns?: ((columns: readonly string[]) => void) | undefined;
  /** The CSV comes from our writer, so an apostrophe before a formula is not part of the text. */
  readonly unescapeFormulas?: boolean | undefined;
}

type Kinds<Options> = Readonly<Record<keyof Options, OptionKind>>;

export const READ_OPTIONS: Kinds<ReadOptions> = {
  format: FORMAT,
  encoding: [
    "the name of an encoding, such as 'windows-1250'",
    (name: unknown) =>
      typeof name === 'string' && iconv.encodingExists(name) && !/^(base64|hex)$/i.test(name),
  ],
  delimiter: [
    'text without quotes or line ends',
    (text: unknown) => typeof text === 'string' && /^[^"\r\n]+$/.test(text),
  ],
  headerLine: ['a line number', (line: number) => Number.isSafeInteger(line) && line >= 1],
  header: [
    'an array of names',
    (names: unknown) =>
      Array.isArray(names) &&
      names.every((name) => typeof name === 'string') &&
      !names.every(isBlank),
  ],
  shortRows: oneOfTexts('pad', 'refuse'),
  onWarning: FUNCTION,
  path: [
    "a path such as 'data.items'",
    (text: unknown) => typeof text === 'string' && !!parsePath(text),
  ],
  decimal: oneOfTexts('.', ','),
  dateOrder: oneOfTexts('dmy', 'mdy', 'ymd'),
  maxRecordSize: LIMIT,
  signal: ['an AbortSignal', (signal: unknown) => isObject(signal) && 'throwIfAborted' in signal],
};

export const INTERNAL_OPTIONS: Kinds<InternalOptions> = {
  onBytes: FUNCTION,
  onShape: FUNCTION,
  onUnreadColumns: FUNCTION,
  unescapeFormulas: FLAG,
};

/** Core checks their values. */
export const MAP_OPTIONS: OptionKinds = Object.fromEntries(
  ['context', ...CALL_OPTIONS.keys()].map((name) => [
    name,
    name === 'onError' ? FUNCTION : ANYTHING,
  ]),
);

export const READER = 'Cannot read the file';

export function warn({ onWarning }: ReadOptions, warning: FileError): void {
  if (onWarning) onWarning(warning);
  else process.emitWarning(warning.message, 'MapwrightWarning');
}
