import {
  defineMapping,
  type InstanceOptions,
  MappingError,
  toMap,
  toMapAsync,
} from '@mapwright/core';
import { modelOfInstance } from '@mapwright/core/describing';
import { ANYTHING, checkOptions, FLAG, type OptionKinds, TEXTS } from '@mapwright/core/mistakes';
import { isIterable, isObject, kindOf, parsePath } from '@mapwright/core/values';
import { type FileFormat, FORMAT, formatByName } from '../file-format.ts';
import { columnsOfType } from './columns-of-type.ts';
import { csvEncoder, type CsvSettings } from './csv-encoder.ts';
import { type Encoder, jsonArrayEncoder, jsonLinesEncoder, jsonObjectEncoder } from './encoder.ts';
import { type FileOutput, withSink } from './sink.ts';

/** How `writeRecords` writes. The options that it shares with `toMap` are handed on. */
export interface WriteOptions extends Pick<
  InstanceOptions,
  'as' | 'groups' | 'version' | 'source' | 'include' | 'context'
> {
  /** By default, by the file's extension. */
  readonly format?: FileFormat | undefined;
  /** For CSV: a comma by default. */
  readonly delimiter?: string | undefined;
  /** For CSV: the columns and their order. Other keys are left out. */
  readonly columns?: readonly string[] | undefined;
  /** For CSV: begins with a byte-order mark, by which Excel recognises UTF-8. */
  readonly bom?: boolean | undefined;
  /** For CSV: `false` leaves text that a spreadsheet would run as it is. */
  readonly escapeFormulas?: boolean | undefined;
  /** For JSON: the keys under which the array sits, such as `data.items`. */
  readonly path?: string | undefined;
}

const BATCH_SIZE = 500;

/** Its one field writes any value: instances by their class, and bigints, Maps and Sets as JSON can hold them. */
const ANY_VALUE = /* @__PURE__ */ defineMapping({ name: 'record', fields: { record: {} } });

/** What `toMap` writes for a value of no declared type. */
export function writeAnyValue(record: unknown, options?: InstanceOptions): unknown {
  return (toMap({ record }, { ...options, as: ANY_VALUE }) as { record: unknown }).record;
}

export function encoderFor(
  format: FileFormat,
  settings: Partial<CsvSettings> & Pick<WriteOptions, 'path'> & { readonly isSingle?: boolean },
): Encoder {
  if (format === 'jsonl') return jsonLinesEncoder();
  const keys = settings.path ? parsePath(settings.path)!.map(String) : [];
  if (format === 'json')
    return settings.isSingle ? jsonObjectEncoder(keys) : jsonArrayEncoder(keys);
  return csvEncoder({
    ...settings,
    delimiter: settings.delimiter ?? (format === 'tsv' ? '\t' : ','),
  });
}

const OPTIONS: OptionKinds = {
  format: FORMAT,
  delimiter: [
    'one character other than a quote or a line break',
    (given) => typeof given === 'string' && /^[^"\r\n]$/u.test(given),
  ],
  columns: [
    'an array of different names',
    (given: string[]) =>
      TEXTS[1](given as never) && given.length > 0 && new Set(given).size === given.length,
  ],
  bom: FLAG,
  escapeFormulas: FLAG,
  path: [
    'a path of keys',
    (given) =>
      typeof given === 'string' && !!parsePath(given)?.every((key) => typeof key === 'string'),
  ],
  ...Object.fromEntries(
    ['as', 'groups', 'version', 'source', 'include', 'context'].map((name) => [name, ANYTHING]),
  ),
};

/**
 * Writes records as they arrive, or one object, and gives their number. Instances of models go through `toMap`.
 * A file is replaced only once all of it is written.
 *
 * @example
 * await writeRecords(mapFile('orders.csv', Order), 'orders.jsonl');
 */
export async function writeRecords(
  records: Iterable<unknown> | AsyncIterable<unknown> | object,
  output: FileOutput,
  options: WriteOptions = {},
): Promise<number> {
  checkOptions('writeRecords', options, OPTIONS);
  const {
    format = formatByName(output),
    delimiter,
    columns,
    bom,
    escapeFormulas,
    path,
    as,
    ...ofToMap
  } = options;
  if (!format)
    throw new TypeError("writeRecords: name the format: 'csv', 'tsv', 'json' or 'jsonl'.");
  if (!isObject(records))
    throw new TypeError(`writeRecords: expected records or one object, got ${kindOf(records)}.`);
  const isSingle = !isIterable(records) && !(Symbol.asyncIterator in records);
  const expectedColumns =
    as && format !== 'json' && format !== 'jsonl' ? columnsOfType(as, ofToMap) : undefined;
  const encoder = encoderFor(format, {
    isSingle,
    delimiter,
    columns,
    expectedColumns,
    bom,
    escapeFormulas,
    path,
  });
  const written = (record: unknown): unknown => {
    if (as ?? modelOfInstance(record)) return toMapAsync(record, { ...ofToMap, as });
    const { source: _ofOtherModels, include: _ofInstances, ...shared } = ofToMap;
    return writeAnyValue(record, shared);
  };
  return withSink(output, async (sink) => {
    let [count, batch] = [0, [] as unknown[]];
    for await (const record of (isSingle ? [records] : records) as
      | Iterable<unknown>
      | AsyncIterable<unknown>) {
      try {
        batch.push(await written(record));
      } catch (error) {
        throw error instanceof MappingError
          ? new MappingError(error.issues, `Cannot write record ${count + 1}`)
          : error;
      }
      if (++count % BATCH_SIZE > 0) continue;
      await sink.write(encoder.add(batch));
      batch = [];
    }
    await sink.write(encoder.add(batch) + encoder.finish());
    return count;
  });
}
