import { type Column, type Comparison, ramp, type Sides } from '../scorers/comparison.ts';
import { assign } from './assign.ts';
import { crowding } from './crowding.ts';
import { type Grid, gridOf } from './grid.ts';

/** The kinds of pair, and the share of true pairs that each is expected to have before any is seen. */
const NAME_KINDS = { same: 0.4, shortened: 0.2, similar: 0.2, unrelated: 0.2 };
const VALUE_KINDS = { alike: 0.6, unclear: 0.25, unlike: 0.15 };
/** The expectation counts as this many pairs. */
const PRIOR_PAIRS = 4;
const MAX_SHIFT = 2.5;
const SURE = 0.7;
const UNREAD_NAME = 1.8;
const OTHER_SCRIPT = /[^\P{L}\p{sc=Latin}]/u;

export type NameKind = keyof typeof NAME_KINDS;
type Pair = readonly [source: Column, target: Column];

export interface Findings {
  /** All the evidence so far. */
  readonly odds: Grid;
  /** The part of it that comes from the samples. */
  readonly values: Grid;
  readonly nameKindOf: (source: Column, target: Column) => NameKind;
}

/** How much more or less usual a pair's kind is among the other sure pairs than was expected, in log-odds. */
function shiftBy<Kind extends string>(
  expected: Record<Kind, number>,
  kindOf: (source: Column, target: Column) => Kind,
  sure: readonly Pair[],
): (source: Column, target: Column) => number {
  const counts = new Map<Kind, number>();
  for (const pair of sure) counts.set(kindOf(...pair), (counts.get(kindOf(...pair)) ?? 0) + 1);
  const partners = new Map(sure);
  return (source, target) => {
    const kind = kindOf(source, target);
    const partner = partners.get(source);
    // A field's own pair must not vouch for itself.
    const count = (counts.get(kind) ?? 0) - (partner && kindOf(source, partner) === kind ? 1 : 0);
    const share =
      (count + PRIOR_PAIRS * expected[kind]) / (sure.length - (partner ? 1 : 0) + PRIOR_PAIRS);
    return Math.max(-MAX_SHIFT, Math.log(share / expected[kind]));
  };
}

function hasSamples(source: Column, target: Column): boolean {
  return source.profile.present > 1 && target.profile.present > 1;
}

/**
 * Learns from the sure pairs what a true pair looks like in these two tables. Where they all have equal
 * names, a pair with unrelated ones needs more proof; where none has, it needs less.
 */
export function tableContext(sides: Sides, { odds, values, nameKindOf }: Findings): Comparison {
  const { sources, targets } = sides;
  const crowded = crowding(values);
  const valueKindOf = (source: Column, target: Column): keyof typeof VALUE_KINDS => {
    const evidence = values[source.at]![target.at]!;
    return evidence >= 2.5 ? 'alike' : evidence >= 0 ? 'unclear' : 'unlike';
  };
  const uncrowded = gridOf(sides, ({ at: row }, { at }) => odds[row]![at]! - crowded[row]![at]!);
  const sure = assign(uncrowded, 0)
    .filter(({ confidence }) => confidence > SURE)
    .map(({ source, target }): Pair => [sources[source]!, targets[target]!]);
  const sampled = sure.filter((pair) => hasSamples(...pair));
  const byName = shiftBy(NAME_KINDS, nameKindOf, sure);
  const byValues = shiftBy(VALUE_KINDS, valueKindOf, sampled);
  // Where good names come with unlike values, the samples are dirty, and speak less against a pair.
  const unlike = sampled.filter((pair) => valueKindOf(...pair) === 'unlike').length;
  const dirt = ramp(unlike / (sampled.length + PRIOR_PAIRS), 0, 0, 0.15, 0.6);
  // Tables that share few fields are less likely to share one more.
  const shared = (sure.length + 1) / (Math.min(sources.length, targets.length) + 2);
  // Without telling names, few pairs are sure however many there are.
  const named =
    (sure.filter((pair) => nameKindOf(...pair) !== 'unrelated').length + 1) / (sure.length + 1);
  const byShare = named * ramp(shared, 0.1, -1.5, 0.4, 0) + ramp(shared, 0.4, 0, 0.8, 0.7);

  // Tables of one origin name alike what they share. Of others, the sure pairs are only those that happen to be easy.
  const agreeing = sampled.filter((pair) => valueKindOf(...pair) === 'alike').length;
  const kinship = ramp(agreeing / (sure.length + 1), 0.1, 0.1, 0.4, 1);
  // Few words of other scripts are known, so there it says little that two names seem unrelated.
  const unread = new Set([...sources, ...targets].filter(({ name }) => OTHER_SCRIPT.test(name)));
  function shiftOf(source: Column, target: Column): number {
    const ofValues = hasSamples(source, target) ? byValues(source, target) : 0;
    const forgiven = -dirt * Math.min(0, values[source.at]![target.at]!);
    // An equal name is no worse for being the only one.
    if (nameKindOf(source, target) === 'same')
      return 1 + Math.max(0, byShare) + Math.max(0, ofValues) + forgiven;
    const expected = byName(source, target) + byShare;
    const isNamed = nameKindOf(source, target) !== 'unrelated';
    const trust = expected > 0 ? 1 : Math.max(kinship, isNamed ? 0 : 0.3);
    const isUnread = hasSamples(source, target) && (unread.has(source) || unread.has(target));
    return expected * trust + Math.max(-1, ofValues) + forgiven + (isUnread ? UNREAD_NAME : 0);
  }
  // Where names are related, they single the pair out among those with such values.
  const crowdOf = (source: Column, target: Column): number =>
    crowded[source.at]![target.at]! *
    (nameKindOf(source, target) === 'unrelated' ? 1 : ramp(kinship, 0, 0.3, 1, 1));
  return {
    evidence: (source, target) => shiftOf(source, target) - crowdOf(source, target),
    reasoning(source, target) {
      const crowd = crowdOf(source, target) > 0.5 ? ', and other fields have such values too' : '';
      return `it is ${shiftOf(source, target) >= 0 ? 'like' : 'unlike'} the sure pairs of these tables${crowd}`;
    },
  };
}
