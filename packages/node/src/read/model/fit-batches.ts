import type { MapOptions, TypeLike } from '@mapwright/core';
import type { Entry } from '../entry.ts';
import type { FileInput } from '../input.ts';
import type { InternalOptions, ReadOptions } from '../options.ts';
import { readBatches } from '../read-batches.ts';
import { Fitter } from './fitter.ts';
import { foreignFile, isForeign } from './foreign-records.ts';
import { LookAhead } from './look-ahead.ts';
import type { Target } from './match-headers.ts';

/** Like `readBatches`, with each `value` the record as the model expects it. */
export function fitBatches(
  input: FileInput,
  type: TypeLike,
  options: ReadOptions & InternalOptions & MapOptions,
  onTargets: (targets: readonly Target[]) => void,
): AsyncGenerator<Entry[], void, undefined> {
  let fitter: Fitter;
  let bytesRead = 0;
  const batches = readBatches(input, {
    ...options,
    onBytes(count) {
      bytesRead += count;
      options.onBytes?.(count);
    },
    onShape(shape) {
      options.onShape?.(shape);
      fitter = new Fitter(type, options, shape);
      onTargets(fitter.targets);
      if (fitter.unread.length > 0) options.onUnreadColumns?.(fitter.unread);
    },
  });
  const ahead = new LookAhead(batches, () => bytesRead);

  async function fitAt(batch: Entry[], at: number): Promise<void> {
    const entry = batch[at]!;
    for (let unsettled; (unsettled = fitter.fit(entry));) {
      const others = fitter.othersFor(unsettled);
      for await (const later of ahead.from(batch.slice(at))) {
        for (const each of later) fitter.observe(each, others);
        if (unsettled.column.shown) break;
      }
      options.signal?.throwIfAborted();
      fitter.settle(unsettled, entry.line, others);
    }
  }

  /** JSON has no header, so its first records stand for one. */
  async function checkKeys(batch: Entry[]): Promise<void> {
    const { root, shape } = fitter;
    if (shape.columns) return;
    for await (const some of ahead.from(batch))
      if (!some.every((entry) => isForeign(entry, root))) return;
    options.signal?.throwIfAborted();
    throw foreignFile(batch[0]!, root, shape);
  }

  async function* fitted(): AsyncGenerator<Entry[], void, undefined> {
    try {
      let batch = await ahead.next();
      if (batch) await checkKeys(batch);
      if (batch) fitter.remember(batch);
      for (; batch; batch = await ahead.next()) {
        let at = 0;
        try {
          for (; at < batch.length; at++) if (fitter.fit(batch[at]!)) await fitAt(batch, at);
        } catch (fault) {
          if (at > 0) yield batch.slice(0, at);
          throw fault;
        }
        yield batch;
      }
    } finally {
      await batches.return();
    }
  }
  return fitted();
}
