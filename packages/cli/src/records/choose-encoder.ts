import { listed } from '@mapwright/csv';
import {
  columnsOfType,
  type Encoder,
  encoderFor,
  type FileShape,
  formatByName,
} from '@mapwright/node/internal';
import { warn } from '../output/messages.ts';
import { UsageError } from '../output/usage-error.ts';
import type { Conversion } from './conversion.ts';

export interface WriteFlags {
  readonly output?: string;
  readonly format?: FileShape['format'];
  readonly columns?: string[];
  readonly outputDelimiter?: string;
  readonly bom?: boolean;
  readonly escapeFormulas: boolean;
}

/** Names that promise something other than the JSON they would get. */
const OTHER_FORMAT = /\.(xlsx?|ods|xml|ya?ml|parquet|gz|zip)$/i;

function checkColumns(chosen: readonly string[], known: readonly string[]): void {
  const twice = chosen.filter((column, at) => chosen.indexOf(column) !== at);
  if (twice.length > 0) throw new UsageError(`--columns has ${listed(twice)} twice.`);
  const isWithin = (inner: string, outer: string): boolean => `${inner}.`.startsWith(`${outer}.`);
  const unknown = chosen.filter(
    (column) => !known.some((each) => isWithin(column, each) || isWithin(each, column)),
  );
  // A hook may add keys, so this is no mistake for certain.
  if (unknown.length > 0 && known.length > 0)
    warn(`--columns has ${listed(unknown)}, but the fields write ${listed(known)}.`);
}

export function chooseEncoder(
  flags: WriteFlags,
  { writeAs, writeOptions }: Conversion,
  input: FileShape,
): Encoder {
  const { output, columns, outputDelimiter: delimiter, bom, escapeFormulas } = flags;
  if (!flags.format && OTHER_FORMAT.test(output ?? ''))
    throw new UsageError(`Cannot write ${output}: the formats are csv, tsv, json and jsonl.`);
  const format =
    flags.format ?? formatByName(output) ?? (input.format === 'jsonl' ? 'jsonl' : 'json');
  if (format === 'csv' || format === 'tsv') {
    const expectedColumns = writeAs && columnsOfType(writeAs, writeOptions);
    if (columns) checkColumns(columns, expectedColumns ?? []);
    return encoderFor(format, { columns, expectedColumns, delimiter, bom, escapeFormulas });
  }
  if (columns ?? delimiter ?? bom)
    throw new UsageError('--columns, --output-delimiter and --bom are for --format csv or tsv.');
  return encoderFor(format, { isSingle: input.isSingle });
}
