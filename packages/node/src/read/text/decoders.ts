import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Text, and why nothing can be read after it. */
export interface Decoded {
  readonly text: string;
  readonly fault?: string | undefined;
}

/** Takes the next bytes, or undefined at the end. */
export type Decode = (bytes: Buffer | undefined) => Decoded;

export const CUT_OFF = 'the file ends inside a character. It may be cut off';
export const NO_BYTES = Buffer.alloc(0);
const REPLACEMENT = '\uFFFD';

/** The bytes without a last UTF-8 character that is not complete. */
export function wholeCharacters(bytes: Buffer): Buffer {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const size = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return size > back ? bytes.subarray(0, -back) : bytes;
  }
  return bytes;
}

function utf8Decoder(): Decode {
  let held = NO_BYTES;
  return (next) => {
    if (!next) return { text: '', fault: held.length > 0 ? CUT_OFF : undefined };
    const bytes = held.length > 0 ? Buffer.concat([held, next]) : next;
    const whole = wholeCharacters(bytes);
    held = Buffer.from(bytes.subarray(whole.length));
    const text = whole.toString();
    if (isUtf8(whole)) return { text };
    // The file may have a replacement character of its own, so the bytes are compared.
    const bad = Buffer.from(text).findIndex((byte, at) => byte !== whole[at]);
    return {
      text: wholeCharacters(whole.subarray(0, bad)).toString(),
      fault: 'the text is not valid utf-8',
    };
  };
}

function iconvDecoder(encoding: string): Decode {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding, { stripBOM: false });
  const unit = /^utf-?32/i.test(encoding) ? 4 : /^(utf-?16|ucs-?2)/i.test(encoding) ? 2 : 1;
  let count = 0;
  return (bytes) => {
    count += bytes?.length ?? 0;
    const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? '';
    if (!bytes && count % unit > 0) return { text: '', fault: CUT_OFF };
    const bad = unit === 1 ? text.indexOf(REPLACEMENT) : -1;
    if (bad < 0) return { text };
    return { text: text.slice(0, bad), fault: `the text is not valid ${encoding}` };
  };
}

/** A decoder that stops at the first bytes that are no character. */
export function decoderFor(encoding: string): Decode {
  return /^utf-?8$/i.test(encoding) ? utf8Decoder() : iconvDecoder(encoding);
}
