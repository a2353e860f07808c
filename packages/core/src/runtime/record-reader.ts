import { kindOf } from '../values/kind-of.ts';
import { isIterable, isObject } from '../values/records.ts';

/** The part of a web `ReadableStream` that is used. Not every browser can iterate over one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** Anything that gives records one by one. */
export type RecordSource = Iterable<unknown> | AsyncIterable<unknown> | WebStream;

export type ReadResult = { readonly done?: boolean | undefined; readonly value?: unknown };

export interface RecordReader {
  next(): ReadResult | Promise<ReadResult>;
  /** Lets go of the source, and ends it if it has not ended. */
  close(): unknown;
}

function webReader(stream: WebStream): RecordReader {
  const reader = stream.getReader();
  return {
    next: () => reader.read(),
    close: () => reader.cancel().finally(() => reader.releaseLock()),
  };
}

function asyncReader(records: AsyncIterable<unknown> & { destroy?: () => void }): RecordReader {
  const iterator = records[Symbol.asyncIterator]();
  return {
    next: () => Promise.resolve(iterator.next()),
    close() {
      // A Node stream's iterator would first wait for a read that may never end.
      records.destroy?.();
      return iterator.return?.();
    },
  };
}

function syncReader(records: Iterable<unknown>): RecordReader {
  const iterator = records[Symbol.iterator]();
  return { next: () => iterator.next(), close: () => iterator.return?.() };
}

/** Checks the source now, and opens it only when asked. */
export function readerOf(records: RecordSource): () => RecordReader {
  if (isObject(records as unknown)) {
    if ('getReader' in records) return () => webReader(records);
    if (Symbol.asyncIterator in records) return () => asyncReader(records);
    if (isIterable(records)) return () => syncReader(records);
  }
  throw new TypeError(
    `mapStream needs an iterable or a stream of records, got ${kindOf(records)}.`,
  );
}
