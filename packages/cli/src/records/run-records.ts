import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { TypeLike } from '@mapwright/core';
import {
  type Entry,
  jsonLinesEncoder,
  mapBatches,
  type Sink,
  withSink,
} from '@mapwright/node/internal';
import { inputOf, nameOfInput, sizeOfInput } from '../loading/input.ts';
import { inFile } from '../output/failure.ts';
import { Progress } from '../output/progress.ts';
import { UsageError } from '../output/usage-error.ts';
import { outputOf } from '../output/write-text.ts';
import { rejectOf } from './bad-records.ts';

type Options = NonNullable<Parameters<typeof mapBatches>[2]>;

/** Maps a file in batches, and shows the progress. */
export async function* mappedBatches(
  file: string,
  type: TypeLike,
  options: Options,
  progress: Progress,
): AsyncGenerator<Entry[], void, undefined> {
  const onBytes = (count: number): void => void (progress.bytes += count);
  try {
    for await (const batch of mapBatches(inputOf(file), type, { ...options, onBytes })) {
      yield batch;
      progress.records += batch.length;
      progress.draw();
    }
  } catch (error) {
    throw inFile(nameOfInput(file), error);
  } finally {
    progress.clear();
  }
}

export function progressFor(file: string, isWanted = true): Progress {
  return new Progress(sizeOfInput(file), isWanted);
}

function identityOf(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return resolve(file);
  }
}

/** Refuses to let an output replace a file that the command also needs. */
export function checkDistinct(
  flag: string,
  file: string | undefined,
  others: (string | undefined)[],
): void {
  const isTaken = (other: string | undefined): boolean =>
    other !== undefined && other !== '-' && identityOf(other) === identityOf(file!);
  if (file !== undefined && others.some(isTaken))
    throw new UsageError(`${flag} would replace ${file}, which the command also uses.`);
}

export type Reject = (entries: readonly Entry[]) => Promise<void>;

/** Runs `work` with a function that collects bad records, if there is a file for them. */
export function withRejects<Result>(
  file: string | undefined,
  work: (reject: Reject | undefined) => Promise<Result>,
): Promise<Result> {
  if (file === undefined) return work(undefined);
  const encoder = jsonLinesEncoder();
  return withSink(outputOf(file), (sink: Sink) =>
    work((entries) => sink.write(encoder.add(entries.map(rejectOf)))),
  );
}
