import { brand } from '@mapwright/core/mistakes';

/** The options of reading that can settle what a file leaves open. */
export type SettlingOption =
  | 'format'
  | 'encoding'
  | 'delimiter'
  | 'headerLine'
  | 'header'
  | 'shortRows'
  | 'path'
  | 'decimal'
  | 'dateOrder'
  | 'maxRecordSize'
  | 'columns';

interface Details {
  readonly line?: number | undefined;
  readonly option?: SettlingOption | undefined;
  readonly cause?: unknown;
}

const startOf = (line: number | undefined): string => (line ? `Line ${line}: ` : '');

/** A file, or one record of it, cannot be read, or can be read in more than one way. */
export class FileError extends Error {
  static {
    brand(this, 'FileError');
  }

  /** Counted from 1. The message begins with it. */
  readonly line: number | undefined;
  /** The option that would settle it. The message names it in backticks. */
  readonly option: SettlingOption | undefined;

  constructor(message: string, { line, option, cause }: Details = {}) {
    super(startOf(line) + message, cause === undefined ? undefined : { cause });
    this.line = line;
    this.option = option;
  }
}

/** The message without its line. */
export function reasonOf({
  message,
  line,
}: Error & { readonly line?: number | undefined }): string {
  return message.slice(startOf(line).length);
}

/** A file's text for a message: short, and unable to forge a line of it. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The first few of some names, for a message. */
export function listed(names: readonly (string | number)[]): string {
  const shown = names.slice(0, 5).map(String).map(quoted).join(', ');
  return names.length > 5 ? `${shown} and ${names.length - 5} more` : shown;
}
