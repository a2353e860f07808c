import type { Evidence } from '../inference.ts';
import { aliasGroups, dictionaryGroups, Thesaurus } from '../names/thesaurus.ts';
import type { ScorerName, Settings } from '../options.ts';
import { rounded } from '../rounded.ts';
import type { Column, Comparison, Sides } from '../scorers/comparison.ts';
import { type Asking, askScorer } from '../scorers/custom.ts';
import { describedAlike } from '../scorers/descriptions.ts';
import { similarDistribution } from '../scorers/distribution.ts';
import { listedValues } from '../scorers/listed-values.ts';
import { abbreviatedNames, aliasedNames, exactNames, fuzzyNames } from '../scorers/names.ts';
import { samePattern } from '../scorers/pattern.ts';
import { similarProfile } from '../scorers/profile.ts';
import { agreeingRows } from '../scorers/rows.ts';
import { sharedValues } from '../scorers/values.ts';
import { sharedWords } from '../scorers/words.ts';
import { type NameKind, tableContext } from './context.ts';
import { type Grid, gridOf } from './grid.ts';
import { priorsOf } from './priors.ts';

/** Samples may be dirty or in another format, so they alone cannot overrule an equal name. */
const WORST_VALUES = -5;

const SUPPORT = 0.6;

/** The log-odds of each pair, and how they came about. */
export interface Weighing {
  readonly odds: Grid;
  /** Whether anything speaks for a pair, beyond having the same type. */
  isSupported(source: Column, target: Column): boolean;
  explain(
    source: Column,
    target: Column,
  ): { breakdown: Record<string, Evidence>; reasoning: string };
}

interface Scored {
  readonly name: string;
  readonly grid: Grid;
  readonly comparison: Comparison;
}

function sumOf(scored: readonly Scored[], source: Column, target: Column): number {
  let sum = 0;
  for (const { grid } of scored) sum += grid[source.at]![target.at]!;
  return sum;
}

/** The scorers of names all read the same two names, so only the strongest counts. */
function strongest(scored: readonly Scored[], { at: row }: Column, { at }: Column): Scored {
  return scored.reduce((best, each) => (each.grid[row]![at]! > best.grid[row]![at]! ? each : best));
}

function nameKindOf(best: number, asAbbreviation: number): NameKind {
  if (best >= 10) return 'same';
  if (best < 1.5) return 'unrelated';
  return asAbbreviation >= Math.max(1.5, best - 2.5) ? 'shortened' : 'similar';
}

export function* weigh(sides: Sides, settings: Settings): Asking<Weighing> {
  const weighted = (name: string, comparison: Comparison, weight: number): Scored => ({
    name,
    comparison,
    grid: gridOf(sides, (source, target) => weight && weight * comparison.evidence(source, target)),
  });
  const run = (name: ScorerName, comparison: Comparison): Scored =>
    weighted(name, comparison, settings.weights.get(name) ?? 1);

  const [given, known] = [aliasGroups(settings.aliases), dictionaryGroups(settings.domains)];
  const usesSynonyms = settings.weights.get('alias') !== 0;
  const synonyms = new Thesaurus(usesSynonyms ? [...given, ...known] : []);
  const abbreviation = run('abbreviation', abbreviatedNames());
  const ofNames = [
    run('exact', exactNames()),
    run('alias', aliasedNames(new Thesaurus(given), new Thesaurus(known))),
    abbreviation,
    run('words', sharedWords(sides, synonyms)),
    run('words', describedAlike(sides, synonyms)),
    run('fuzzy', fuzzyNames()),
  ];
  const shared = sharedValues(sides);
  const ofValues = [
    run('pattern', samePattern(sides)),
    run('profile', similarProfile()),
    run('values', listedValues(sides, shared)),
    run('distribution', similarDistribution()),
    run('rows', agreeingRows(sides, shared)),
  ];
  const values = gridOf(sides, (source, target) =>
    Math.max(WORST_VALUES, sumOf(ofValues, source, target)),
  );
  const names = gridOf(
    sides,
    (source, target) => strongest(ofNames, source, target).grid[source.at]![target.at]!,
  );
  const priors = priorsOf(names);
  const base = gridOf(
    sides,
    ({ at: row }, { at }) => priors[row]![at]! + names[row]![at]! + values[row]![at]!,
  );
  const context = tableContext(sides, {
    odds: base,
    values,
    nameKindOf: ({ at: row }, { at }) => nameKindOf(names[row]![at]!, abbreviation.grid[row]![at]!),
  });
  const added = [run('context', context)];
  const total = (): Grid =>
    gridOf(sides, (source, target) => base[source.at]![target.at]! + sumOf(added, source, target));
  const builtIn = total();
  for (const scorer of settings.scorers) {
    const weight = settings.weights.get(scorer.name) ?? scorer.weight ?? 1;
    if (weight > 0)
      added.push(weighted(scorer.name, yield* askScorer(scorer, sides, builtIn), weight));
  }

  const witnesses = [...ofNames, ...ofValues, ...added].filter(({ name }) => name !== 'context');

  return {
    odds: total(),
    isSupported: (source, target) =>
      witnesses.some(({ grid }) => grid[source.at]![target.at]! > SUPPORT),
    explain(source, target) {
      const entries = [strongest(ofNames, source, target), ...ofValues, ...added].flatMap(
        ({ name, grid, comparison }): [string, Evidence][] => {
          const evidence = rounded(grid[source.at]![target.at]!);
          return evidence
            ? [[name, { evidence, reasoning: comparison.reasoning(source, target) }]]
            : [];
        },
      );
      const reasons = entries
        .filter(([name]) => name !== 'context')
        .map(([, found]) => found)
        .sort((first, second) => second.evidence - first.evidence);
      const main = reasons.filter(({ evidence }, at) => at === 0 || (at < 3 && evidence >= 1));
      const doubt = reasons
        .slice(1)
        .filter(({ evidence }) => evidence <= -1.5)
        .at(-1);
      const parts = [
        ...main.map(({ reasoning }) => reasoning),
        ...(doubt ? [`but ${doubt.reasoning}`] : []),
      ];
      return {
        breakdown: Object.fromEntries(entries),
        reasoning: parts.join('; ') || 'nothing speaks for or against it',
      };
    },
  };
}
