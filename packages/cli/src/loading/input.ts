import { fstatSync, readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { FileInput } from '@mapwright/node';
import { decodeText, jsonEntry } from '@mapwright/node/internal';
import { inFile, warnAbout } from '../output/failure.ts';
import { UsageError } from '../output/usage-error.ts';

let isStdinTaken = false;

export function nameOfInput(file: string): string {
  return file === '-' ? 'stdin' : file;
}

/** A file's name, or stdin for `-`. */
export function inputOf(file: string): FileInput {
  if (file !== '-') return file;
  if (isStdinTaken) throw new UsageError('Only one input can be stdin.');
  isStdinTaken = true;
  return process.stdin;
}

/** Undefined for a pipe. */
export function sizeOfInput(file: string): number | undefined {
  const stats = file === '-' ? fstatSync(0) : statSync(file);
  return stats.isFile() ? stats.size : undefined;
}

export async function readWholeText(file: string): Promise<string> {
  try {
    return decodeText(
      file === '-' ? await buffer(inputOf(file) as NodeJS.ReadStream) : readFileSync(file),
      warnAbout(nameOfInput(file)),
    );
  } catch (error) {
    throw inFile(nameOfInput(file), error);
  }
}

/** One JSON value. An integer that is too long for a number becomes text. */
export async function readWholeJson(file: string): Promise<unknown> {
  const { record, error } = jsonEntry(1, await readWholeText(file));
  if (error) throw inFile(nameOfInput(file), error);
  return record;
}
