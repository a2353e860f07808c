import {
  checkOptions,
  counted,
  isFunction,
  LIMIT,
  type OptionKind,
  optionMistakes,
  refuseCall,
  TEXTS,
} from '@mapwright/core/mistakes';
import { isPlainObject, isRecord } from '@mapwright/core/values';
import { DEFAULT_SAMPLE_SIZE, MAX_SAMPLE_SIZE } from '@mapwright/csv';
import { unknownName } from '@mapwright/specs/internal';
import type { FieldDescription } from './describe-fields.ts';
import { type Domain, DOMAINS } from './names/dictionaries.ts';

const BUILT_IN_SCORERS = [
  'exact',
  'alias',
  'abbreviation',
  'words',
  'fuzzy',
  'pattern',
  'profile',
  'values',
  'distribution',
  'rows',
  'context',
] as const;

/** The name of a built-in scorer. */
export type ScorerName = (typeof BUILT_IN_SCORERS)[number];

/** From 0 (they differ) over 0.5 (cannot tell) to 1 (they are the same). Null or undefined abstains. */
export type Score = number | { score: number; reasoning?: string | undefined } | null | undefined;

/** A scorer of your own. Only `inferMappingAsync` takes one that answers with a promise. */
export interface Scorer<Answer = Score> {
  readonly name: string;
  readonly score: (source: FieldDescription, target: FieldDescription) => Answer;
  /** The default is 1. */
  readonly weight?: number | undefined;
  /** Ask only about this many of the best candidates of each field. By default every pair is scored. */
  readonly candidates?: number | undefined;
}

/** The options of `describeFields`. */
export interface SampleOptions {
  /** How many records to read from the start of an input. The default is 1,000. */
  readonly sampleSize?: number | undefined;
}

/** The options of `inferMapping`. */
export interface InferOptions<Answer = Score> extends SampleOptions {
  /** A pair below it is left unmatched. The default is 0.4. */
  readonly minConfidence?: number | undefined;
  /** Factors for the evidence of scorers, by name. The default is 1, and 0 turns one off. */
  readonly weights?: { readonly [Name in ScorerName | (string & {})]?: number } | undefined;
  /** Names that mean the same, as in `{ orderId: ['ref', 'po'] }`. */
  readonly aliases?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Dictionaries to use beside the general one. */
  readonly domains?: readonly Domain[] | undefined;
  readonly scorers?: readonly Scorer<Answer>[] | undefined;
  /** What is settled already: by source field, its target, or null to leave it out. The rest is matched around it. */
  readonly decided?: Readonly<Record<string, string | null>> | undefined;
}

/** The options of `inferMappingAsync`. */
export interface InferAsyncOptions extends InferOptions<Score | PromiseLike<Score>> {
  /** How many answers of a scorer to wait for at once. The default is 8. */
  readonly concurrency?: number | undefined;
}

export interface Settings {
  readonly sampleSize: number;
  readonly minConfidence: number;
  readonly concurrency: number;
  readonly weights: ReadonlyMap<string, number | undefined>;
  readonly aliases: Readonly<Record<string, readonly string[]>>;
  readonly domains: readonly Domain[];
  readonly scorers: readonly Scorer<unknown>[];
  readonly decided: ReadonlyMap<string, string | null>;
}

export const DEFAULT_MIN_CONFIDENCE = 0.4;

function numberUpTo(most: number): OptionKind {
  return [
    `a number from 0 to ${most}`,
    (value: unknown) => typeof value === 'number' && value >= 0 && value <= most,
  ];
}

const WEIGHT = numberUpTo(100);
export const SHARE = numberUpTo(1);

const SAMPLE_OPTIONS: Record<keyof SampleOptions, OptionKind> = {
  sampleSize: [
    `a whole number from 1 to ${counted(MAX_SAMPLE_SIZE)}`,
    (size: number) => Number.isInteger(size) && size >= 1 && size <= MAX_SAMPLE_SIZE,
  ],
};

const OPTIONS: Record<keyof InferAsyncOptions, OptionKind> = {
  ...SAMPLE_OPTIONS,
  minConfidence: SHARE,
  concurrency: LIMIT,
  weights: ['an object of numbers', isPlainObject],
  aliases: [
    'an object of arrays of strings',
    (table) => isPlainObject(table) && Object.values<never>(table).every(TEXTS[1]),
  ],
  domains: TEXTS,
  decided: [
    'an object of strings and nulls',
    (table) =>
      isPlainObject(table) &&
      Object.values(table).every((to) => to === null || typeof to === 'string'),
  ],
  scorers: ['an array of objects', (list: unknown) => Array.isArray(list) && list.every(isRecord)],
};

/** A scorer may be an object with state of its own, so other members are left alone. */
function scorerMistakes(scorer: Scorer<unknown>, at: number, names: readonly string[]): string[] {
  const { name, score, weight, candidates } = scorer;
  const mistakes = optionMistakes({ weight, candidates }, { weight: WEIGHT, candidates: LIMIT });
  if (typeof name !== 'string' || !name) mistakes.push('name must be a string');
  else if (names.indexOf(name) < BUILT_IN_SCORERS.length + at)
    mistakes.push(`the name ${name} is taken`);
  if (!isFunction(score)) mistakes.push('score must be a function');
  return mistakes.map((mistake) => `scorers[${at}]: ${mistake}`);
}

export function sampleSizeIn(options: SampleOptions = {}): number {
  checkOptions('describeFields', options, SAMPLE_OPTIONS);
  return options.sampleSize ?? DEFAULT_SAMPLE_SIZE;
}

export function settingsOf(call: string, options: InferAsyncOptions = {}): Settings {
  checkOptions(call, options, OPTIONS);
  const { weights = {}, aliases = {}, domains = [], scorers = [] } = options;
  const names = [...BUILT_IN_SCORERS, ...scorers.map(({ name }) => name)];
  refuseCall(call, [
    ...scorers.flatMap((scorer, at) => scorerMistakes(scorer, at, names)),
    ...Object.entries(weights).flatMap(([name, weight]) =>
      names.includes(name)
        ? optionMistakes({ [name]: weight }, { [name]: WEIGHT }).map((each) => `weights.${each}`)
        : `weights: ${unknownName('scorer', name, names.map(String))}`,
    ),
    ...domains
      .filter((domain) => !Object.hasOwn(DOMAINS, domain))
      .map((domain) => unknownName('domain', domain, Object.keys(DOMAINS))),
  ]);
  return {
    sampleSize: options.sampleSize ?? DEFAULT_SAMPLE_SIZE,
    minConfidence: options.minConfidence ?? DEFAULT_MIN_CONFIDENCE,
    concurrency: options.concurrency ?? 8,
    weights: new Map(Object.entries(weights)),
    aliases,
    domains,
    scorers,
    decided: new Map(Object.entries(options.decided ?? {})),
  };
}
