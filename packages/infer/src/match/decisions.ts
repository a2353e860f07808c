import { refuseCall } from '@mapwright/core/mistakes';
import { quoted } from '@mapwright/csv';
import { unknownName } from '@mapwright/specs/internal';
import type { Settings } from '../options.ts';
import type { Column, Sides } from '../scorers/comparison.ts';
import { gridOf } from './grid.ts';
import type { Weighing } from './weigh.ts';

type Decided = Settings['decided'];

/** In log-odds. Its rivals are ruled out, so it need not outweigh them. */
const CERTAIN = 50;
const RULED_OUT = -1000;

/** The weighing with the caller's own decisions in place of the evidence. */
export function withDecisions(weighing: Weighing, sides: Sides, decided: Decided): Weighing {
  if (decided.size === 0) return weighing;
  const taken = new Set(decided.values());
  const isChosen = (source: Column, target: Column): boolean =>
    decided.get(source.name) === target.name;
  return {
    ...weighing,
    odds: gridOf(sides, (source, target) => {
      if (isChosen(source, target)) return CERTAIN;
      return decided.has(source.name) || taken.has(target.name)
        ? RULED_OUT
        : weighing.odds[source.at]![target.at]!;
    }),
    explain: (source, target) => ({
      ...weighing.explain(source, target),
      ...(isChosen(source, target) && { reasoning: 'it was decided' }),
    }),
  };
}

interface Outcome {
  readonly pairs: ReadonlyMap<string, string>;
  readonly sources: readonly string[];
  readonly targets: readonly string[];
}

/** The fields in arrays are known only once those are paired, so decisions are checked against the outcome. */
export function checkDecisions(
  call: string,
  decided: Decided,
  { pairs, sources, targets }: Outcome,
): void {
  const takers = new Map<string, string>();
  const mistakes = [...decided].flatMap(([source, target]) => {
    if (!sources.includes(source)) return unknownName('source field', source, sources);
    if (target === null) return [];
    if (!targets.includes(target)) return unknownName('target field', target, targets);
    const taker = takers.get(target);
    if (taker !== undefined)
      return `${quoted(taker)} and ${quoted(source)} cannot both fill ${quoted(target)}`;
    takers.set(target, source);
    const isShared = [...decided.values()].filter((each) => each === target).length > 1;
    return isShared || pairs.get(source) === target
      ? []
      : `${quoted(source)} and ${quoted(target)} are not in arrays that are paired`;
  });
  refuseCall(
    call,
    mistakes.map((mistake) => `decided: ${mistake}`),
  );
}
