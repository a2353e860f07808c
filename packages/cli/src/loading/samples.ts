import type { ReadOptions } from '@mapwright/node';
import { type FileShape, readBatches } from '@mapwright/node/internal';
import { DataError, inFile, warnAbout } from '../output/failure.ts';
import { describeBadRecord } from '../records/bad-records.ts';
import { inputOf, nameOfInput } from './input.ts';

export interface Samples {
  readonly shape: FileShape;
  readonly records: unknown[];
  /** The file has further records. */
  readonly hasMore: boolean;
}

/** The first records of a file. `onBadRecord` gets the description of each that is passed over. */
export async function readSamples(
  file: string,
  options: ReadOptions,
  limit: number,
  onBadRecord?: (description: string) => void,
): Promise<Samples> {
  let shape!: FileShape;
  const records: unknown[] = [];
  const onShape = (found: FileShape): void => void (shape = found);
  const onWarning = warnAbout(nameOfInput(file));
  let count = 0;
  try {
    for await (const batch of readBatches(inputOf(file), { ...options, onShape, onWarning })) {
      for (const entry of batch) {
        if (count++ === limit) return { shape, records, hasMore: true };
        if (!entry.error) records.push(entry.record);
        else if (onBadRecord) onBadRecord(describeBadRecord(nameOfInput(file), entry));
        else throw new DataError(describeBadRecord(nameOfInput(file), entry));
      }
    }
  } catch (error) {
    throw inFile(nameOfInput(file), error);
  }
  return { shape, records, hasMore: false };
}
