import { sum } from 'lodash-es';
import type { InferredMapping } from '../inference.ts';
import { rounded } from '../rounded.ts';
import type { Column, Sides } from '../scorers/comparison.ts';
import { type Assigned, MAX_ODDS } from './assign.ts';
import { gridOf } from './grid.ts';
import type { Weighing } from './weigh.ts';

const SURE = 0.9;
const MAX_CANDIDATES = 3;
/** Below this a pair is not worth a look. */
const LEAST_RATIO = Math.exp(-9);

export type Candidates = Record<'source' | 'target', [name: string, ranked: InferredMapping[]][]>;

/** The likeliest partners of each field that has no sure one. `pairs` are those that were proposed. */
export function candidatesOf(
  sides: Sides,
  weighing: Weighing,
  pairs: readonly Assigned[],
): Candidates {
  const { sources, targets } = sides;
  const { odds } = weighing;
  const pairOf = new Map<Column, Assigned>();
  for (const pair of pairs)
    pairOf.set(sources[pair.source]!, pair).set(targets[pair.target]!, pair);
  const proposed = (source: Column, target: Column): Assigned | undefined =>
    pairOf.get(source)?.target === target.at ? pairOf.get(source) : undefined;
  const worthOf = (column: Column): number => {
    const pair = pairOf.get(column);
    return pair ? Math.max(0, odds[pair.source]![pair.target]!) : 0;
  };
  // How likely each pair is beside the proposal. It costs what the pairs that it breaks are worth.
  const ratios = gridOf(sides, (source, target) =>
    proposed(source, target)
      ? 0
      : Math.exp(
          Math.min(MAX_ODDS, odds[source.at]![target.at]! - worthOf(source) - worthOf(target)),
        ),
  );
  const ofSources = ratios.map((row) => sum(row));
  const ofTargets = targets.map(({ at }) => sum(ratios.map((row) => row[at]!)));

  function confidenceOf(source: Column, target: Column): number {
    const ratio = ratios[source.at]![target.at]!;
    const rivals = ofSources[source.at]! + ofTargets[target.at]! - ratio;
    return proposed(source, target)?.confidence ?? ratio / (1 + rivals);
  }

  function rank(column: Column, isSource: boolean): InferredMapping[] {
    const least = LEAST_RATIO * Math.exp(-Math.min(MAX_ODDS, worthOf(column)));
    return (isSource ? targets : sources)
      .map((other) => {
        const [source, target] = isSource ? [column, other] : [other, column];
        return {
          source,
          target,
          isProposed: !!proposed(source, target),
          confidence: confidenceOf(source, target),
        };
      })
      .filter(
        ({ source, target, isProposed }) =>
          isProposed ||
          (ratios[source.at]![target.at]! > least && weighing.isSupported(source, target)),
      )
      .sort(
        (one, other) =>
          Number(other.isProposed) - Number(one.isProposed) || other.confidence - one.confidence,
      )
      .slice(0, MAX_CANDIDATES)
      .map(({ source, target, confidence }) => ({
        source: source.name,
        target: target.name,
        confidence: rounded(confidence),
        ...weighing.explain(source, target),
      }));
  }

  const ofSide = (side: readonly Column[]): Candidates['source'] =>
    side
      .filter((column) => rounded(pairOf.get(column)?.confidence ?? 0) < SURE)
      .map((column) => [column.name, rank(column, side === sources)]);
  return { source: ofSide(sources), target: ofSide(targets) };
}
