import { isObject } from '@mapwright/core/values';

export function isStream(value: object): value is AsyncIterable<unknown> {
  return Symbol.asyncIterator in value;
}

const ignore = (): undefined => undefined;

/**
 * Writes each object of a stream as it is read. A generator would not do, because one that is closed
 * before or during a read leaves its source open.
 */
export function writeEach(
  stream: AsyncIterable<unknown>,
  write: (item: unknown) => Promise<unknown>,
): AsyncIterableIterator<unknown> {
  const nodeStream = stream as { on?(event: string, listener: () => void): void; destroy?(): void };
  // An error before the first read would be unhandled. That read reports it.
  nodeStream.on?.('error', ignore);
  const source = stream[Symbol.asyncIterator]();
  const close = async (): Promise<IteratorResult<unknown>> => {
    nodeStream.destroy?.();
    await source.return?.();
    return { done: true, value: undefined };
  };
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    async next() {
      const step = await source.next();
      if (step.done || !isObject(step.value)) return step;
      try {
        return { done: false, value: await write(step.value) };
      } catch (error) {
        await close().catch(ignore);
        throw error;
      }
    },
    return: close,
  };
}
