import { checkOptions } from '@mapwright/core/mistakes';
import type { Entry } from './entry.ts';
import { chooseParser } from './formats/choose-parser.ts';
import { checkInput, type FileInput, nameOf, readBytes } from './input.ts';
import {
  INTERNAL_OPTIONS,
  type InternalOptions,
  MAP_OPTIONS,
  READ_OPTIONS,
  READER,
  type ReadOptions,
  warn,
} from './options.ts';
import { TextDecoding } from './text/text-decoding.ts';

async function* batchesOf(
  input: FileInput,
  options: ReadOptions & InternalOptions,
): AsyncGenerator<Entry[], void, undefined> {
  let batch: Entry[] = [];
  let { onShape } = options;
  const parser = chooseParser(nameOf(input), options, (entry) => batch.push(entry));
  const decoding = new TextDecoding(options.encoding, (utf8) => parser.write(utf8));

  /** The records before a fault of the file are delivered first. */
  function* resultOf(step: () => void): Generator<Entry[], void, undefined> {
    const faults: unknown[] = [];
    try {
      step();
    } catch (fault) {
      faults.push(fault);
    }
    if (decoding.doubt) warn(options, decoding.doubt);
    decoding.doubt = undefined;
    if (onShape && parser.shape) {
      onShape({ ...parser.shape, encoding: decoding.encoding });
      onShape = undefined;
    }
    if (batch.length > 0) yield batch;
    batch = [];
    if (faults.length > 0) throw faults[0];
  }

  for await (const bytes of readBytes(input, options)) yield* resultOf(() => decoding.write(bytes));
  yield* resultOf(() => {
    decoding.end();
    parser.end();
  });
}

/** The records of a file, in batches. A bad record has an `error`, and a fault of the file throws. */
export function readBatches(
  input: FileInput,
  options: ReadOptions & InternalOptions = {},
): AsyncGenerator<Entry[], void, undefined> {
  checkInput(input);
  checkOptions(READER, options, { ...READ_OPTIONS, ...MAP_OPTIONS, ...INTERNAL_OPTIONS });
  return batchesOf(input, { ...options });
}
