import { isRecord, isThenable, kindOf } from '@mapwright/core/values';
import { quoted } from '@mapwright/csv';
import { describeField } from '../describe-fields.ts';
import type { Grid } from '../match/grid.ts';
import { type Scorer, SHARE } from '../options.ts';
import type { Column, Comparison, Sides } from './comparison.ts';

/** The evidence of a score of 1. It equals that of an exact name. */
const CERTAIN = 12;

/** Calls of one scorer. The driver answers them at once, or awaits them. */
export interface Questions {
  readonly scorer: string;
  readonly calls: readonly (() => unknown)[];
}

/** Work that pauses for the answers of custom scorers, so that it is written once for both drivers. */
export type Asking<Result> = Generator<Questions, Result, readonly unknown[]>;

export function answerNow<Result>(work: Asking<Result>): Result {
  let step = work.next();
  while (!step.done) {
    const { scorer, calls } = step.value;
    step = work.next(
      calls.map((call) => {
        const answer = call();
        if (!isThenable(answer)) return answer;
        // Nobody will await it, and an unhandled rejection would end the process.
        if (answer instanceof Promise) answer.catch(() => {});
        throw new TypeError(
          `The scorer ${quoted(scorer)} returned a promise. Use inferMappingAsync to await it.`,
        );
      }),
    );
  }
  return step.value;
}

async function awaitAll({ calls }: Questions, concurrency: number): Promise<unknown[]> {
  const answers: unknown[] = [];
  let next = 0;
  async function answerInTurn(): Promise<void> {
    try {
      for (let at; (at = next++) < calls.length;) answers[at] = await calls[at]!();
    } finally {
      // After a failure, no further call is paid for.
      next = calls.length;
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, calls.length) }, answerInTurn));
  return answers;
}

export async function answerLater<Result>(
  work: Asking<Result>,
  concurrency: number,
): Promise<Result> {
  let step = work.next();
  while (!step.done) step = work.next(await awaitAll(step.value, concurrency));
  return step.value;
}

function pairsToAsk(
  { sources, targets }: Sides,
  odds: Grid,
  candidates = Infinity,
): [Column, Column][] {
  const cutOff = (row: readonly number[]): Set<number> =>
    new Set(
      [...row.keys()].sort((first, second) => row[second]! - row[first]!).slice(0, candidates),
    );
  const ofSources = odds.map(cutOff);
  const ofTargets = targets.map(({ at }) => cutOff(odds.map((row) => row[at]!)));
  return sources.flatMap((source) =>
    targets
      .filter(
        (target) => ofSources[source.at]!.has(target.at) || ofTargets[target.at]!.has(source.at),
      )
      .map((target): [Column, Column] => [source, target]),
  );
}

/** `odds` are those of the built-in scorers, which choose the candidates. */
export function* askScorer(scorer: Scorer<unknown>, sides: Sides, odds: Grid): Asking<Comparison> {
  const descriptions = new Map(
    [...sides.sources, ...sides.targets].map((column) => [
      column,
      describeField(column.name, column.field, column.profile),
    ]),
  );
  const pairs = pairsToAsk(sides, odds, scorer.candidates);
  const answers = yield {
    scorer: scorer.name,
    calls: pairs.map(
      ([source, target]) =>
        () =>
          scorer.score(descriptions.get(source)!, descriptions.get(target)!),
    ),
  };
  const scores = sides.sources.map((): { score: number; reasoning: unknown }[] => []);
  pairs.forEach(([source, target], at) => {
    const answer = answers[at];
    if (answer == null) return;
    const { score, reasoning } = isRecord(answer)
      ? answer
      : { score: answer, reasoning: undefined };
    if (!SHARE[1](score as never)) {
      throw new TypeError(
        `The scorer ${quoted(scorer.name)} must give ${SHARE[0]}, { score, reasoning } or null, but gave ${typeof score === 'number' ? score : kindOf(score)} for ${quoted(source.name)} and ${quoted(target.name)}.`,
      );
    }
    scores[source.at]![target.at] = { score: score as number, reasoning };
  });
  return {
    evidence: (source, target) =>
      ((scores[source.at]![target.at]?.score ?? 0.5) - 0.5) * 2 * CERTAIN,
    reasoning(source, target) {
      const { score, reasoning } = scores[source.at]![target.at]!;
      return typeof reasoning === 'string' ? reasoning : `${scorer.name} gave ${score}`;
    },
  };
}
