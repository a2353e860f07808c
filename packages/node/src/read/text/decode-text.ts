import { TextDecoding } from './text-decoding.ts';

/** The text of a whole file, decoded as the readers of records would. */
export function decodeText(bytes: Buffer): string {
  let text = '';
  // There is no option `encoding` here.
  const decoding = new TextDecoding(undefined, (piece) => void (text += piece), 'Save it as UTF-8');
  decoding.write(bytes);
  decoding.end();
  return text;
}
