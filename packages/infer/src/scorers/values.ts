import { remember } from '@mapwright/core/internal';
import {
  type Column,
  type Comparison,
  percent,
  ramp,
  reliability,
  type Sides,
} from './comparison.ts';

/** From 0 to 1: how unlikely another column is to hold this value by chance. */
function rarityOf(key: string, { sketch: { kind, points, shares } }: Column): number {
  if (kind === 'boolean') return 0.05;
  if (kind !== 'number') return ramp(key.length, 1, 0.35, 5, 1);
  if (key.includes('.')) return ramp(key.length, 3, 0.05, 7, 1);
  // Counters and ranks fill their range, and so do all others of their size.
  const range = points.length > 0 ? points.at(-1)! - points[0]! + 1 : Infinity;
  return ramp(key.length, 1, 0.04, 5, 1) * ramp(shares.size / range, 0.02, 1, 0.3, 0.1);
}

/** Values that occur in both fields, in any rows. */
export function sharedValues({ sources, targets }: Sides): Comparison {
  const holders = new Map<string, number[]>();
  for (const { at, sketch } of targets)
    for (const [key, share] of sketch.shares) remember(holders, key, () => []).push(at, share);
  const overlaps = sources.map((source) => {
    const [ofSource, ofTarget, rarity] = [0, 1, 2].map(() => new Float64Array(targets.length)) as [
      Float64Array,
      Float64Array,
      Float64Array,
    ];
    for (const [key, share] of source.sketch.shares) {
      const found = holders.get(key);
      if (!found) continue;
      const own = rarityOf(key, source) / Math.sqrt(found.length / 2);
      for (let index = 0; index < found.length; index += 2) {
        const at = found[index]!;
        ofSource[at]! += share;
        ofTarget[at]! += found[index + 1]!;
        rarity[at]! += own;
      }
    }
    return { ofSource, ofTarget, rarity };
  });
  const sizeOf = ({ field, profile }: Column): number =>
    field.choices ? Infinity : profile.present;
  return {
    evidence(source, target) {
      if (source.sketch.shares.size === 0 || target.sketch.shares.size === 0) return 0;
      const overlap = overlaps[source.at]!;
      const [first, second] = [overlap.ofSource[target.at]!, overlap.ofTarget[target.at]!];
      const share = (2 * Math.max(first, second) + Math.min(first, second)) / 3;
      const found = Math.min(8, 3 * Math.log1p(overlap.rarity[target.at]!)) * Math.sqrt(share);
      // A field that repeats its few values should have most of its partner's too.
      const missed = Math.max(target.sketch.coverage - first, source.sketch.coverage - second);
      const trust = reliability(Math.min(sizeOf(source), 100), sizeOf(target));
      return found + trust * ramp(missed, 0.25, 0, 0.9, -2.5);
    },
    reasoning: (source, target) =>
      `${percent(overlaps[source.at]!.ofSource[target.at]!)} of the source's values occur in the target`,
  };
}
