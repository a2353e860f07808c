import { FileError } from '@mapwright/infer/internal';

export const DEFAULT_MAX_RECORD_SIZE = 10_000_000;

/** `otherCure` is for the usual cause in the format. */
export function tooLarge(line: number, limit: number, otherCure = ''): FileError {
  return new FileError(
    `the record has over ${limit} characters. Raise \`maxRecordSize\`${otherCure && `, or ${otherCure}`}.`,
    { line, option: 'maxRecordSize' },
  );
}
