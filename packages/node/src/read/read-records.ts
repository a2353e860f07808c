import type { Unchecked } from '@mapwright/core/internal';
import type { Entry } from './entry.ts';
import type { FileInput } from './input.ts';
import { checkOptions, READ_OPTIONS, type ReadOptions } from './options.ts';
import { readBatches } from './read-batches.ts';

async function* recordsIn(
  batches: AsyncIterable<Entry[]>,
  { signal }: ReadOptions,
): AsyncGenerator<unknown, void, undefined> {
  for await (const batch of batches) {
    for (const { record, error } of batch) {
      signal?.throwIfAborted();
      if (error) throw error;
      yield record;
    }
  }
}

/**
 * Reads the plain records of a CSV, TSV, JSON or JSON Lines file as they arrive. Cells are text.
 *
 * @throws {FileError} at the first record that cannot be read.
 * @example
 * for await (const record of readRecords('stock.csv')) console.log(record.part);
 */
export function readRecords(
  input: FileInput,
  options: ReadOptions = {},
): AsyncGenerator<Unchecked, void, undefined> {
  checkOptions(options, READ_OPTIONS);
  return recordsIn(readBatches(input, options), options);
}
