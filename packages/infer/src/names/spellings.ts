import { remember } from '@mapwright/core/values';
import type { InputField } from '../inputs/field.ts';
import { isNumeral, singular, wordsOf } from './words.ts';

/** One way to read a field's name. */
export interface Spelling {
  /** A `stem` lacks the affixes of its table, a `leaf` the outer keys of its path, and an `owned` one begins with its table's name. */
  readonly kind: 'whole' | 'stem' | 'leaf' | 'owned' | 'alias';
  readonly words: readonly string[];
  readonly letters: string;
}

const AFFIX_SHARE = 0.6;

function spelling(kind: Spelling['kind'], words: readonly string[]): Spelling {
  return { kind, words, letters: words.join('') };
}

/** Takes off the first or last word, if most of the names have the same one. */
function withoutAffix(names: readonly string[][], end: 0 | -1): string[][] | undefined {
  const holders = new Map<string, string[][]>();
  for (const words of names)
    if (words.length > 1) remember(holders, words.at(end)!, () => []).push(words);
  const needed = Math.max(AFFIX_SHARE * names.length, Math.min(3, names.length), 2);
  const shared = new Set([...holders.values()].find((group) => group.length >= needed));
  if (shared.size === 0) return undefined;
  return names.map((words) => {
    if (!shared.has(words)) return words;
    return end === 0 ? words.slice(1) : words.slice(0, -1);
  });
}

/** The words of a table's name, without its schema: `shop.order_items` has `order` and `item`. */
export function wordsOfOwner(owner: string | undefined): string[] {
  return owner ? wordsOf(owner.split('.').at(-1)!).map(singular) : [];
}

/** The `id` of `customers` is what another table calls `customer_id`. */
function ownedWords(owner: string | undefined, words: readonly string[]): string[] {
  const own = wordsOfOwner(owner).at(-1);
  return own && words.length === 1 && !words[0]!.includes(own) ? [own, ...words] : [];
}

/** For each field, its whole name first, and then the other readings. */
export function spellingsOf(fields: readonly InputField[]): Spelling[][] {
  const wholes = fields.map(({ path }) => wordsOf(path.join(' ')));
  const stages = [wholes];
  for (const end of [-1, 0] as const) {
    for (let next; (next = withoutAffix(stages.at(-1)!, end));) stages.push(next);
  }
  // What looks like a shared suffix may belong to the names, as in `t_order_id` and `t_item_id`.
  const stems = [withoutAffix(wholes, 0), stages.at(-2), stages.at(-1)];
  return fields.map(({ path, aliases = [], owner }, at) => {
    const others = [
      ...stems.map((stem) => spelling('stem', stem?.[at] ?? [])),
      spelling('leaf', wordsOf(String(path.at(-1)))),
      spelling('owned', ownedWords(owner, wholes[at]!)),
      ...aliases.map((alias) => spelling('alias', wordsOf(alias))),
    ];
    const all = [
      spelling('whole', wholes[at]!),
      ...others.filter(({ words }) => !words.every(isNumeral)),
    ];
    return all.filter(
      ({ letters }, index) => all.findIndex((each) => each.letters === letters) === index,
    );
  });
}
