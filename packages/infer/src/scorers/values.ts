import { likeness, type Sketch } from '../profile/sketch.ts';
import {
  type Column,
  type Comparison,
  percent,
  ramp,
  reliability,
  type Sides,
} from './comparison.ts';

/** From 0 to 1: how unlikely another column is to hold this value by chance. */
function rarityOf(length: number, { kind, points, values }: Sketch): number {
  if (kind === 'boolean') return 0.05;
  if (kind !== 'number') return ramp(Math.abs(length), 1, 0.35, 5, 1);
  if (length < 0) return ramp(-length, 3, 0.05, 7, 1);
  // Counters and ranks fill their range, and so do all others of their size.
  const range = points.length > 0 ? points[points.length - 1]! - points[0]! + 1 : Infinity;
  return ramp(length, 1, 0.04, 5, 1) * ramp(values.size / range, 0.02, 1, 0.3, 0.1);
}

/** For each target, by its position. */
interface Overlaps {
  /** The share of the source's values that the target has, and the reverse. */
  readonly ofSource: Float64Array;
  readonly ofTarget: Float64Array;
  readonly rarity: Float64Array;
}

/** Indexes the values of all targets in one hash table, with its chains in flat arrays. */
function overlapsWith(targets: readonly Column[]): (source: Column) => Overlaps {
  const size = targets.reduce((sum, { sketch }) => sum + sketch.values.size, 1);
  const heads = new Int32Array(size);
  const [next, owners, hashes] = [heads.slice(), heads.slice(), heads.slice()];
  const shares = new Float32Array(size);
  let last = 0;
  for (const { at, sketch } of targets) {
    sketch.values.hashes.forEach((hash, index) => {
      const bucket = (hash >>> 0) % size;
      next[++last] = heads[bucket]!;
      heads[bucket] = last;
      owners[last] = at;
      hashes[last] = hash;
      shares[last] = sketch.values.shares[index]!;
    });
  }
  return ({ sketch }) => {
    const figures = (): Float64Array => new Float64Array(targets.length);
    const [ofSource, ofTarget, rarity] = [figures(), figures(), figures()];
    sketch.values.hashes.forEach((hash, index) => {
      const head = heads[(hash >>> 0) % size]!;
      let holders = 0;
      for (let entry = head; entry > 0; entry = next[entry]!) if (hashes[entry] === hash) holders++;
      if (holders === 0) return;
      const own = rarityOf(sketch.values.lengths[index]!, sketch) / Math.sqrt(holders);
      for (let entry = head; entry > 0; entry = next[entry]!) {
        if (hashes[entry] !== hash) continue;
        const at = owners[entry]!;
        ofSource[at]! += sketch.values.shares[index]!;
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
  return {
    evidence(source, target) {
      if (source.sketch.values.size === 0 || target.sketch.values.size === 0) return 0;
      const overlap = overlaps[source.at]!;
      const [first, second] = [overlap.ofSource[target.at]!, overlap.ofTarget[target.at]!];
      const share = (2 * Math.max(first, second) + Math.min(first, second)) / 3;
      const found = Math.min(8, 3 * Math.log1p(overlap.rarity[target.at]!)) * Math.sqrt(share);
      // A field that repeats its few values should have most of its partner's too.
      const missed = Math.max(
        target.sketch.values.coverage - first,
        source.sketch.values.coverage - second,
      );
      const trust = reliability(Math.min(source.profile.present, 100), target.profile.present);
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
