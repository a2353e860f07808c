import { isAscii, isUtf8 } from 'node:buffer';
import { countLineEnds, FileError } from '@mapwright/infer/internal';
import {
  CUT_OFF,
  type Decode,
  type Decoded,
  decoderFor,
  NO_BYTES,
  wholeCharacters,
} from './decoders.ts';
import { legacyEncoding, markedEncoding, wideEncoding } from './detect-encoding.ts';

/** Enough to show a byte-order mark, or the zeros of UTF-16. */
const START_SIZE = 64;
/** How many bytes a code page is judged by. */
const SAMPLE_SIZE = 4096;

/**
 * Turns bytes into text, without a byte-order mark and without splitting a CRLF. ASCII fits most
 * encodings, so the choice is left to the first other byte, however late it comes.
 */
export class TextDecoding {
  encoding = 'utf-8';
  #decode: Decode | undefined;
  #hasStarted = false;
  #heldBytes: Buffer = NO_BYTES;
  #heldText = '';
  #isFirstText = true;
  #line = 1;

  constructor(
    private readonly given: string | undefined,
    private readonly onText: (text: string) => void,
  ) {}

  write(bytes: Buffer): void {
    if (this.#decode) this.#pass(this.#decode(bytes));
    else this.#detect(Buffer.concat([this.#heldBytes, bytes]), false);
  }

  end(): void {
    if (!this.#decode) this.#detect(this.#heldBytes, true);
    if (this.#decode) this.#pass(this.#decode(undefined));
    if (this.#heldText) this.onText(this.#heldText);
  }

  #detect(bytes: Buffer, isLast: boolean): void {
    this.#heldBytes = bytes;
    if (!this.#hasStarted) {
      if (bytes.length < START_SIZE && !isLast) return;
      this.#hasStarted = true;
      const encoding = markedEncoding(bytes) ?? this.given ?? wideEncoding(bytes);
      if (encoding) return this.#choose(encoding, decoderFor(encoding));
    }
    const whole = wholeCharacters(bytes);
    if (isAscii(whole) && !(isLast && whole.length < bytes.length)) {
      this.#heldBytes = bytes.subarray(whole.length);
      this.#pass({ text: whole.toString('latin1') });
    } else if (isUtf8(whole) && !isAscii(whole)) this.#choose('utf-8', decoderFor('utf-8'));
    else if (isLast || bytes.length - bytes.findIndex((byte) => byte > 0x7f) >= SAMPLE_SIZE)
      this.#choose(...legacyEncoding(bytes));
  }

  #choose(encoding: string, decode: Decode): void {
    this.encoding = encoding;
    this.#decode = decode;
    this.#pass(decode(this.#heldBytes));
    this.#heldBytes = NO_BYTES;
  }

  #pass({ text: next, fault }: Decoded): void {
    let text = this.#heldText + (this.#isFirstText ? next.replace(/^\uFEFF+/, '') : next);
    this.#isFirstText &&= !next;
    // Half of a CRLF or of a surrogate pair waits for its other half.
    this.#heldText = !fault && /[\r\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    if (this.#heldText) text = text.slice(0, -1);
    this.#line += countLineEnds(text);
    if (text) this.onText(text);
    if (fault === CUT_OFF) throw new FileError(`${fault}.`, { line: this.#line });
    if (fault)
      throw new FileError(`${fault}. Set \`encoding\`.`, { line: this.#line, option: 'encoding' });
  }
}
