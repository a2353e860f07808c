import { defineMapping, type Infer, map, toMap } from 'mapwright';
import { MAX_STATE_BYTES } from '../limits.ts';

const State = defineMapping({
  required: true,
  strict: true,
  fields: { model: String, input: String, target: String, view: String },
});

export type State = Infer<typeof State>;

/** After it comes the state as JSON, deflated, in base64url. */
const PREFIX = '#v1=';
const TOO_LARGE = `more than ${MAX_STATE_BYTES / 1e6} MB`;

export async function hashOf(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  if (json.size > MAX_STATE_BYTES)
    throw new RangeError(
      `The model and the input are ${TOO_LARGE}, so the address does not hold them. Copy them before you leave.`,
    );
  const packed = json.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = toMap(bytes, { as: Uint8Array }) as unknown as string;
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives nothing past the limit. The bytes go in by slices, since each is unpacked whole. */
async function unpack(bytes: Uint8Array): Promise<string | undefined> {
  let offset = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (controller) =>
      offset < bytes.length
        ? controller.enqueue(bytes.slice(offset, (offset += 1024)))
        : controller.close(),
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_STATE_BYTES) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(read.value);
  }
  return new Blob(chunks).text();
}

export async function stateIn(hash: string): Promise<State> {
  if (!hash.startsWith(PREFIX))
    throw new Error(`This link is not one of this playground: it lacks ${PREFIX} in its address.`);
  try {
    const json = await unpack(map(hash.slice(PREFIX.length), Uint8Array));
    if (json !== undefined) return map(JSON.parse(json), State);
  } catch (cause) {
    throw new Error('This link is damaged. It may have been cut short when it was copied.', {
      cause,
    });
  }
  throw new RangeError(`This link holds ${TOO_LARGE}, so it was not opened.`);
}
