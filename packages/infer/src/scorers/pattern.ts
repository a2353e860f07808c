import { type Pattern, patternNamedBy } from '../profile/patterns.ts';
import { type Column, type Comparison, reliability, type Sides } from './comparison.ts';

function promisedPattern({ profile, spellings }: Column): Pattern | undefined {
  if (profile.type === 'date' || profile.type === 'datetime') return 'date';
  return profile.present === 0 ? patternNamedBy(spellings[0]!.words) : undefined;
}

/** E-mail addresses, URLs and the like. Without samples, a field's name or type may promise one. */
export function samePattern({ sources, targets }: Sides): Comparison {
  const patterns = new Map(
    [...sources, ...targets].map((column) => [
      column,
      column.profile.pattern ?? promisedPattern(column),
    ]),
  );
  return {
    evidence(source, target) {
      const [first, second] = [patterns.get(source), patterns.get(target)];
      const samples = [source.profile.present, target.profile.present] as const;
      if (first === second) {
        if (!first || Math.max(...samples) === 0) return 0;
        // Dates are common, and their type counts already.
        return first === 'date' ? 1 : Math.min(...samples) === 0 ? 4 : 2.5;
      }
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
