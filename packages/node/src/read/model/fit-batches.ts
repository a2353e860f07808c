import type { TypeLike } from '@mapwright/core';
import type { Entry } from '../entry.ts';
import type { FileInput } from '../input.ts';
import type { Observers, ReadOptions } from '../options.ts';
import { readBatches } from '../read-batches.ts';

export async function* fitBatches(
  input: FileInput,
  _type: TypeLike,
  options: ReadOptions & Observers,
): AsyncGenerator<Entry[]> {
  for await (const batch of readBatches(input, options)) {
    for (const entry of batch) if (!entry.error) entry.value = entry.record;
    yield batch;
  }
}
