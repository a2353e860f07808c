import { TextDecoding } from './text-decoding.ts';

/** The text of a whole file, decoded as the readers of records would. */
export function decodeText(bytes: Buffer): string {
  let text = '';
  const decoding = new TextDecoding(undefined, (piece) => void (text += piece));
  decoding.write(bytes);
  decoding.end();
  return text;
}
