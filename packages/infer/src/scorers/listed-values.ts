import { remember } from '@mapwright/core/values';
import { wordsOf } from '../names/words.ts';
import { spreadSample } from '../profile/profile.ts';
import { type Column, type Comparison, percent, ramp, type Sides } from './comparison.ts';

const MAX_VALUES = 40;
const MAX_LISTED = 5000;
const MAX_WORDS = 8;
/** Any list may have these, and any column. */
const NO_ANSWER =
  /^(na|nan|null|none|unknown|other|not(applicable|available|reported|known|specified))$/;
/** How a value can be in a list: whole, around a listed one as `pT2` is, or inside one as `IIB` is in `Stage IIB`. */
const WORTH = { whole: 1, around: 0.8, inside: 0.6 };

/** The runs of words within a value. A lone digit or letter is in everything. */
function partsOf(words: readonly string[]): string[] {
  const first = words.slice(0, MAX_WORDS);
  const runs = first.flatMap((_word, from) =>
    first.slice(from, from + 3).map((_last, more) => first.slice(from, from + more + 1).join('')),
  );
  return runs.filter((part) => part.length > 1 && /\D/.test(part) && !NO_ANSWER.test(part));
}

type Index = Map<string, Set<Column>>;

function indexLists(columns: readonly Column[]): { whole: Index; parts: Index } {
  const [whole, parts] = [new Map(), new Map()] as [Index, Index];
  for (const column of columns) {
    for (const choice of column.choices?.slice(0, MAX_LISTED) ?? []) {
      const words = wordsOf(String(choice));
      remember(whole, words.join(''), () => new Set()).add(column);
      for (const part of partsOf(words)) remember(parts, part, () => new Set()).add(column);
    }
  }
  return { whole, parts };
}

interface Fit {
  /** Of the field's distinct values. */
  share: number;
  /** How unlikely those are to be in a list by chance. */
  rarity: number;
}

function distinctOf({ profile, choices }: Column): string[][] {
  const texts = profile.present > 0 ? profile.texts : (choices ?? []).map(String);
  const distinct = [...new Set(texts)].filter((text) => text !== undefined);
  return spreadSample(distinct, MAX_VALUES)
    .map(wordsOf)
    .filter((words) => !NO_ANSWER.test(words.join('')));
}

/** For each of `columns`: how its values fit the lists of `others`. Undefined for one that has no values. */
function fitsOf(
  columns: readonly Column[],
  others: readonly Column[],
): (Map<Column, Fit> | undefined)[] {
  const { whole, parts } = indexLists(others);
  if (whole.size === 0) return [];
  return columns.map((column) => {
    const values = distinctOf(column);
    const fits = new Map<Column, Fit>();
    for (const words of values) {
      const key = words.join('');
      const best = new Map<Column, readonly [worth: number, rarity: number]>();
      const offer = (
        text: string,
        holders: ReadonlySet<Column> | undefined,
        worth: number,
      ): void => {
        const rarity =
          (/\D/.test(text) ? ramp(text.length, 1, 0.3, 5, 1) : 0.05) /
          Math.sqrt(holders?.size ?? 1);
        for (const holder of holders ?? [])
          if (!best.has(holder)) best.set(holder, [worth, rarity]);
      };
      offer(key, whole.get(key), WORTH.whole);
      for (const part of partsOf(words).sort((one, other) => other.length - one.length))
        offer(part, whole.get(part), WORTH.around);
      offer(key, parts.get(key), WORTH.inside);
      for (const [holder, [worth, rarity]] of best) {
        const fit = remember(fits, holder, () => ({ share: 0, rarity: 0 }));
        fit.share += worth / values.length;
        fit.rarity += worth * rarity;
      }
    }
    return values.length > 0 ? fits : undefined;
  });
}

/** Whether one field's values are among those that the other allows. It need not have them all. Other pairs go to `sampled`. */
export function listedValues({ sources, targets }: Sides, sampled: Comparison): Comparison {
  const [inTargets, inSources] = [fitsOf(sources, targets), fitsOf(targets, sources)];
  function fitOf(source: Column, target: Column): Fit | undefined {
    const fits = target.choices ? inTargets[source.at] : source.choices && inSources[target.at];
    return fits && (fits.get(target.choices ? target : source) ?? { share: 0, rarity: 0 });
  }
  return {
    evidence(source, target) {
      const fit = fitOf(source, target);
      if (!fit) return sampled.evidence(source, target);
      // The same thing is often said in other words, so a miss proves little.
      const missed = ramp(fit.share, 0, -2, 0.4, 0);
      return missed + Math.min(8, 1 + 3 * Math.log1p(fit.rarity)) * Math.sqrt(fit.share);
    },
    reasoning(source, target) {
      const fit = fitOf(source, target);
      return fit
        ? `${percent(fit.share)} of the values fit those that are allowed`
        : sampled.reasoning(source, target);
    },
  };
}
