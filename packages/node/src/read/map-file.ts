import type { Infer, StreamOptions, TypeLike } from '@mapwright/core';
import { checkOptions } from '@mapwright/core/mistakes';
import type { FileInput } from './input.ts';
import { mapBatches } from './map-batches.ts';
import { oneByOne, type OnError } from './one-by-one.ts';
import { MAP_OPTIONS, READ_OPTIONS, READER, type ReadOptions } from './options.ts';

/** The options of `mapFile`: those of reading, and those of `mapStream`. */
export interface MapFileOptions extends ReadOptions, Omit<StreamOptions, 'onError' | 'signal'> {
  /** Takes a bad record, which is then skipped. Without it, the first one ends the reading. */
  readonly onError?: OnError | undefined;
}

/**
 * Maps the records of a CSV, TSV, JSON or JSON Lines file as they arrive. The model tells which
 * headers, numbers and dates to read in other spellings. Errors have the `line` of their record.
 *
 * @example
 * for await (const order of mapFile('orders.csv', Order, { dateOrder: 'dmy' })) await save(order);
 */
export function mapFile<const T extends TypeLike>(
  input: FileInput,
  type: T,
  options: MapFileOptions = {},
): AsyncIterableIterator<Infer<T>> {
  checkOptions(READER, options, { ...READ_OPTIONS, ...MAP_OPTIONS });
  return oneByOne(mapBatches(input, type, options), 'value', options);
}
