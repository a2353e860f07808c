import { FLAG, isFunction, oneOfTexts, type OptionKind } from '@mapwright/core/mistakes';
import { checkCall } from '../checks/check-call.ts';
import { callCustom } from '../functions/call-custom.ts';
import { type CustomFunctions, FUNCTIONS } from '../functions/functions.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import { jmesPath } from '../paths/selectors/jmespath.ts';
import { jsonPath } from '../paths/selectors/json-path.ts';
import type { PathLanguage } from '../paths/selectors/selector.ts';

/** How a JUST template is read and run. */
export interface TransformOptions extends DocumentLimits {
  /** `'jsonmap'` follows that library where it differs from JUST. */
  readonly dialect?: 'just' | 'jsonmap' | undefined;
  /** A value that does not convert is an error, where it would become 0, false or null. So is a key that `#loop` would drop. */
  readonly strict?: boolean | undefined;
  /** A key that is made twice is merged or replaced, where it would be an error. */
  readonly addOrReplaceProperties?: boolean | undefined;
  /** A path that finds nothing in the input is tried on the output so far. */
  readonly lookInTransformed?: boolean | undefined;
  /** For comparing text. True by default, but not for jsonmap or where `strict` is the only mode. */
  readonly ignoreCase?: boolean | undefined;
  /** `'jsonpath'` by default. A function gives what a path selects, or undefined for no match. */
  readonly pathLanguage?:
    | 'jsonpath'
    | 'jmespath'
    | ((path: string, data: unknown) => unknown)
    | undefined;
  /** Called as `#name(arguments)`. A literal argument arrives as text. A name hides a built-in one. */
  readonly functions?: CustomFunctions | undefined;
  /** Protects a bracket, a comma, a leading `#` or itself. `/` by default. */
  readonly escapeChar?: string | undefined;
  /** Separates the keys of `#grouparrayby`. `:` by default. */
  readonly splitGroupChar?: string | undefined;
  /** The places that `#todecimal` rounds to. 28 by default. */
  readonly decimalPlaces?: number | undefined;
}

/** The options with every default decided. */
export interface Settings {
  readonly isJsonmap: boolean;
  readonly strict: boolean;
  readonly addOrReplaceProperties: boolean;
  readonly lookInTransformed: boolean;
  readonly ignoreCase: boolean;
  readonly pathLanguage: PathLanguage;
  readonly escapeChar: string;
  readonly splitGroupChar: string;
  readonly decimalPlaces: number;
  readonly limits: DocumentLimits;
}

export const MAX_PLACES = 28;
const LANGUAGES = { jsonpath: jsonPath, jmespath: jmesPath };
const CHARACTER: OptionKind = [
  'one character other than a bracket, a comma or #',
  (given) => typeof given === 'string' && /^[^(),#]$/.test(given),
];
const KINDS: Record<string, OptionKind> = {
  dialect: oneOfTexts('just', 'jsonmap'),
  strict: FLAG,
  addOrReplaceProperties: FLAG,
  lookInTransformed: FLAG,
  ignoreCase: FLAG,
  pathLanguage: [
    "'jsonpath', 'jmespath' or a function",
    (given) => isFunction(given) || Object.keys(LANGUAGES).includes(given),
  ],
  functions: FUNCTIONS,
  escapeChar: CHARACTER,
  splitGroupChar: CHARACTER,
  decimalPlaces: [
    `a whole number from 0 to ${MAX_PLACES}`,
    (given: number) => Number.isInteger(given) && given >= 0 && given <= MAX_PLACES,
  ],
};

function languageOf(given: TransformOptions['pathLanguage'] = 'jsonpath'): PathLanguage {
  if (typeof given === 'string') return LANGUAGES[given];
  return (path) => ({
    select: (data, _budget, place) => callCustom('pathLanguage', () => given(path, data), place),
  });
}

export function readSettings(
  caller: string,
  options: TransformOptions,
  moreKinds: Record<string, OptionKind> = {},
): Settings {
  checkCall(caller, options, { ...KINDS, ...moreKinds });
  const { strict = false, addOrReplaceProperties = false, lookInTransformed = false } = options;
  const { maxDepth, maxSteps, maxTextLength } = options;
  const isJsonmap = options.dialect === 'jsonmap';
  const isOnlyStrict = strict && !addOrReplaceProperties && !lookInTransformed;
  return {
    isJsonmap,
    strict,
    addOrReplaceProperties,
    lookInTransformed,
    ignoreCase: options.ignoreCase ?? !(isJsonmap || isOnlyStrict),
    pathLanguage: languageOf(options.pathLanguage),
    escapeChar: options.escapeChar ?? '/',
    splitGroupChar: options.splitGroupChar ?? ':',
    decimalPlaces: options.decimalPlaces ?? MAX_PLACES,
    limits: { maxDepth, maxSteps, maxTextLength },
  };
}
