import { counted } from '@mapwright/core/mistakes';
import { quoted } from '@mapwright/csv';
import type { InferredMapping } from '../inference.ts';
import type { InputField } from '../inputs/field.ts';
import { LIMITS } from '../limits.ts';
import { DEFAULT_MIN_CONFIDENCE, type Settings } from '../options.ts';
import { rounded } from '../rounded.ts';
import { type Column, columnsOf } from '../scorers/comparison.ts';
import type { Asking } from '../scorers/custom.ts';
import { assign, type Assigned, chanceOf } from './assign.ts';
import { type Candidates, candidatesOf } from './candidates.ts';
import { withDecisions } from './decisions.ts';
import type { Grid } from './grid.ts';
import { weigh } from './weigh.ts';

export interface Pair {
  readonly source: Column;
  readonly target: Column;
  readonly mapping: InferredMapping;
  /** For two arrays of objects, the match of their fields. */
  readonly items: Match | undefined;
}

/** The outcome for the records, or for the items of one array in them. */
export interface Match {
  readonly pairs: readonly Pair[];
  readonly unmappedSource: readonly Column[];
  readonly unmappedTarget: readonly Column[];
  readonly candidates: Candidates;
  readonly warnings: readonly string[];
}

function unfilledWarning(
  target: Column,
  sources: readonly Column[],
  odds: Grid,
  pairs: readonly Pair[],
): string {
  const start = `The required target ${quoted(target.name)} has no source`;
  if (sources.length === 0) return `${start}.`;
  const oddsOf = ({ at }: Column): number => odds[at]![target.at]!;
  const best = sources.reduce((sofar, each) => (oddsOf(each) > oddsOf(sofar) ? each : sofar));
  const taker = pairs.find(({ source }) => source === best)?.target;
  const why = taker
    ? `which went to ${quoted(taker.name)}`
    : `at ${chanceOf(oddsOf(best)).toFixed(2)} on its own`;
  return `${start}. The best candidate is ${quoted(best.name)}, ${why}.`;
}

export function* matchFields(
  sourceFields: readonly InputField[],
  targetFields: readonly InputField[],
  settings: Settings,
  prefixes: readonly [source: string, target: string] = ['', ''],
): Asking<Match> {
  if (sourceFields.length * targetFields.length > LIMITS.pairs) {
    throw new RangeError(
      `${counted(sourceFields.length)} by ${counted(targetFields.length)} fields are more than ${counted(LIMITS.pairs)} pairs, which is the limit. Infer a part at a time.`,
    );
  }
  const [sources, targets] = [
    columnsOf(sourceFields, prefixes[0]),
    columnsOf(targetFields, prefixes[1]),
  ];
  const sides = { sources, targets };
  const weighing = withDecisions(yield* weigh(sides, settings), sides, settings.decided);
  // Raising minConfidence only removes pairs, and never rearranges the others.
  const least = Math.max(1e-9, Math.min(settings.minConfidence, DEFAULT_MIN_CONFIDENCE));
  const pairs: Pair[] = [];
  const kept: Assigned[] = [];
  const warnings: string[] = [];
  for (const assigned of assign(weighing.odds, Math.log(least / (1 - least)))) {
    const [source, target] = [sources[assigned.source]!, targets[assigned.target]!];
    const [confidence, { rival }] = [rounded(assigned.confidence), assigned];
    const isKept = confidence >= settings.minConfidence;
    if (rival) {
      const shown = (from: number, to: number): string =>
        `${quoted(sources[from]!.name)} to ${quoted(targets[to]!.name)}`;
      warnings.push(
        `${shown(source.at, target.at)} is ${isKept ? 'a close call' : 'left out'}: ${shown(...rival)} fits about as well.`,
      );
    }
    if (!isKept) continue;
    kept.push(assigned);
    const [from, to] = [source.field.items, target.field.items];
    const items =
      from &&
      to &&
      (yield* matchFields(from, to, settings, [`${source.name}[].`, `${target.name}[].`]));
    const mapping = {
      source: source.name,
      target: target.name,
      confidence,
      ...weighing.explain(source, target),
    };
    pairs.push({ source, target, mapping, items });
  }
  const used = new Set(pairs.flatMap(({ source, target }) => [source, target]));
  const unmappedTarget = targets.filter((target) => !used.has(target));
  const unfilled = unmappedTarget.filter(({ field }) => field.required);
  return {
    pairs,
    unmappedSource: sources.filter((source) => !used.has(source)),
    unmappedTarget,
    candidates: candidatesOf(sides, weighing, kept),
    warnings: [
      ...unfilled.map((target) => unfilledWarning(target, sources, weighing.odds, pairs)),
      ...warnings,
    ],
  };
}
