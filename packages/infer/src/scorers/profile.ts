import { isStructure } from '../profile/value-type.ts';
import { type Column, type Comparison, percent, ramp, reliability } from './comparison.ts';

function typeEvidence(source: Column, target: Column): number {
  const kinds = [source.sketch.kind, target.sketch.kind];
  if (kinds.includes('unknown')) return 0;
  if (kinds[0] === kinds[1]) return kinds[0] === 'text' ? 0.3 : 0.5;
  // A lone value can fill an array.
  if (isStructure(source.profile.type) || kinds[1] === 'object') return -5;
  const isOpenText = ({ sketch, profile }: Column): boolean =>
    sketch.kind === 'text' && profile.present === 0;
  if (isOpenText(source) || isOpenText(target)) return kinds.includes('boolean') ? -1 : -0.3;
  const hasTwoValues = Math.max(source.sketch.values.size, target.sketch.values.size) <= 2;
  return kinds.includes('boolean') && hasTwoValues ? -0.5 : -2.5;
}

/** How far two shares differ beyond chance, on a scale where 0% and 5% are as far apart as 40% and 60%. */
function gap(first: number, second: number, firstCount: number, secondCount: number): number {
  const angle = (share: number): number => Math.asin(Math.sqrt(Math.min(1, share)));
  const chance = 0.5 * Math.sqrt(1 / firstCount + 1 / secondCount);
  return Math.abs(angle(first) - angle(second)) - chance;
}

/** The type, how often a value is missing, and how often values repeat. */
export function similarProfile(): Comparison {
  return {
    evidence(source, target) {
      const [first, second] = [source.profile, target.profile];
      let evidence = typeEvidence(source, target);
      const rows = [first.texts.length, second.texts.length] as const;
      if (Math.min(...rows) < 2) return evidence;
      // Two full columns are nothing special.
      const agreement = Math.max(first.nullRate, second.nullRate) > 0.02 ? 1 : 0.2;
      const nullGap = gap(first.nullRate, second.nullRate, ...rows);
      evidence +=
        reliability(...rows) *
        (ramp(nullGap, 0.02, agreement, 0.15, 0) + ramp(nullGap, 0.1, 0, 0.6, -2));
      const trust = reliability(first.present, second.present);
      if (trust === 0) return evidence;
      // Under more rows, either the distinct values or their share stays the same.
      const spread = Math.min(
        Math.abs(Math.log(first.uniqueness / second.uniqueness)),
        Math.abs(Math.log(first.distinct / second.distinct)),
      );
      return evidence + trust * ramp(spread, 0.1, 0.4, 1.5, -1);
    },
    reasoning({ profile: first }, { profile: second }) {
      const types =
        first.type === second.type ? `both are ${first.type}` : `${first.type} and ${second.type}`;
      if (first.present === 0 || second.present === 0) return types;
      return `${types}, ${percent(first.nullRate)} and ${percent(second.nullRate)} missing, ${percent(first.uniqueness)} and ${percent(second.uniqueness)} distinct`;
    },
  };
}
