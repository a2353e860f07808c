import { FileError } from '@mapwright/csv';

export const DEFAULT_MAX_RECORD_SIZE = 10_000_000;

/** A character has at most three bytes, so most texts need no counting. */
export function isOver(limit: number, text: string): boolean {
  return text.length > limit || (text.length * 3 > limit && Buffer.byteLength(text) > limit);
}

/** `otherCure` is for the usual cause in the format. */
export function tooLarge(line: number, limit: number, otherCure = ''): FileError {
  return new FileError(
    `the record has over ${limit} bytes. Raise \`maxRecordSize\`${otherCure && `, or ${otherCure}`}.`,
    { line, option: 'maxRecordSize' },
  );
}
