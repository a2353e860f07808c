import { FileError } from '@mapwright/infer/internal';
import { TextDecoding } from './text-decoding.ts';

/** The text of a whole file, decoded as the readers of records would. */
export function decodeText(bytes: Buffer): string {
  let text = '';
  const decoding = new TextDecoding(undefined, (piece) => void (text += piece));
  try {
    decoding.write(bytes);
    decoding.end();
  } catch (error) {
    if (!(error instanceof FileError) || error.option !== 'encoding') throw error;
    // There is no such option here.
    error.message = error.message.replace(/\. [^.]*`encoding`\.$/, '. Save it as UTF-8.');
    throw error;
  }
  return text;
}
