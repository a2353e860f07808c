import { isCurrencyCode } from '@mapwright/csv';
import { type Pattern, patternNamedBy } from '../profile/patterns.ts';
import { type Column, type Comparison, reliability, type Sides } from './comparison.ts';

const CURRENCY_CODES = 'currency code';
const IMAGE_URLS = 'image url';
const IMAGE = /\.(jpe?g|png|gif|webp|avif|svg)\b/i;
/** For a pattern that just one field of each side has. */
const ONLY_ONE = 1.5;

function codesIn({ profile, spellings }: Column): typeof CURRENCY_CODES | undefined {
  const areCodes =
    profile.present > 0
      ? profile.examples.every(isCurrencyCode)
      : /currency(code)?$/.test(spellings[0]!.letters);
  return areCodes ? CURRENCY_CODES : undefined;
}

/** The address of a picture is seldom that of a page. */
function imagesIn({ profile }: Column): typeof IMAGE_URLS | undefined {
  return profile.pattern === 'url' && profile.examples.every((url) => IMAGE.test(url))
    ? IMAGE_URLS
    : undefined;
}

function promisedPattern({ profile, spellings }: Column): Pattern | undefined {
  if (profile.type === 'date' || profile.type === 'datetime') return 'date';
  return profile.present === 0 ? patternNamedBy(spellings[0]!.words) : undefined;
}

/** E-mail addresses, URLs and the like. Without samples, a field's name or type may promise one. */
export function samePattern({ sources, targets }: Sides): Comparison {
  const patterns = new Map(
    [...sources, ...targets].map((column) => [
      column,
      imagesIn(column) ?? column.profile.pattern ?? codesIn(column) ?? promisedPattern(column),
    ]),
  );
  const isLoneIn = (side: readonly Column[], pattern: unknown): boolean =>
    side.filter((column) => patterns.get(column) === pattern).length === 1;
  const lone = new Set(
    [...new Set(patterns.values())].filter(
      (pattern) => isLoneIn(sources, pattern) && isLoneIn(targets, pattern),
    ),
  );
  return {
    evidence(source, target) {
      const [first, second] = [patterns.get(source), patterns.get(target)];
      const samples = [source.profile.present, target.profile.present] as const;
      if (first === second) {
        if (!first || Math.max(...samples) === 0) return 0;
        // Dates are common, and their type counts already.
        const usual = first === 'date' ? 1 : Math.min(...samples) === 0 ? 4 : 2.5;
        return usual + (lone.has(first) ? ONLY_ONE : 0);
      }
      if ([first, second].every((each) => each === 'url' || each === IMAGE_URLS))
        return Math.min(...samples) > 0 ? 0 : 4;
      if (first && second) return Math.min(...samples) > 0 ? -3 : -1.5;
      return -reliability(...samples);
    },
    reasoning(source, target) {
      const [first = 'none', second = 'none'] = [patterns.get(source), patterns.get(target)];
      return first === second
        ? `both have the pattern ${first}`
        : `the patterns are ${first} and ${second}`;
    },
  };
}
