import { type FileOutput, withSink } from '@mapwright/node/internal';
import { UsageError } from './usage-error.ts';

/** The file of `-o`, or else stdout. */
export function outputOf(file: string | undefined): FileOutput {
  if (file === '') throw new UsageError('The name of an output is empty.');
  return file === undefined || file === '-' ? process.stdout : file;
}

export function writeText(text: string, file?: string): Promise<void> {
  return withSink(outputOf(file), (sink) => sink.write(text));
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value ?? null, undefined, 2)}\n`;
}
