import { Readable } from 'node:stream';
import type { TypeLike } from 'mapwright';
import { mapFile, type MapFileOptions, type ReadOptions, readRecords } from 'mapwright/node';

type Content = string | Buffer;

export async function all<Item>(items: AsyncIterable<Item>) {
  const found: Item[] = [];
  for await (const item of items) found.push(item);
  return found;
}

export function inPieces(content: Content, size: number) {
  const bytes = Buffer.from(content);
  return Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    ),
  );
}

export const read = (content: Content, options?: ReadOptions) =>
  all(readRecords(Buffer.from(content), { onWarning() {}, ...options }));

export const mapped = (content: Content, type: TypeLike, options?: MapFileOptions) =>
  all<unknown>(mapFile(Buffer.from(content), type, options));

/** The values, and what `onError` got. */
export async function sorted(content: Content, type: TypeLike, options?: MapFileOptions) {
  const rejects: { line: unknown; message: string; index: number; record: unknown }[] = [];
  const values = await mapped(content, type, {
    ...options,
    onError: ({ line, message }, index, record) => rejects.push({ line, message, index, record }),
  });
  return { values, rejects };
}
