import type { Infer, StreamOptions, TypeLike } from '@mapwright/core';
import { entryMapper, type MapEntry } from './entry-mapper.ts';
import type { Entry } from './entry.ts';
import type { FileInput } from './input.ts';
import { fitBatches } from './model/fit-batches.ts';
import { inHeaderSpelling, type Target } from './model/match-headers.ts';
import type { InternalOptions, ReadOptions } from './options.ts';
import { unlessAborted } from './unless-aborted.ts';

type BatchOptions = ReadOptions & InternalOptions & Omit<StreamOptions, 'onError' | 'signal'>;

async function* mapped(
  batches: AsyncIterable<Entry[]>,
  mapEntry: MapEntry,
  { concurrency = 1, signal }: BatchOptions,
): AsyncGenerator<Entry[], void, undefined> {
  for await (const batch of batches) {
    const waiting: { at: number; done: Promise<void> }[] = [];
    let delivered = 0;
    for (let next = 0; next < batch.length || waiting.length > 0;) {
      if (next < batch.length && waiting.length < concurrency) {
        const done = mapEntry(batch[next]!);
        // A rejection is met when the record's turn comes.
        done?.catch(() => {});
        if (done) waiting.push({ at: next, done });
        next++;
        continue;
      }
      await unlessAborted(waiting.shift()!.done, signal);
      // Slow records are handed on singly, so that a reader who stops has started few others.
      yield batch.slice(delivered, (delivered = waiting[0]?.at ?? next));
      signal?.throwIfAborted();
    }
    if (delivered < batch.length) yield delivered === 0 ? batch : batch.slice(delivered);
  }
}

/** Like `readBatches`, with the mapped `value` or the `error` of each record. */
export function mapBatches<const T extends TypeLike>(
  input: FileInput,
  type: T,
  options: BatchOptions = {},
): AsyncGenerator<Entry<Infer<T>>[], void, undefined> {
  let targets: readonly Target[] = [];
  const mapEntry = entryMapper(type, options, (path) => inHeaderSpelling(path, targets));
  return mapped(
    fitBatches(input, type, options, (matched) => (targets = matched)),
    mapEntry,
    options,
  ) as never;
}
