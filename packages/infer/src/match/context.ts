import type { Comparison, Sides } from '../scorers/comparison.ts';
import { assign } from './assign.ts';
import type { Grid } from './grid.ts';

/** The kinds of pair, and the share of true pairs that each is expected to have before any is seen. */
const NAME_KINDS = { same: 0.4, shortened: 0.2, similar: 0.2, unrelated: 0.2 };
const VALUE_KINDS = { alike: 0.6, unclear: 0.25, unlike: 0.15 };
/** The expectation counts as this many pairs. */
const PRIOR_PAIRS = 4;
const MAX_SHIFT = 2;

export type NameKind = keyof typeof NAME_KINDS;

function valueKindOf(evidence: number): keyof typeof VALUE_KINDS {
  return evidence >= 2.5 ? 'alike' : evidence >= 0 ? 'unclear' : 'unlike';
}

/** For each kind, how much more or less usual it is among `seen` than was expected, in log-odds. */
function shiftsOf<Kind extends string>(
  expected: Record<Kind, number>,
  seen: readonly Kind[],
): Record<Kind, number> {
  const shifts = { ...expected };
  for (const kind of Object.keys(expected) as Kind[]) {
    const count = seen.filter((each) => each === kind).length;
    const share = (count + PRIOR_PAIRS * expected[kind]) / (seen.length + PRIOR_PAIRS);
    shifts[kind] = Math.max(-MAX_SHIFT, Math.log(share / expected[kind]));
  }
  return shifts;
}

/**
 * Values that fit many columns equally say little about any one of them. Gives what to take off
 * their evidence.
 */
export function crowding(values: Grid): Grid {
  const likely = (row: readonly number[]): number[] => row.filter((evidence) => evidence > 0);
  const ofTargets = (values[0] ?? []).map((_, at) => likely(values.map((row) => row[at]!)));
  const countOfRivals = (rivals: readonly number[], evidence: number): number => {
    let count = -1;
    for (const rival of rivals) count += Math.min(1, Math.max(0, 1 + (rival - evidence) / 2));
    return count;
  };
  return values.map((row) => {
    const ofSource = likely(row);
    return row.map((evidence, at) => {
      if (evidence <= 0) return 0;
      const rivals = countOfRivals(ofSource, evidence) + countOfRivals(ofTargets[at]!, evidence);
      return Math.min(0.75 * evidence, 1.2 * Math.log1p(rivals));
    });
  });
}

export interface Findings {
  /** All the evidence so far. */
  readonly odds: Grid;
  readonly values: Grid;
  readonly crowded: Grid;
  readonly nameKinds: readonly (readonly NameKind[])[];
}

/**
 * Learns from the sure pairs what a true pair looks like in these two tables. Where they all have equal
 * names, a pair with unrelated ones needs more proof; where none has, it needs less.
 */
export function tableContext(
  { sources, targets }: Sides,
  { odds, values, crowded, nameKinds }: Findings,
): Comparison {
  const hasSamples = (source: number, target: number): boolean =>
    sources[source]!.profile.present > 1 && targets[target]!.profile.present > 1;
  const sure = assign(odds, 0).filter(({ confidence }) => confidence > 0.7);
  const byName = shiftsOf(
    NAME_KINDS,
    sure.map(({ source, target }) => nameKinds[source]![target]!),
  );
  const byValues = shiftsOf(
    VALUE_KINDS,
    sure
      .filter(({ source, target }) => hasSamples(source, target))
      .map(({ source, target }) => valueKindOf(values[source]![target]!)),
  );
  function partsOf(source: number, target: number): [number, string][] {
    const [nameKind, valueKind] = [
      nameKinds[source]![target]!,
      valueKindOf(values[source]![target]!),
    ];
    // An equal name is no worse for being the only one.
    const ofName = nameKind === 'same' ? Math.max(0, ...Object.values(byName)) : byName[nameKind];
    return [
      [ofName, nameKind],
      [
        hasSamples(source, target) && nameKind !== 'same'
          ? byValues[valueKind]
          : Math.max(0, byValues[valueKind]),
        valueKind,
      ],
    ];
  }
  const usual = (shift: number): string => (shift >= 0 ? 'usual' : 'unusual');
  return {
    evidence({ at: source }, { at: target }) {
      const [ofName, ofValues] = partsOf(source, target);
      return ofName![0] + ofValues![0] - crowded[source]![target]!;
    },
    reasoning({ at: source }, { at: target }) {
      const [ofName, ofValues] = partsOf(source, target);
      const crowd =
        crowded[source]![target]! > 0.5 ? ', and other fields have such values too' : '';
      return `such names and values are ${usual(ofName![0] + ofValues![0])} among the sure pairs${crowd}`;
    },
  };
}
