import type { FileError } from '@mapwright/csv';
import { TextDecoding } from './text-decoding.ts';

/** The text of a whole file, decoded as the readers of records would. */
export function decodeText(bytes: Buffer, onWarning: (warning: FileError) => void): string {
  let text = '';
  // There is no option `encoding` here.
  const decoding = new TextDecoding(undefined, (piece) => void (text += piece), 'Save it as UTF-8');
  decoding.write(bytes);
  decoding.end();
  if (decoding.doubt) onWarning(decoding.doubt);
  return text;
}
