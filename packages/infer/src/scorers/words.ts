import { remember } from '@mapwright/core/values';
import { isSubsequence, pieceCost } from '../names/shortening.ts';
import type { Spelling } from '../names/spellings.ts';
import type { Thesaurus } from '../names/thesaurus.ts';
import { isFiller, isNumeral } from '../names/words.ts';
import { type Column, type Comparison, ramp, type Sides } from './comparison.ts';
import { bySpelling, likenessOfTexts, shown } from './names.ts';

/** A word, or several that the thesaurus knows as one term. */
interface Term {
  readonly text: string;
  /** Low for one that many names of its table have. */
  readonly weight: number;
  readonly isNumeral: boolean;
  readonly likenesses: Map<Term, number>;
}

const LONGEST_TERM = 3;
const MAX_TERMS = 12;

function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=...)s$/, '');
}

function likenessOfWords(first: string, second: string, thesaurus: Thesaurus): number {
  if (first === second) return 1;
  if (isNumeral(first) || isNumeral(second)) return 0;
  if (singular(first) === singular(second)) return 0.95;
  if (thesaurus.links(first, second)) return 0.85;
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  const cost = isSubsequence(short, long) ? pieceCost(short, long) : Infinity;
  return Math.max(
    ramp(short.length, 1, 0.35, 3, 0.88) - 0.12 * cost,
    short.length > 3 && long.endsWith(short) ? 0.6 : 0,
    likenessOfTexts(first, second) >= 0.87 ? 0.8 : 0,
  );
}

function joinTerms(words: readonly string[], thesaurus: Thesaurus): string[] {
  const terms: string[] = [];
  for (let at = 0, length; at < words.length; at += length) {
    length = Math.min(LONGEST_TERM, words.length - at);
    while (length > 1 && !thesaurus.has(words.slice(at, at + length).join(''))) length--;
    terms.push(words.slice(at, at + length).join(''));
  }
  return terms;
}

/** Each spelling word by word, and by the terms of the thesaurus if that differs. */
function termsOf(columns: readonly Column[], thesaurus: Thesaurus): [Spelling, Term[][]][] {
  const uses = new Map<string, number>();
  for (const { spellings } of columns)
    for (const word of new Set(spellings[0]!.words)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const terms = new Map<string, Term>();
  const termOf = (text: string): Term =>
    remember(terms, text, () => ({
      text,
      weight: isFiller(text) ? 0.2 : 1 / (1 + 0.4 * Math.log(uses.get(text) ?? 1)),
      isNumeral: isNumeral(text),
      likenesses: new Map(),
    }));
  return columns.flatMap(({ spellings }) =>
    spellings.map((spelling): [Spelling, Term[][]] => {
      const words = spelling.words.slice(-MAX_TERMS);
      const joined = joinTerms(words, thesaurus);
      const readings = joined.length < words.length ? [words, joined] : [words];
      return [spelling, readings.map((reading) => reading.map(termOf))];
    }),
  );
}

/** The weighted share of `terms` that the other name has, given the best likeness of each. */
function coverage(terms: readonly Term[], likenesses: readonly number[]): number {
  let [covered, all] = [0, 0];
  terms.forEach(({ weight }, at) => {
    covered += weight * likenesses[at]!;
    all += weight;
  });
  return covered / all;
}

/** Words that both names have, in any order, also shortened, misspelled or as synonyms. */
export function sharedWords({ sources, targets }: Sides, thesaurus: Thesaurus): Comparison {
  const terms = new Map([...termsOf(sources, thesaurus), ...termsOf(targets, thesaurus)]);

  function likeness(first: Term, second: Term): number {
    let known = first.likenesses.get(second);
    if (known === undefined)
      first.likenesses.set(second, (known = likenessOfWords(first.text, second.text, thesaurus)));
    return known;
  }

  function compare(first: readonly Term[], second: readonly Term[]): number {
    if (!first.some((term) => second.some((other) => likeness(term, other) > 0.5))) return 0;
    const [ofFirst, ofSecond] = [first.map(() => 0), second.map(() => 0)];
    for (;;) {
      let [best, row, column] = [0, 0, 0];
      for (let at = 0; at < first.length; at++) {
        for (let to = 0; to < second.length && !ofFirst[at]; to++) {
          const own = ofSecond[to] ? 0 : likeness(first[at]!, second[to]!);
          if (own > best) [best, row, column] = [own, at, to];
        }
      }
      if (best === 0) break;
      ofFirst[row] = ofSecond[column] = best;
    }
    const leftOfFirst = first.filter((term, at) => !ofFirst[at] && !isFiller(term.text));
    const leftOfSecond = second.filter((term, at) => !ofSecond[at] && !isFiller(term.text));
    const [one, other] = [coverage(first, ofFirst), coverage(second, ofSecond)];
    if (leftOfFirst.length === 0 || leftOfSecond.length === 0)
      return 6 * one * other + 2 * Math.max(one, other);
    // Each has a word of its own, as siblings do: `min price` and `max price`, `line 1` and `line 2`.
    const isNumbered = [leftOfFirst, leftOfSecond].every((left) =>
      left.some((term) => term.isNumeral),
    );
    return (isNumbered ? 1 : 4.5) * one * other;
  }

  return bySpelling(
    (first, second) => {
      let best = 0;
      // Names that are the same or synonyms as a whole have their own scorers.
      if (first.letters === second.letters || thesaurus.links(first.letters, second.letters))
        return best;
      for (const one of terms.get(first)!)
        for (const other of terms.get(second)!) best = Math.max(best, compare(one, other));
      return best;
    },
    (first, second) => `${shown(first)} and ${shown(second)} have words in common`,
  );
}
