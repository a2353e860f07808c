import type { TypeLike } from '@mapwright/core';
import { listed } from '@mapwright/csv';
import { type Entry, mapBatches } from '@mapwright/node/internal';
import { inputOf, nameOfInput } from '../loading/input.ts';
import { inFile, warnAbout } from '../output/failure.ts';
import { warn } from '../output/messages.ts';
import type { Progress } from '../output/progress.ts';

type Options = NonNullable<Parameters<typeof mapBatches>[2]>;

/** Maps a file in batches, shows the progress, and warns of what would be missed without a word. */
export async function* mappedBatches(
  file: string,
  type: TypeLike,
  options: Options,
  progress: Progress,
): AsyncGenerator<Entry[], void, undefined> {
  const name = nameOfInput(file);
  const onBytes = (count: number): void => void (progress.bytes += count);
  const onUnreadColumns = (columns: readonly string[]): void => {
    if (options.unknownKeys) return;
    warn(
      `no field reads ${listed(columns)} in ${name}. If that is meant, add --unknown-keys drop.`,
    );
  };
  try {
    const batches = mapBatches(inputOf(file), type, {
      ...options,
      onBytes,
      onUnreadColumns,
      onWarning: warnAbout(name),
    });
    for await (const batch of batches) {
      yield batch;
      progress.records += batch.length;
      progress.draw();
    }
  } catch (error) {
    throw inFile(name, error);
  } finally {
    progress.clear();
  }
  if (progress.records === 0) warn(`${name} has no records.`);
}
