import { LIMITS } from '../limits.ts';

const WORD = /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|[\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;
const FILLERS = new Set(['of', 'the', 'and', 'or', 'in', 'on', 'at', 'for', 'per', 'is', 'has']);

/** The words of a name in any convention, in small letters and without accents. */
export function wordsOf(name: string): string[] {
  const plain = name
    .slice(-LIMITS.comparedLength)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('#', ' number ')
    .replaceAll('%', ' percent ');
  return (plain.match(WORD) ?? [name]).map((word) => word.toLowerCase().replace(/^0+(?=\d)/, ''));
}

export function isFiller(word: string): boolean {
  return FILLERS.has(word);
}

export function isNumeral(word: string): boolean {
  return word.charCodeAt(0) < 58 && /^\d/.test(word);
}
