import { remember } from '@mapwright/core/values';
import type { Thesaurus } from '../names/thesaurus.ts';
import { isFiller, singular, wordsOf } from '../names/words.ts';
import type { Column, Comparison, Sides } from './comparison.ts';

/** A description says what a field is in its first sentence. What follows is about other things too. */
const MAX_WORDS = 16;

const contentOf = (words: readonly string[]): string[] => [
  ...new Set(words.filter((word) => word.length > 1 && !isFiller(word)).map(singular)),
];

function describedBy({ field: { description = '' } }: Column): string[] {
  const [sentence] = description.slice(0, 200).split(/[.;。]\s/, 1);
  return sentence ? contentOf(wordsOf(sentence)).slice(0, MAX_WORDS) : [];
}

/** The words of one field's name or description in the description of the other. */
export function describedAlike({ sources, targets }: Sides, thesaurus: Thesaurus): Comparison {
  const columns = [...sources, ...targets];
  const described = new Map(columns.map((column) => [column, describedBy(column)]));
  const named = new Map(columns.map((column) => [column, contentOf(column.spellings[0]!.words)]));
  const uses = new Map<string, number>();
  for (const word of [...described.values()].flat()) uses.set(word, (uses.get(word) ?? 0) + 1);
  const weights = new Map<string, number>();
  const weightOf = (word: string): number =>
    remember(weights, word, () => 1 / (1 + 0.5 * Math.log(Math.max(1, (uses.get(word) ?? 0) - 1))));

  /** The share of `words` that `text` has. Those that many descriptions have count less. */
  function shareIn(words: readonly string[], text: readonly string[]): number {
    if (words.length === 0 || text.length === 0) return 0;
    const found = words.filter((word) =>
      text.some((each) => each === word || thesaurus.links(word, each)),
    );
    return found.reduce((sum, word) => sum + weightOf(word), 0) / words.length;
  }
  const ofName = (one: Column, other: Column): number => {
    const words = named.get(one)!;
    return shareIn(words, described.get(other)!) ** 2 * (words.length > 1 ? 7 : 4.5);
  };
  return {
    evidence(source, target) {
      const [first, second] = [described.get(source)!, described.get(target)!];
      if (first.length + second.length === 0) return 0;
      const ofBoth = 8 * shareIn(first, second) * shareIn(second, first);
      return Math.max(ofName(source, target), ofName(target, source), ofBoth);
    },
    reasoning: () => 'a description has the words of the other field',
  };
}
