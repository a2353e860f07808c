import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Whole characters in UTF-8, and why nothing can be read after them. */
export interface Decoded {
  readonly utf8: Buffer;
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
    if (!next) return { utf8: NO_BYTES, fault: held.length > 0 ? CUT_OFF : undefined };
    const bytes = held.length > 0 ? Buffer.concat([held, next]) : next;
    const whole = wholeCharacters(bytes);
    held = Buffer.from(bytes.subarray(whole.length));
    if (isUtf8(whole)) return { utf8: whole };
    // The file may have a replacement character of its own, so the bytes are compared.
    const bad = Buffer.from(whole.toString()).findIndex((byte, at) => byte !== whole[at]);
    return {
      utf8: wholeCharacters(whole.subarray(0, bad)),
      fault: 'the text is not valid utf-8',
    };
  };
}

function iconvDecoder(encoding: string): Decode {
  const decoder = iconv.getDecoder(encoding, { stripBOM: false });
  const unit = /^utf-?32/i.test(encoding) ? 4 : /^(utf-?16|ucs-?2)/i.test(encoding) ? 2 : 1;
  let count = 0;
  let held = '';
  return (bytes) => {
    count += bytes?.length ?? 0;
    const all = held + ((bytes ? decoder.write(bytes) : decoder.end()) ?? '');
    // Half of a surrogate pair waits for its other half.
    held = /[\ud800-\udbff]/.test(all.slice(-1)) ? all.slice(-1) : '';
    const text = held ? all.slice(0, -1) : all;
    if (!bytes && (held || count % unit > 0)) return { utf8: NO_BYTES, fault: CUT_OFF };
    const bad = unit === 1 ? text.indexOf(REPLACEMENT) : -1;
    if (bad < 0) return { utf8: Buffer.from(text) };
    return { utf8: Buffer.from(text.slice(0, bad)), fault: `the text is not valid ${encoding}` };
  };
}

/** A decoder that stops at the first bytes that are no character. */
export function decoderFor(encoding: string): Decode {
  return /^utf-?8$/i.test(encoding) ? utf8Decoder() : iconvDecoder(encoding);
}
