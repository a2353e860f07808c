import { counted } from '@mapwright/core/mistakes';
import { FileError } from './file-error.ts';

/** A spreadsheet has 16,384. A cell costs far more memory than its delimiter, so a record's size is no bound. */
export const MAX_COLUMNS = 100_000;

export function tooWide(line: number): FileError {
  return new FileError(`the row has more than ${counted(MAX_COLUMNS)} cells, which is the limit.`, {
    line,
  });
}

/** Whether one of the delimiters would split a line into too many cells. */
export function isTooWide(line: string, delimiters: readonly string[]): boolean {
  if (line.length < MAX_COLUMNS) return false;
  const unquoted = line.replace(/"[^"]*"/g, '');
  return delimiters.some((each) => unquoted.split(each, MAX_COLUMNS + 1).length > MAX_COLUMNS);
}
