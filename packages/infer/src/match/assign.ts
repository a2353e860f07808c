import { munkres } from 'munkres';
import type { Grid } from './grid.ts';

export const MAX_ODDS = 200;

/** A pair by the positions of its fields. */
export interface Assigned {
  readonly source: number;
  readonly target: number;
  readonly confidence: number;
  /** The other pairing that comes closest, if it is nearly as likely. It shares one field with this one. */
  readonly rival: readonly [source: number, target: number] | undefined;
}

export function chanceOf(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/**
 * The one-to-one pairs with the highest sum of log-odds. Leaving a field alone is worth `floor`, so a
 * poor pair never displaces a good one.
 */
export function assign(odds: Grid, floor: number): Assigned[] {
  if (!odds[0]?.length) return [];
  const gain = (source: number | undefined, target: number | undefined): number =>
    source === undefined || target === undefined ? 0 : Math.max(0, odds[source]![target]! - floor);
  // Whole numbers keep the solver exact.
  const costs = odds.map((row, source) =>
    row.map((_, target) => -Math.round(1000 * gain(source, target))),
  );
  const pairs = munkres(costs).filter(([source, target]) => gain(source, target) > 0);
  const targetOf = new Map(pairs);
  const sourceOf = new Map(pairs.map(([source, target]) => [target, source]));
  const worth = (source: number | undefined, target: number | undefined): number =>
    source === undefined || target === undefined ? 0 : Math.max(0, odds[source]![target]!);

  return pairs
    .sort(([first], [second]) => first - second)
    .map(([source, target]) => {
      const own = odds[source]![target]!;
      let [others, closest] = [0, 0.33];
      let rival: Assigned['rival'];
      const consider = (pair: NonNullable<Assigned['rival']>, logOdds: number): void => {
        const ratio = Math.exp(Math.min(MAX_ODDS, logOdds - own));
        others += ratio;
        if (ratio > closest) [closest, rival] = [ratio, pair];
      };
      // Taking another field's partner frees this one's for it.
      odds[source]!.forEach((logOdds, other) => {
        const holder = sourceOf.get(other);
        if (other !== target)
          consider([source, other], logOdds + worth(holder, target) - worth(holder, other));
      });
      odds.forEach((row, other) => {
        const held = targetOf.get(other);
        // A full swap was counted above.
        if (other !== source && worth(source, held) === 0)
          consider([other, target], row[target]! - worth(other, held));
      });
      return { source, target, confidence: 1 / (1 + Math.exp(-own) + others), rival };
    });
}
