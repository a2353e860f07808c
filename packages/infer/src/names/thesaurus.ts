import { remember } from '@mapwright/core/values';
import { type Domain, DOMAINS, GENERAL } from './dictionaries.ts';
import { wordsOf } from './words.ts';

/** Groups of terms that mean the same. Terms are looked up by their letters alone. */
export class Thesaurus {
  readonly #groups = new Map<string, number[]>();

  constructor(groups: readonly (readonly string[])[]) {
    groups.forEach((terms, group) => {
      for (const term of terms)
        remember(this.#groups, wordsOf(term).join(''), () => []).push(group);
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

export function dictionaryGroups(domains: readonly Domain[]): string[][] {
  return [GENERAL, ...domains.map((domain) => DOMAINS[domain])]
    .flatMap((dictionary) => dictionary.trim().split('\n'))
    .map((line) => line.split(','));
}

export function aliasGroups(aliases: Readonly<Record<string, readonly string[]>>): string[][] {
  return Object.entries(aliases).map(([name, others]) => [name, ...others]);
}
