import { remember } from '@mapwright/core/values';
import { isEqual, uniqWith } from 'lodash-es';
import { compoundSplitter } from '../names/compounds.ts';
import { isSubsequence, pieceCost } from '../names/shortening.ts';
import { type Spelling, wordsOfOwner } from '../names/spellings.ts';
import { contrastGroups, Thesaurus } from '../names/thesaurus.ts';
import { isFiller, isNumeral, singular } from '../names/words.ts';
import { type Column, type Comparison, ramp, type Sides } from './comparison.ts';
import { bySpelling, likenessOfTexts, shown } from './names.ts';

/** A word, or several that the thesaurus knows as one term. */
interface Term {
  readonly text: string;
  /** Low for one that many names of its table have, or the table's own name. */
  readonly weight: number;
  readonly isNumeral: boolean;
  readonly likenesses: Map<Term, number>;
}

const ENDING =
  /^(|e|y|s|n|d|r|t|[ai]l|ly|i?[ct]?(al|ic|ical|ity|ies|ed|es|er|or|ing|ion|ions|ive|ation|ment|ance|ence|ant|ent))$/;
const HAN = /^\p{sc=Han}+$/u;
const LONGEST_TERM = 3;
const MAX_TERMS = 12;

/** Forms of one word, such as `smoked` and `smoking`, or `pathology` and `pathological`. */
function haveOneStem(first: string, second: string): boolean {
  let shared = 0;
  while (shared < first.length && first[shared] === second[shared]) shared++;
  return shared >= 4 && ENDING.test(first.slice(shared)) && ENDING.test(second.slice(shared));
}

function likenessOfWords(first: string, second: string, thesaurus: Thesaurus): number {
  if (first === second) return 1;
  if (isNumeral(first) || isNumeral(second)) return 0;
  if (singular(first) === singular(second)) return 0.95;
  if (haveOneStem(first, second)) return 0.9;
  if (thesaurus.links(singular(first), singular(second)) || thesaurus.links(first, second))
    return 0.85;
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

type Split = (word: string) => readonly string[];

/** A name word by word, with its compounds split, and by the characters of Chinese, each of which has a meaning. */
function readingsOf(words: readonly string[], split: Split, thesaurus: Thesaurus): string[][] {
  const parts = words.flatMap(split);
  const characters = words.flatMap((word) => (HAN.test(word) ? Array.from(word) : word));
  const all = [words, parts, characters].map((each) => each.slice(-MAX_TERMS));
  return uniqWith([...all, ...all.map((each) => joinTerms(each, thesaurus))], isEqual);
}

function termsOf(
  columns: readonly Column[],
  split: Split,
  thesaurus: Thesaurus,
): [Spelling, Term[][]][] {
  const readings = columns.map(({ spellings }) =>
    spellings.map(({ words }) => readingsOf(words, split, thesaurus)),
  );
  const uses = new Map<string, number>();
  for (const [ofWhole] of readings)
    for (const word of new Set(ofWhole!.flat())) uses.set(word, (uses.get(word) ?? 0) + 1);
  const ofOwner = new Set(wordsOfOwner(columns[0]?.field.owner));
  const terms = new Map<string, Term>();
  const termOf = (text: string): Term =>
    remember(terms, text, () => ({
      text,
      weight: isFiller(text)
        ? 0.2
        : (ofOwner.has(text) ? 0.6 : 1) / (1 + 0.4 * Math.log(uses.get(text) ?? 1)),
      isNumeral: isNumeral(text),
      likenesses: new Map(),
    }));
  return columns.flatMap(({ spellings }, column) =>
    spellings.map((spelling, at): [Spelling, Term[][]] => [
      spelling,
      readings[column]![at]!.map((reading) => reading.map(termOf)),
    ]),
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

function isMisspelledCompound(first: Spelling, second: Spelling): boolean {
  return (
    first.letters.length === second.letters.length &&
    (first.words.length === 1) !== (second.words.length === 1) &&
    likenessOfTexts(first.letters, second.letters) >= 0.96
  );
}

/** Words that both names have, in any order, also shortened, misspelled or as synonyms. */
export function sharedWords({ sources, targets }: Sides, thesaurus: Thesaurus): Comparison {
  const inNames = [...sources, ...targets].flatMap(({ spellings, field }) => [
    ...spellings[0]!.words,
    ...wordsOfOwner(field.owner),
  ]);
  const split = compoundSplitter(new Set([...thesaurus.words, ...inNames]));
  const terms = new Map([sources, targets].flatMap((side) => termsOf(side, split, thesaurus)));
  const contrasts = new Thesaurus(contrastGroups());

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
    // One name is within the other. That counts for itself only if its words fit well.
    if (leftOfFirst.length === 0 || leftOfSecond.length === 0)
      return 6 * one * other + 2 * Math.max(one, other) ** 3;
    // Each has a word of its own, as siblings do: `min price` and `max price`, `line 1` and `line 2`.
    const isNumbered = [leftOfFirst, leftOfSecond].every((left) =>
      left.some((term) => term.isNumeral),
    );
    const isContrasted = leftOfFirst.some((term) =>
      leftOfSecond.some((rival) => contrasts.links(term.text, rival.text)),
    );
    if (isNumbered || isContrasted) return one * other;
    // One word in common may be chance. Several seldom are.
    const shared = first.reduce(
      (sum, term, at) => sum + (isFiller(term.text) ? 0 : ofFirst[at]!),
      0,
    );
    return 5.5 * one * other + 2 * Math.max(one, other) * Math.min(1.5, Math.max(0, shared - 1));
  }

  return bySpelling(
    (first, second) => {
      let best = 0;
      // Names that are the same, synonyms or misspelled as a whole have their own scorers.
      if (first.letters === second.letters || thesaurus.links(first.letters, second.letters))
        return best;
      if (isMisspelledCompound(first, second)) return best;
      for (const one of terms.get(first)!)
        for (const other of terms.get(second)!) best = Math.max(best, compare(one, other));
      return best;
    },
    (first, second) => `${shown(first)} and ${shown(second)} have words in common`,
  );
}
