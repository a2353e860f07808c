import type { Infer, StreamOptions, TypeLike } from '@mapwright/core';
import { type Boxed, inOrder, readerOf } from '@mapwright/core/running';
import { entryMapper, type MapEntry } from './entry-mapper.ts';
import type { Entry } from './entry.ts';
import type { FileInput } from './input.ts';
import { fitBatches } from './model/fit-batches.ts';
import { inHeaderSpelling, type Target } from './model/match-headers.ts';
import type { InternalOptions, ReadOptions } from './options.ts';

type BatchOptions = ReadOptions & InternalOptions & Omit<StreamOptions, 'onError' | 'signal'>;

type Run = readonly [entries: Entry[], done?: Promise<void>];

/** Maps a batch on demand, in runs that each end with a record that has to wait. */
function* runsOf(batch: Entry[], mapEntry: MapEntry): Generator<Run, void, undefined> {
  let first = 0;
  for (let at = 0; at < batch.length; at++) {
    const done = mapEntry(batch[at]!);
    if (done) yield [batch.slice(first, (first = at + 1)), done];
  }
  if (first < batch.length) yield [first === 0 ? batch : batch.slice(first)];
}

async function* mapped(
  batches: AsyncIterable<Entry[]>,
  mapEntry: MapEntry,
  options: BatchOptions,
): AsyncGenerator<unknown, void, undefined> {
  const finish = ([entries, done]: Run): Boxed | Promise<Boxed> =>
    done?.then((): Boxed => [entries]) ?? [entries];
  for await (const batch of batches)
    yield* inOrder(readerOf(runsOf(batch, mapEntry)), finish, options);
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
