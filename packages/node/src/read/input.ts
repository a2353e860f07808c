import { createReadStream } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { readerOf, unlessAborted } from '@mapwright/core/running';
import { isObject, isUrl, kindOf } from '@mapwright/core/values';
import type { InternalOptions, ReadOptions } from './options.ts';

/** A path, a file URL, a Node or web stream, or the bytes themselves. */
export type FileInput =
  | string
  | URL
  | Uint8Array
  | ArrayBuffer
  | AsyncIterable<Uint8Array | string>
  | { getReader(): unknown };

/** Each piece becomes one batch of records, and small batches are freed cheaply. */
const PIECE_SIZE = 16 * 1024;

/** Each read of a file is a round trip to another thread. */
const READING = { highWaterMark: 256 * 1024 };

const isBytes = (input: unknown): input is Uint8Array | ArrayBuffer =>
  types.isUint8Array(input) || types.isAnyArrayBuffer(input);

export function checkInput(input: unknown): void {
  if (isUrl(input) && input.protocol !== 'file:') {
    throw new TypeError('Only a file: URL can be read. Fetch any other, and pass the body.');
  }
  if (typeof input === 'string' || isUrl(input) || isBytes(input)) return;
  if (isObject(input) && (Symbol.asyncIterator in input || 'getReader' in input)) return;
  throw new TypeError(`Expected a path, a file URL, a stream or bytes, got ${kindOf(input)}.`);
}

/** The name of the file, where the input has one. */
export function nameOf(input: FileInput): string {
  if (typeof input === 'string') return input;
  if (isUrl(input)) return input.pathname;
  return 'path' in input && typeof input.path === 'string' ? input.path : '';
}

function toBuffer(chunk: unknown): Buffer {
  if (typeof chunk === 'string') return Buffer.from(chunk);
  if (types.isUint8Array(chunk)) return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
  if (types.isAnyArrayBuffer(chunk)) return Buffer.from(chunk);
  throw new TypeError(`The stream must give bytes or text, got ${kindOf(chunk)}.`);
}

/** The bytes of an input in small pieces. The input is closed however the reading ends. */
export async function* readBytes(
  input: FileInput,
  { signal, encoding, onBytes }: ReadOptions & InternalOptions,
): AsyncGenerator<Buffer, void, undefined> {
  const isFile = typeof input === 'string' || isUrl(input);
  const source = isFile ? createReadStream(input, READING) : isBytes(input) ? [input] : input;
  const reader = readerOf(source as AsyncIterable<unknown>)();
  try {
    for (let sinceTurn = 0; ;) {
      const { done, value } = await unlessAborted(Promise.resolve(reader.next()), signal);
      if (done) return;
      if (encoding && typeof value === 'string')
        throw new TypeError('`encoding` needs a stream of bytes, but this one gives text.');
      const bytes = toBuffer(value);
      for (let at = 0; at < bytes.length; at += PIECE_SIZE) {
        const piece = bytes.subarray(at, at + PIECE_SIZE);
        onBytes?.(piece.length);
        // Parts of it are kept, and a source may fill the same buffer again.
        yield isFile ? piece : Buffer.from(piece);
        // A source that never waits would keep timers, and so a signal, from firing.
        if (!isFile && (sinceTurn += piece.length) >= PIECE_SIZE) sinceTurn = await setImmediate(0);
        signal?.throwIfAborted();
      }
    }
  } finally {
    // Not awaited: with a read under way, closing waits for a source that may never answer.
    Promise.resolve(reader.close()).catch(() => {});
  }
}
