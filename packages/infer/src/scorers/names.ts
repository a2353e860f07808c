import { jaroWinkler } from '@skyra/jaro-winkler';
import { shorteningCost } from '../names/shortening.ts';
import type { Spelling } from '../names/spellings.ts';
import type { Thesaurus } from '../names/thesaurus.ts';
import { isNumeral } from '../names/words.ts';
import { type Column, type Comparison, ramp } from './comparison.ts';

const DISCOUNT: Record<Spelling['kind'], number> = {
  whole: 1,
  alias: 0.95,
  stem: 0.92,
  leaf: 0.55,
  owned: 0.8,
};

/** Compares the two readings of the names that fit best. */
export function bySpelling(
  compare: (source: Spelling, target: Spelling) => number,
  explain: (source: Spelling, target: Spelling) => string,
): Comparison {
  let found: [Spelling, Spelling] | undefined;
  function evidence(source: Column, target: Column): number {
    let best = 0;
    for (const first of source.spellings) {
      for (const second of target.spellings) {
        if (first.kind === 'owned' && second.kind === 'owned') continue;
        const own = compare(first, second) * DISCOUNT[first.kind] * DISCOUNT[second.kind];
        if (own <= best) continue;
        best = own;
        found = [first, second];
      }
    }
    return best;
  }
  return {
    evidence,
    reasoning: (source, target) => (evidence(source, target) ? explain(...found!) : ''),
  };
}

export function shown({ words }: Spelling): string {
  return JSON.stringify(words.join(' '));
}

function isDeclared(first: Spelling, second: Spelling): boolean {
  return first.kind === 'alias' || second.kind === 'alias';
}

export function exactNames(): Comparison {
  const { evidence, reasoning } = bySpelling(
    (first, second) => (first.letters === second.letters && !isDeclared(first, second) ? 12 : 0),
    (first, second) =>
      first.kind === 'whole' && second.kind === 'whole'
        ? 'the same name'
        : `both names come down to ${shown(first)}`,
  );
  // Tells `id` from `_id` and `ID` where a table has several of them.
  return {
    evidence: (source, target) =>
      evidence(source, target) + (isSpelledAlike(source, target) ? 2 : 0),
    reasoning,
  };
}

function isSpelledAlike({ field: first }: Column, { field: second }: Column): boolean {
  return (
    first.path.length === second.path.length &&
    first.path.every((key, at) => key === second.path[at])
  );
}

export function aliasedNames(given: Thesaurus, dictionaries: Thesaurus): Comparison {
  const isGiven = (first: Spelling, second: Spelling): boolean =>
    first.letters === second.letters
      ? isDeclared(first, second)
      : given.links(first.letters, second.letters);
  return bySpelling(
    (first, second) => {
      if (isGiven(first, second)) return 12;
      return first.letters !== second.letters && dictionaries.links(first.letters, second.letters)
        ? 6
        : 0;
    },
    (first, second) =>
      isGiven(first, second)
        ? `${shown(first)} is a declared alias`
        : `${shown(first)} and ${shown(second)} are synonyms`,
  );
}

export function abbreviatedNames(): Comparison {
  const shortens = (short: Spelling, long: Spelling): number => {
    const cost = shorteningCost(short, long);
    return cost === Infinity ? 0 : Math.min(9, 1.5 + 1.25 * short.letters.length) - cost;
  };
  return bySpelling(
    (first, second) =>
      first.letters.length < second.letters.length
        ? shortens(first, second)
        : shortens(second, first),
    (first, second) =>
      first.letters.length < second.letters.length
        ? `${shown(first)} is short for ${shown(second)}`
        : `${shown(second)} is short for ${shown(first)}`,
  );
}

function backwards(text: string): string {
  return Array.from(text).reverse().join('');
}

/** Jaro-Winkler favours a shared start, which sibling columns have, so the ends must be alike too. */
export function likenessOfTexts(first: string, second: string): number {
  const longer = Math.max(first.length, second.length);
  if (longer < 4 || Math.abs(first.length - second.length) > 1 + longer / 8) return 0;
  const forwards = jaroWinkler(first, second);
  return forwards < 0.8 ? 0 : (forwards + jaroWinkler(backwards(first), backwards(second))) / 2;
}

/** They differ in a number or a whole word, as `min depth` and `max depth` do, and not by a slip. */
function areSiblings({ words: first }: Spelling, { words: second }: Spelling): boolean {
  if (first.filter(isNumeral).join() !== second.filter(isNumeral).join()) return true;
  return (
    first.length === second.length &&
    first.some((word, at) => word !== second[at] && jaroWinkler(word, second[at]!) < 0.7)
  );
}

export function fuzzyNames(): Comparison {
  return bySpelling(
    (first, second) => {
      if (first.letters === second.letters) return 0;
      const evidence = ramp(likenessOfTexts(first.letters, second.letters), 0.8, 0, 0.96, 5);
      return evidence > 0 && !areSiblings(first, second) ? evidence : 0;
    },
    (first, second) => `${shown(first)} is spelled much like ${shown(second)}`,
  );
}
