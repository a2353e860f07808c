import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isUrl } from '@mapwright/core/values';

interface NodeStream {
  write(text: string, done: (error?: Error | null) => void): unknown;
  once(event: 'error', listener: () => void): unknown;
}

interface WebStream {
  getWriter(): { write(bytes: Uint8Array): Promise<void>; releaseLock(): void };
}

/** A path, a file URL, or a Node or web stream, which is left open. */
export type FileOutput = string | URL | NodeStream | WebStream;

/** Where text goes. A file appears whole on `commit`, or not at all. */
export interface Sink {
  write(text: string): Promise<void>;
  commit(): Promise<void>;
  discard(): Promise<void>;
}

const OPEN_DESCRIPTOR = /^\/dev\/(stdout|stderr|fd\/\d+)$/;

const done = (): Promise<void> => Promise.resolve();

function nodeSink(stream: NodeStream): Sink {
  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) => {
      stream.write(text, (error) => {
        if (!error) return resolve();
        // The stream also emits it, which would end the process.
        stream.once('error', () => {});
        reject(error);
      });
    });
  return { write, commit: done, discard: done };
}

function webSink(stream: WebStream): Sink {
  const [writer, encoder] = [stream.getWriter(), new TextEncoder()];
  const release = async (): Promise<void> => writer.releaseLock();
  return { write: (text) => writer.write(encoder.encode(text)), commit: release, discard: release };
}

function handleSink(handle: FileHandle): Sink {
  const close = (): Promise<void> => handle.close();
  return { write: (text) => handle.writeFile(text), commit: close, discard: close };
}

async function fileSink(given: string): Promise<Sink> {
  // It may lead to a file that a shell is appending to.
  if (OPEN_DESCRIPTOR.test(given)) return handleSink(await open(given, 'a'));
  const path = await realpath(given).catch(() => given);
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile()) return handleSink(await open(path, 'w'));
  const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${randomUUID()}.tmp`);
  const blameGiven = (error: Error): never => {
    error.message = error.message.replace(temporary, given);
    throw Object.assign(error, { path: given });
  };
  const handle = await open(temporary, 'wx', existing?.mode).catch(blameGiven);
  const remove = (): void => rmSync(temporary, { force: true });
  process.once('exit', remove);
  const discard = async (): Promise<void> => {
    process.off('exit', remove);
    await handle.close().finally(remove);
  };
  return {
    write: (text) => handle.writeFile(text),
    discard,
    async commit() {
      try {
        if (existing) await handle.chmod(existing.mode);
        await handle.sync();
        await handle.close();
        await rename(temporary, path).catch(blameGiven);
      } finally {
        await discard();
      }
    },
  };
}

async function openSink(output: FileOutput): Promise<Sink> {
  if (typeof output === 'string') return fileSink(output);
  if (isUrl(output)) return fileSink(fileURLToPath(output));
  if (typeof (output as Partial<WebStream> | undefined)?.getWriter === 'function')
    return webSink(output as WebStream);
  if (typeof (output as Partial<NodeStream> | undefined)?.write === 'function')
    return nodeSink(output as NodeStream);
  throw new TypeError('The output must be a path, a file URL or a writable stream.');
}

/** Commits if `fill` succeeds, and discards if it does not. */
export async function withSink<Result>(
  output: FileOutput,
  fill: (sink: Sink) => Promise<Result>,
): Promise<Result> {
  const sink = await openSink(output);
  let result: Result;
  try {
    result = await fill(sink);
  } catch (error) {
    await sink.discard();
    throw error;
  }
  await sink.commit();
  return result;
}
