import { FileError } from '@mapwright/csv';
import { analyse } from 'chardet';
import { type Decode, decoderFor } from './decoders.ts';

/** The longer of two marks that begin alike comes first. */
const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

// These patterns are for bytes that were read as latin1.
/* oxlint-disable no-control-regex -- binary files begin with such bytes */
const NOT_TEXT = [
  [/^\x1f\x8b/, 'is compressed with gzip. Unpack it first'],
  [/^PK\x03\x04/, 'is a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
  [/^\xd0\xcf\x11\xe0/, 'is a workbook. Save the sheet as CSV'],
  [/^%PDF-\d/, 'is a PDF. Export its data as CSV'],
  [/^PAR1\x15/, 'is in Parquet. Export its data as CSV'],
  [/^SQLite format 3\x00/, 'is a SQLite database. Name it by a URL that begins with "sqlite:"'],
  [/^.{8}DUCK.\x00/s, 'is a DuckDB database. Name it by a URL that begins with "duckdb:"'],
] as const;
const CONTROL = /[\x00-\x08\x0e-\x1a]/g;
/* oxlint-enable no-control-regex */
const UTF8_CHARACTER =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const NOT_ASCII = /[\x80-\xff]/g;
/** Western words have an accent here and there. Other scripts have nothing else. */
const OTHER_SCRIPT = /[\x80-\xff]{4,}|(?:[\x81-\x9f][\x40-\xfc]){3,}/g;
/** An accented letter, a dash or a quote. In windows-1252 these pairs make no sense. */
const SURELY_UTF8 = /\xc3[\x9f\xa1-\xba\xbc]|\xe2\x80/;

/** Refuses the kinds of file that are given by mistake. */
export function checkIsText(start: Buffer): void {
  const text = start.toString('latin1', 0, 16);
  const [, problem] = NOT_TEXT.find(([mark]) => mark.test(text)) ?? [];
  if (problem) throw new FileError(`The file ${problem}.`);
}

function notText(cure = 'If it is, set `encoding`'): FileError {
  return new FileError(`The file is not text. ${cure}.`, { option: 'encoding' });
}

/** The encoding that a byte-order mark states. */
export function markedEncoding(start: Buffer): string | undefined {
  const hex = start.toString('hex', 0, 4);
  return MARKS.find(([mark]) => hex.startsWith(mark))?.[1];
}

/** UTF-16 without a mark shows in the zero bytes of its delimiters, digits and line ends. */
export function wideEncoding(start: Buffer, cure?: string): string | undefined {
  const zeros = [0, 0];
  for (const [at, byte] of start.subarray(0, 4096).entries()) if (byte === 0) zeros[at % 2]!++;
  const [even, odd] = zeros as [number, number];
  if ((even + odd) * 32 < Math.min(start.length, 4096)) return undefined;
  if (odd > even * 3) return 'utf-16le';
  if (even > odd * 3) return 'utf-16be';
  if (even === 0) return undefined;
  throw notText(cure);
}

function windows1252Decoder(): Decode {
  const decode = decoderFor('windows-1252');
  return (bytes) => {
    const at = bytes?.toString('latin1').search(SURELY_UTF8) ?? -1;
    if (at < 0) return decode(bytes);
    return { ...decode(bytes!.subarray(0, at)), fault: 'the file mixes windows-1252 and utf-8' };
  };
}

/** Judges bytes that are not valid UTF-8 by what most of their characters look like. */
export function legacyEncoding(bytes: Buffer, cure?: string): [encoding: string, decode: Decode] {
  const text = bytes.toString('latin1');
  // A few kinds may be delimiters, but compressed or encrypted bytes have all of them.
  if (new Set(text.match(CONTROL)).size > 8) throw notText(cure);
  const share = (pattern: RegExp): number =>
    (text.match(pattern)?.join('').length ?? 0) / text.match(NOT_ASCII)!.length;
  if (share(UTF8_CHARACTER) > 0.6) return ['utf-8', decoderFor('utf-8')];
  if (share(OTHER_SCRIPT) < 0.5) return ['windows-1252', windows1252Decoder()];
  const likely = analyse(bytes).find(
    ({ name, confidence }) => confidence >= 40 && !/^(UTF|ISO-8859-1$|windows-1252)/.test(name),
  );
  const fault = `the text is neither utf-8 nor windows-1252${likely ? `, and may be ${likely.name}` : ''}`;
  return ['unknown', () => ({ utf8: bytes.subarray(0, text.search(NOT_ASCII)), fault })];
}
