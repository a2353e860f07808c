import { remember } from '@mapwright/core/values';
import { CONTRASTS, type Domain, DOMAINS, GENERAL } from './dictionaries.ts';
import { TRANSLATIONS } from './translations.ts';
import { wordsOf } from './words.ts';

/** Each call needs the dictionaries' terms, and finding words is slow. */
const dictionaryWords = new Map<string, string[]>();

const wordsOfTerm = (term: string): string[] => dictionaryWords.get(term) ?? wordsOf(term);

/** Groups of terms that mean the same. Terms are looked up by their letters alone. */
export class Thesaurus {
  readonly #groups = new Map<string, number[]>();
  /** The single words of all terms. */
  readonly words = new Set<string>();

  constructor(groups: readonly (readonly string[])[]) {
    groups.forEach((terms, group) => {
      for (const term of terms) {
        const words = wordsOfTerm(term);
        remember(this.#groups, words.join(''), () => []).push(group);
        for (const word of words) this.words.add(word);
      }
    });
  }

  has(letters: string): boolean {
    return this.#groups.has(letters);
  }

  links(first: string, second: string): boolean {
    const groups = this.#groups.get(first);
    return !!groups && !!this.#groups.get(second)?.some((group) => groups.includes(group));
  }
}

const linesOf = (dictionary: string): string[] => dictionary.trim().split('\n');

/** German is also written without its umlauts. */
function withDigraphs(term: string): string[] {
  const spelled = term.replace(/[äöü]/g, (vowel) => `${vowel.normalize('NFD')[0]}e`);
  return spelled === term ? [term] : [term, spelled];
}

export function dictionaryGroups(domains: readonly Domain[]): string[][] {
  const groups = [GENERAL, TRANSLATIONS, ...domains.map((domain) => DOMAINS[domain])]
    .flatMap(linesOf)
    .map((line) => line.split(',').flatMap(withDigraphs));
  for (const term of groups.flat()) remember(dictionaryWords, term, () => wordsOf(term));
  return groups;
}

export function contrastGroups(): string[][] {
  return linesOf(CONTRASTS).map((line) => line.split(' '));
}

export function aliasGroups(aliases: Readonly<Record<string, readonly string[]>>): string[][] {
  return Object.entries(aliases).map(([name, others]) => [name, ...others]);
}
