import type { Infer, StreamOptions, TypeLike } from '@mapwright/core';
import type { Entry } from './entry.ts';
import type { FileInput } from './input.ts';
import { mapBatches } from './map-batches.ts';
import { checkOptions, MAP_OPTIONS, READ_OPTIONS, type ReadOptions } from './options.ts';

/** The options of `mapFile`: those of reading, and those of `mapStream`. */
export interface MapFileOptions extends ReadOptions, Omit<StreamOptions, 'onError' | 'signal'> {
  /** Takes a bad record, which is then skipped. Without it, the first one ends the reading. */
  readonly onError?:
    | ((error: NonNullable<Entry['error']>, index: number, record: unknown) => unknown)
    | undefined;
}

async function* valuesIn<Value>(
  batches: AsyncIterable<Entry<Value>[]>,
  { onError, signal }: MapFileOptions,
): AsyncGenerator<Value, void, undefined> {
  let index = 0;
  for await (const batch of batches) {
    for (const { record, value, error } of batch) {
      signal?.throwIfAborted();
      if (!error) yield value as Value;
      else if (onError) await onError(error, index, record);
      else throw error;
      index++;
    }
  }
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
): AsyncGenerator<Infer<T>, void, undefined> {
  checkOptions(options, { ...READ_OPTIONS, ...MAP_OPTIONS });
  const { onError: _onError, ...others } = options;
  return valuesIn(mapBatches(input, type, others), options);
}
