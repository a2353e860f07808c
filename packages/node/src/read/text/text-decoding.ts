import { isAscii, isUtf8 } from 'node:buffer';
import { countLineEnds, FileError, quoted } from '@mapwright/csv';
import iconv from 'iconv-lite';
import {
  CUT_OFF,
  type Decode,
  type Decoded,
  decoderFor,
  NO_BYTES,
  wholeCharacters,
} from './decoders.ts';
import { checkIsText, legacyEncoding, markedEncoding, wideEncoding } from './detect-encoding.ts';

/** Enough to show a byte-order mark, or the zeros of UTF-16. */
const START_SIZE = 64;
/** How many bytes a code page is judged by. */
const SAMPLE_SIZE = 4096;
const MARK = Buffer.from('\uFEFF');
const RETURN = Buffer.from('\r');

/**
 * Turns bytes into valid UTF-8, without a byte-order mark and without splitting a CRLF. ASCII fits most
 * encodings, so the choice is left to the first other byte, however late it comes.
 */
export class TextDecoding {
  encoding = 'utf-8';
  /** Set once a code page has been assumed. */
  doubt: FileError | undefined;
  #decode: Decode | undefined;
  #hasStarted = false;
  #heldBytes: Buffer = NO_BYTES;
  #holdsReturn = false;
  #isFirstText = true;
  #line = 1;

  constructor(
    private readonly given: string | undefined,
    private readonly onText: (utf8: Buffer) => void,
    /** What to do about bytes that are no text, if not to set the option. */
    private readonly cure?: string,
  ) {}

  write(bytes: Buffer): void {
    if (this.#decode) this.#pass(this.#decode(bytes));
    else this.#detect(Buffer.concat([this.#heldBytes, bytes]), false);
  }

  end(): void {
    if (!this.#decode) this.#detect(this.#heldBytes, true);
    if (this.#decode) this.#pass(this.#decode(undefined));
    if (this.#holdsReturn) this.onText(RETURN);
  }

  #detect(bytes: Buffer, isLast: boolean): void {
    this.#heldBytes = bytes;
    if (!this.#hasStarted) {
      if (bytes.length < START_SIZE && !isLast) return;
      this.#hasStarted = true;
      checkIsText(bytes);
      const encoding = markedEncoding(bytes) ?? this.given ?? wideEncoding(bytes, this.cure);
      if (encoding) return this.#choose(encoding, decoderFor(encoding));
    }
    const whole = wholeCharacters(bytes);
    if (isAscii(whole) && !(isLast && whole.length < bytes.length)) {
      this.#heldBytes = bytes.subarray(whole.length);
      this.#pass({ utf8: whole });
    } else if (isUtf8(whole) && !isAscii(whole)) this.#choose('utf-8', decoderFor('utf-8'));
    else if (isLast || bytes.length - bytes.findIndex((byte) => byte > 0x7f) >= SAMPLE_SIZE)
      this.#chooseLegacy(bytes);
  }

  /** Code pages cannot be told apart for sure, and any bytes are some text in windows-1252. */
  #chooseLegacy(bytes: Buffer): void {
    const [encoding, decode] = legacyEncoding(bytes, this.cure);
    if (encoding === 'windows-1252') {
      const text = iconv.decode(bytes, encoding);
      const { 0: word, index } = /[A-Za-z]{0,20}\P{ASCII}[\p{L}\P{ASCII}]*/u.exec(text)!;
      this.doubt = new FileError(
        `the text is not utf-8, so windows-1252 is assumed, which gives ${quoted(word)}. ${this.cure ?? 'Set `encoding`'} to be sure.`,
        {
          line:
            this.#line +
            Number(this.#holdsReturn && text[0] !== '\n') +
            countLineEnds(text.slice(0, index)),
          option: 'encoding',
        },
      );
    }
    this.#choose(encoding, decode);
  }

  #choose(encoding: string, decode: Decode): void {
    this.encoding = encoding;
    this.#decode = decode;
    this.#pass(decode(this.#heldBytes));
    this.#heldBytes = NO_BYTES;
  }

  #pass({ utf8, fault }: Decoded): void {
    let bytes = this.#holdsReturn ? Buffer.concat([RETURN, utf8]) : utf8;
    while (this.#isFirstText && MARK.equals(bytes.subarray(0, MARK.length)))
      bytes = bytes.subarray(MARK.length);
    this.#isFirstText &&= bytes.length === 0;
    this.#holdsReturn = !fault && bytes.at(-1) === RETURN[0];
    if (this.#holdsReturn) bytes = bytes.subarray(0, -1);
    this.#line += countLineEnds(bytes.toString('latin1'));
    if (bytes.length > 0) this.onText(bytes);
    if (fault === CUT_OFF) throw new FileError(`${fault}.`, { line: this.#line });
    const cure = this.cure ?? 'Set `encoding`';
    if (fault) throw new FileError(`${fault}. ${cure}.`, { line: this.#line, option: 'encoding' });
  }
}
