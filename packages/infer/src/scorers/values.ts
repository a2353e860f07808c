import { likeness } from '../profile/sketch.ts';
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

/** For each target, by its position. */
interface Overlaps {
  /** The share of the source's values that the target has, and the reverse. */
  readonly ofSource: Float64Array;
  readonly ofTarget: Float64Array;
  readonly rarity: Float64Array;
}

/** Indexes the targets' values as linked lists in flat arrays, since an array for each value costs most of the time. */
function overlapsWith(targets: readonly Column[]): (source: Column) => Overlaps {
  const size = targets.reduce((sum, { sketch }) => sum + sketch.shares.size, 1);
  const heads = new Map<string, number>();
  const [next, owners, lengths] = [
    new Int32Array(size),
    new Int32Array(size),
    new Int32Array(size),
  ];
  const shares = new Float64Array(size);
  let last = 0;
  for (const { at, sketch } of targets) {
    sketch.shares.forEach((share, key) => {
      next[++last] = heads.get(key) ?? 0;
      lengths[last] = lengths[next[last]!]! + 1;
      owners[last] = at;
      shares[last] = share;
      heads.set(key, last);
    });
  }
  return (source) => {
    const figures = (): Float64Array => new Float64Array(targets.length);
    const [ofSource, ofTarget, rarity] = [figures(), figures(), figures()];
    source.sketch.shares.forEach((share, key) => {
      const head = heads.get(key);
      if (!head) return;
      const own = rarityOf(key, source) / Math.sqrt(lengths[head]!);
      for (let entry = head; entry > 0; entry = next[entry]!) {
        const at = owners[entry]!;
        ofSource[at]! += share;
        ofTarget[at]! += shares[entry]!;
        rarity[at]! += own;
      }
    });
    return { ofSource, ofTarget, rarity };
  };
}

/** Values that occur in both fields, in any rows. */
export function sharedValues({ sources, targets }: Sides): Comparison {
  const overlaps = sources.map(overlapsWith(targets));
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
      if (missed <= 0.25) return found;
      // Misspelled values are missed too, but keep most of their letters.
      const strangeness = ramp(
        likeness(source.sketch.letters, target.sketch.letters),
        0.45,
        1,
        0.75,
        0.3,
      );
      return found + trust * strangeness * ramp(missed, 0.25, 0, 0.9, -2.5);
    },
    reasoning: (source, target) =>
      `${percent(overlaps[source.at]!.ofSource[target.at]!)} of the source's values occur in the target`,
  };
}
