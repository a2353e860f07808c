import { type MapOptions, mapperFor, MappingError, type TypeLike } from '@mapwright/core';
import { plannedVariant } from '@mapwright/core/describing';
import { type Entry, writeAnyValue } from '@mapwright/node/internal';
import { resultTypeOf } from '../loading/result-type.ts';
import { UsageError } from '../output/usage-error.ts';

/** One run of `map`: a file is read as one type, and written as another. */
export interface Conversion {
  readonly readAs: TypeLike;
  readonly readOptions: MapOptions;
  readonly writeAs: TypeLike | undefined;
  readonly writeOptions: MapOptions;
}

export function conversionOf(type: TypeLike, options: MapOptions, isReverse: boolean): Conversion {
  const result = resultTypeOf(type, plannedVariant(type, options, isReverse ? 'out' : 'in'));
  if (!isReverse) return { readAs: type, readOptions: options, writeAs: result, writeOptions: {} };
  if (!result) throw new UsageError('--reverse needs a model with fields.');
  const { strict, ...writeOptions } = options;
  return { readAs: result, readOptions: { strict }, writeAs: type, writeOptions };
}

/** Gives a function that makes each value of a batch JSON-ready, or else sets its `error`. */
export function batchWriter({
  writeAs,
  writeOptions,
}: Conversion): (batch: Entry[]) => Promise<void> {
  const write = writeAs ? mapperFor(writeAs, writeOptions).toMapAsync : writeAnyValue;
  return async (batch) => {
    for (const entry of batch) {
      if (entry.error) continue;
      try {
        entry.value = await write(entry.value);
      } catch (error) {
        if (!(error instanceof MappingError)) throw error;
        entry.error = Object.assign(error, { line: entry.line });
      }
    }
  };
}
