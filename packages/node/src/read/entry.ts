import type { MappingError } from '@mapwright/core';
import type { FileError } from '@mapwright/csv';
import type { FileFormat } from '../file-format.ts';

/** One record of a file, and what became of it. */
export interface Entry<Value = unknown> {
  /** Where the record starts, counted from 1. */
  readonly line: number;
  /** As the file has it. A row that does not fit has all its cells, and bad JSON is its text. */
  readonly record: unknown;
  value?: Value | undefined;
  /** Its message begins with the line. */
  error?: FileError | (MappingError & { readonly line: number }) | undefined;
}

/** What the start of a file shows. */
export interface FileShape {
  readonly format: FileFormat;
  /** The JSON is one value, not an array of them. */
  readonly isSingle: boolean;
  readonly columns?: readonly string[];
  /** The names that the header has more than once. */
  readonly repeated?: readonly string[];
  readonly headerLine?: number;
  /** `'utf-8'` for as long as the file has been ASCII. */
  readonly encoding: string;
  readonly delimiter?: string;
}

/** Takes a file's text piece by piece, and hands on each record that is complete. */
export interface RecordParser {
  /** Undefined until the text has shown it. */
  readonly shape: Omit<FileShape, 'encoding'> | undefined;
  /** Takes whole characters. */
  write(utf8: Buffer): void;
  end(): void;
}

export type Emit = (entry: Entry) => void;

/** Every entry comes from here, so that all have one shape and reading them stays fast. */
export function entryOf(line: number, record: unknown, error?: FileError): Entry {
  return { line, record, value: undefined, error };
}
