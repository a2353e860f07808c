import { DefinitionError, MappingError } from '@mapwright/core';
import { reasonOf } from '@mapwright/csv';
import { TemplateError } from '@mapwright/documents';
import { FileError } from '@mapwright/node';
import { warn } from './messages.ts';
import { UsageError } from './usage-error.ts';

const BAD_DATA = 1;
export const BAD_USAGE = 2;

/** The data is bad, for a reason that the command itself found. */
export class DataError extends Error {}

const FILE_FAULTS = new Map([
  ['ENOENT', 'no such file or folder'],
  ['EISDIR', 'it is a folder, not a file'],
  ['ENOTDIR', 'a part of the path is not a folder'],
  ['EACCES', 'permission denied'],
  ['EPERM', 'permission denied'],
  ['ENOSPC', 'the disk is full'],
]);

/** The library's options that have a flag of another name. */
const RENAMED = new Map([['format', '--input-format']]);

/** A message may name these beside its own option. */
const ALSO_NAMED = ['format', 'header', 'headerLine', 'delimiter'];

function flagOf(option: string): string {
  return (
    RENAMED.get(option) ?? `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
  );
}

/** The library names an option where the command has a flag. */
export function withFlags(error: Error, message = error.message): string {
  const options =
    error instanceof FileError
      ? [error.option, ...ALSO_NAMED]
      : error instanceof TemplateError
        ? [error.limit]
        : [];
  return options.reduce<string>(
    (text, option) => (option ? text.replaceAll(`\`${option}\``, flagOf(option)) : text),
    message,
  );
}

function isBadData(error: unknown): boolean {
  return [DataError, FileError, MappingError, TemplateError].some((kind) => error instanceof kind);
}

/** Names the file that an error is about, and keeps its kind. */
export function inFile(name: string, error: unknown): unknown {
  // It names its file already.
  if (error instanceof TemplateError && error.file) return error;
  if (error instanceof DefinitionError) return new UsageError(`${name}: ${error.message}`);
  if (error instanceof FileError && error.line)
    return new DataError(`${name}:${error.line}: ${withFlags(error, reasonOf(error))}`, {
      cause: error,
    });
  return isBadData(error) && !(error instanceof DataError)
    ? new DataError(`${name}: ${withFlags(error as Error)}`, { cause: error })
    : Object.assign(error as object, { path: (error as NodeJS.ErrnoException).path ?? name });
}

export function warnAbout(name: string): (warning: FileError) => void {
  return (warning) => warn((inFile(name, warning) as Error).message);
}

export function inTemplate<Result>(name: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw inFile(name, error);
  }
}

/** What to print for an error, and the exit code. */
export function describeFailure(error: unknown): { message: string; code: number } {
  if (!(error instanceof Error)) return { message: String(error), code: BAD_USAGE };
  if (isBadData(error)) return { message: withFlags(error), code: BAD_DATA };
  const { code = '', path } = error as NodeJS.ErrnoException;
  const fault = FILE_FAULTS.get(code);
  return { message: fault && path ? `${path}: ${fault}` : error.message, code: BAD_USAGE };
}
