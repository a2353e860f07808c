import type { Spelling } from './spellings.ts';
import { isFiller, isNumeral } from './words.ts';

const VOWELS = 'aeiouy';

/** How unusual each way of shortening is, in log-odds. */
const COST = {
  cut: 0.15,
  loneCut: 0.8,
  squeeze: 0.5,
  skippedConsonant: 0.6,
  droppedFiller: 0.3,
  droppedEnd: 2.5,
  unmarkedStart: 0.5,
  splitWord: 2,
};

export function isSubsequence(short: string, long: string): boolean {
  let found = 0;
  for (let at = 0; at < long.length && found < short.length; at++)
    if (long[at] === short[found]) found++;
  return found === short.length;
}

/** Whether `short` is `long` without its vowels, where a word's first letter and a y may stay. */
function isSkeleton(short: string, { words }: Pick<Spelling, 'words'>): boolean {
  const bare = [/[aeiou]/g, /[aeiouy]/g, /(?!^)[aeiou]/g, /(?!^)[aeiouy]/g];
  return bare.some((vowels) => words.map((word) => word.replace(vowels, '')).join('') === short);
}

/** The cost of writing one word as `piece`. Infinity if that is no way to shorten it. */
export function pieceCost(piece: string, word: string): number {
  if (piece === word) return 0;
  if (isNumeral(word)) return Infinity;
  if (word.startsWith(piece)) return COST.cut;
  let [found, skipped] = [0, 0];
  for (let at = 0; at < word.length && found < piece.length; at++) {
    if (word[at] === piece[found]) found++;
    else if (VOWELS.includes(word[at]!)) continue;
    else if (found === 0) return Infinity;
    else if (word[at] !== word[at - 1]) skipped++;
  }
  if (found < piece.length) return Infinity;
  if (piece[0] !== word[0] && !isSkeleton(piece, { words: [word] })) return Infinity;
  return COST.squeeze + skipped * COST.skippedConsonant;
}

/** The cost of the most usual way to get `short` from a piece of each word of `long`, in order. */
export function shorteningCost(short: Spelling, long: Spelling): number {
  const { letters } = short;
  if (letters.length >= long.letters.length || !isSubsequence(letters, long.letters))
    return Infinity;
  if (isSkeleton(letters, long)) return 0;
  let offset = 0;
  const starts = [0, ...short.words.map((word) => (offset += word.length))];
  let costs = Array.from({ length: letters.length + 1 }, (_, at) => (at === 0 ? 0 : Infinity));
  let truncated = Infinity;
  long.words.forEach((word, index) => {
    const next = costs.map((cost) => (isFiller(word) ? cost + COST.droppedFiller : Infinity));
    costs.forEach((before, from) => {
      if (before === Infinity) return;
      let cost = before + (starts.includes(from) ? 0 : COST.unmarkedStart);
      for (let to = from + 1; to <= Math.min(letters.length, from + word.length); to++) {
        const piece = letters.slice(from, to);
        const total = cost + pieceCost(piece, word);
        next[to] = Math.min(next[to]!, total);
        const isCutOff = to === letters.length && piece !== word && word.startsWith(piece);
        if (isCutOff && !long.words.slice(index + 1).some(isNumeral))
          truncated = Math.min(truncated, total + COST.droppedEnd);
        if (starts.includes(to)) cost += COST.splitWord;
      }
    });
    costs = next;
  });
  // One word often begins another by chance, as count does country.
  const isLone = long.words.length === 1;
  return Math.min(costs[letters.length]!, truncated) + (isLone ? COST.loneCut : 0);
}
