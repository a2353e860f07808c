import { LIMITS } from '../limits.ts';

const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|[\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;
const FILLERS = new Set([
  'of',
  'the',
  'and',
  'or',
  'in',
  'on',
  'at',
  'for',
  'per',
  'is',
  'has',
  'to',
  'by',
  'de',
  'du',
  'di',
  'da',
  'do',
  'der',
  'des',
  'del',
  'van',
  '的',
  'の',
]);

const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

let segmenter: Intl.Segmenter | undefined;

/** Some scripts have no spaces, and only a dictionary finds their words. */
function segmented(run: string): string[] {
  if (run.charCodeAt(0) < 0xe00 || !UNSPACED.test(run) || !Intl.Segmenter) return [run];
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

/** The words of a name in any convention, in small letters and without accents. */
export function wordsOf(name: string): string[] {
  const plain = name
    .slice(-LIMITS.comparedLength)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .replaceAll('#', ' number ')
    .replaceAll('%', ' percent ');
  return (plain.match(WORD)?.flatMap(segmented) ?? [name]).map((word) =>
    word.toLowerCase().replace(/^0+(?=\d)/, ''),
  );
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

export function isNumeral(word: string): boolean {
  return word.charCodeAt(0) < 58 && /^\d/.test(word);
}

export function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=...)s$/, '');
}
