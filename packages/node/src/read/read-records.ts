import { checkOptions } from '@mapwright/core/mistakes';
import type { Unchecked } from '@mapwright/core/values';
import type { FileInput } from './input.ts';
import { oneByOne } from './one-by-one.ts';
import { READ_OPTIONS, READER, type ReadOptions } from './options.ts';
import { readBatches } from './read-batches.ts';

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
): AsyncIterableIterator<Unchecked> {
  checkOptions(READER, options, READ_OPTIONS);
  return oneByOne(readBatches(input, options), 'record', options);
}
