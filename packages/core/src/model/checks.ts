import type { ModelOptions } from '../contracts/model-options.ts';
import type { DeclaredOptions } from '../contracts/model.ts';
import { definitionOfRule } from '../contracts/rule.ts';
import {
  ANYTHING,
  FLAG,
  FUNCTION,
  isFunction,
  isListOf,
  NUMBER,
  oneOfTexts,
  type OptionKind,
  optionMistakes,
  TEXT,
  TEXTS,
  UNKNOWN_KEYS,
} from '../issues/option-kinds.ts';
import { CONVENTIONS } from '../paths/naming.ts';
import { parsePath } from '../paths/path.ts';
import { isPlainObject } from '../values/records.ts';

const isPath = (value: unknown): boolean => typeof value === 'string' && !!parsePath(value);
const PATH: OptionKind = ['a path such as a.b[0], ["odd.key"] or /a/b/0', isPath];
const PATHS: OptionKind = [`an array, each ${PATH[0]}`, isListOf(isPath)];
const RULES: OptionKind = [
  'an array of rules, such as [Min(1)]',
  isListOf((rule) => !!definitionOfRule(rule)),
];
const ABSENT: OptionKind = [
  "an array of strings, numbers, booleans or null, such as [null, '']",
  isListOf((value) => value === null || ['string', 'number', 'boolean'].includes(typeof value)),
];
const [conventions, isConvention] = oneOfTexts(...Object.keys(CONVENTIONS));

export const FIELD_OPTIONS: Record<keyof DeclaredOptions, OptionKind> = {
  src: PATH,
  aliases: PATHS,
  gather: PATHS,
  dest: PATH,
  to: [PATH[0], (value: string) => isPath(value) && typeof parsePath(value)![0] === 'string'],
  value: ANYTHING,
  compute: FUNCTION,
  type: ANYTHING,
  relation: [
    'made by a relation such as ManyToOne',
    (relation: { planning?: unknown }) => !!relation?.planning,
  ],
  transformer: ['a function or an array of them', (value) => [value].flat().every(isFunction)],
  always: FLAG,
  reverser: ["a function or 'identity'", (value) => value === 'identity' || isFunction(value)],
  default: ANYTHING,
  required: ['true or false, or a function', (value) => FLAG[1](value) || isFunction(value)],
  partial: FLAG,
  absent: ABSENT,
  bail: FLAG,
  patch: oneOfTexts('replace'),
  description: TEXT,
  examples: ['an array', Array.isArray],
  deprecated: FLAG,
  nullable: FLAG,
  strict: FLAG,
  when: FUNCTION,
  rules: RULES,
  source: TEXT,
  only: oneOfTexts('in', 'out'),
  groups: [
    `${TEXTS[0]}, or { in, out } with such arrays`,
    (value) =>
      isPlainObject(value)
        ? optionMistakes(value, { in: TEXTS, out: TEXTS }).length === 0
        : TEXTS[1](value),
  ],
  since: NUMBER,
  until: NUMBER,
  flatten: FLAG,
  order: NUMBER,
};

export const MODEL_OPTIONS: Record<keyof ModelOptions, OptionKind> = {
  naming: [`a function or ${conventions}`, (value) => isFunction(value) || isConvention(value)],
  unknownKeys: UNKNOWN_KEYS,
  required: FLAG,
  strict: FLAG,
  absent: ABSENT,
  bail: FLAG,
  description: TEXT,
  ignoreCase: FLAG,
  inferTypes: FLAG,
  create: FUNCTION,
  rules: RULES,
};

/** These options decide where a value is read and written, so nothing else may. */
function rivalPaths(options: DeclaredOptions): string[] {
  const rivalsOf = (
    option: keyof DeclaredOptions,
    ...rivals: (keyof DeclaredOptions)[]
  ): string[] =>
    rivals
      .filter((rival) => options[rival] !== undefined)
      .map((rival) => `${option} cannot be combined with ${rival}`);
  if (options.relation)
    return rivalsOf('relation', 'aliases', 'gather', 'flatten', 'value', 'compute', 'to');
  if (options.compute) return rivalsOf('compute', 'src', 'aliases', 'gather', 'flatten', 'value');
  if (options.value !== undefined) return rivalsOf('value', 'src', 'aliases', 'gather', 'flatten');
  if (options.flatten) return rivalsOf('flatten', 'src', 'aliases', 'dest', 'gather');
  return options.gather ? rivalsOf('gather', 'src', 'aliases') : [];
}

/** Such a field would silently vanish from every versioned call. */
function emptyVersionRange({ since = -Infinity, until = Infinity }: DeclaredOptions): string[] {
  return since >= until ? ['since must be less than until'] : [];
}

/** With nothing to gather, the transformer would never run. */
function emptyGather({ gather }: DeclaredOptions): string[] {
  return gather?.length === 0 ? ['gather needs at least one path'] : [];
}

/** Each would be ignored. */
function misplacedOptions({ relation, required, rules }: DeclaredOptions): string[] {
  const needing = Array.isArray(rules) && rules.some((rule) => definitionOfRule(rule)?.needs);
  return [
    ...(relation && isFunction(required) ? ["a relation's required must be true or false"] : []),
    ...(needing ? ['a rule with needs belongs on the model'] : []),
  ];
}

export function fieldMistakes(options: DeclaredOptions): string[] {
  return optionMistakes(options, FIELD_OPTIONS).concat(
    rivalPaths(options),
    emptyVersionRange(options),
    emptyGather(options),
    misplacedOptions(options),
  );
}

export function modelMistakes(options: ModelOptions): string[] {
  return optionMistakes(options, MODEL_OPTIONS);
}
