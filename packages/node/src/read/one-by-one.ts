import type { Entry } from './entry.ts';
import type { ReadOptions } from './options.ts';

/** Takes a bad record, which is then skipped. */
export type OnError = (
  error: NonNullable<Entry['error']>,
  index: number,
  record: unknown,
) => unknown;

/** The records or the values of batches. Within a batch it bypasses its generator, which is slow. */
export function oneByOne<Item>(
  batches: AsyncIterable<Entry[]>,
  part: 'record' | 'value',
  { signal, onError }: ReadOptions & { readonly onError?: OnError | undefined },
): AsyncIterableIterator<Item> {
  let batch: Entry[] = [];
  let at = 0;
  let waitingCalls = 0;

  async function* generate(): AsyncGenerator<Item, void, undefined> {
    let passed = 0;
    try {
      for await (batch of batches) {
        for (at = 0; at < batch.length;) {
          signal?.throwIfAborted();
          const entry = batch[at++]!;
          if (!entry.error) yield entry[part] as Item;
          else if (onError) await onError(entry.error, passed + at - 1, entry.record);
          else throw entry.error;
        }
        passed += batch.length;
      }
    } finally {
      batch = [];
    }
  }

  const generator = generate();
  function inTurn(step: Promise<IteratorResult<Item>>): Promise<IteratorResult<Item>> {
    waitingCalls++;
    return step.finally(() => waitingCalls--);
  }
  return {
    next() {
      const entry = batch[at];
      if (!entry || entry.error || waitingCalls > 0 || signal?.reason !== undefined)
        return inTurn(generator.next());
      at++;
      return Promise.resolve({ done: false, value: entry[part] as Item });
    },
    return: () => inTurn(generator.return()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
