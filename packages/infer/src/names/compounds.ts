import { remember } from '@mapwright/core/values';

const MIN_LENGTH = 6;
const MAX_LENGTH = 40;
/** The only words of two letters that are looked for inside others. */
const SHORT_WORDS = new Set(['id', 'no', 'nr', 'in', 'of', 'at', 'to', 'by']);
/** German and Dutch put these between the parts. */
const LINKS = ['', 's', 'n', 'en'];
const COST = { part: 1, link: 0.2, unknown: 2.5 };

interface Split {
  readonly parts: readonly string[];
  readonly cost: number;
}

/** Gives the parts of a word such as `customernumber` or `kundennummer`, by the words that are known. */
export function compoundSplitter(known: ReadonlySet<string>): (word: string) => readonly string[] {
  const isKnown = (part: string): boolean =>
    part.length > 2 ? known.has(part) : SHORT_WORDS.has(part);

  /** One part may be unknown, at either end. */
  function split(word: string): readonly string[] {
    const best: (Split | undefined)[] = [{ parts: [], cost: 0 }];
    const offer = (end: number, before: Split, part: string, cost: number): void => {
      if (before.cost + cost < (best[end]?.cost ?? Infinity))
        best[end] = { parts: [...before.parts, part], cost: before.cost + cost };
    };
    for (let from = 0; from < word.length; from++) {
      const before = best[from];
      if (!before) continue;
      for (let to = from + 2; to <= word.length; to++) {
        const part = word.slice(from, to);
        if (part === word) continue;
        if (isKnown(part)) {
          for (const link of LINKS.filter((each) => word.startsWith(each, to)))
            offer(to + link.length, before, part, COST.part + (link ? COST.link : 0));
        } else if (part.length > 2 && (from === 0 || to === word.length))
          offer(to, before, part, COST.unknown);
      }
    }
    const parts = best[word.length]?.parts ?? [];
    const unknown = parts.filter((part) => !isKnown(part));
    const isTelling = parts.length > 1 && parts.some((part) => part.length > 3 && isKnown(part));
    return isTelling && unknown.length < 2 ? parts : [word];
  }

  const splits = new Map<string, readonly string[]>();
  return (word) =>
    word.length < MIN_LENGTH || word.length > MAX_LENGTH
      ? [word]
      : remember(splits, word, () => split(word));
}
