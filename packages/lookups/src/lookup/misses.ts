import {
  ANYTHING,
  callMistakes,
  isFunction,
  oneOfTexts,
  type OptionKind,
} from '@mapwright/core/mistakes';
import { isThenable, type Unchecked } from '@mapwright/core/values';
import type { Code } from './codes.ts';
import { notInTable } from './refusals.ts';

export type OnMissing = 'keep' | 'omit' | ((key: Code, context: Unchecked) => unknown);

/** What `lookup` does about a key that is not in its table. Without either option it is an issue. */
export interface MissOptions<Default = unknown, Missing = OnMissing> {
  /** The value for an unknown key. The field's own `default` is for an absent one. */
  readonly default?: Default;
  /**
   * `'keep'` lets an unknown key through, both ways, and `'omit'` counts it as absent. A function
   * gives its value, or undefined to go on to `default` or the issue.
   */
  readonly onMissing?: Missing | undefined;
}

const [choices, isChoice] = oneOfTexts('keep', 'omit');
const OPTIONS: Record<keyof MissOptions, OptionKind> = {
  default: ANYTHING,
  onMissing: [`a function or ${choices}`, (given) => isFunction(given) || isChoice(given)],
};

export function missMistakes(options: MissOptions): string[] {
  const mistakes = callMistakes(options, OPTIONS);
  if (mistakes.length > 0) return mistakes;
  return typeof options.onMissing === 'string' && options.default !== undefined
    ? [`default would never be used beside onMissing: '${options.onMissing}'`]
    : [];
}

export function acceptsMisses(options: MissOptions): boolean {
  return options.default !== undefined || options.onMissing !== undefined;
}

/** The value or the issue for an unknown key, or a promise of one. */
export function settleMiss(options: MissOptions, key: Code, context: unknown): unknown {
  const { default: fallback, onMissing } = options;
  if (onMissing === 'keep') return key;
  if (onMissing === 'omit') return undefined;
  const orFallback = (value: unknown): unknown => {
    if (value !== undefined) return value;
    return fallback === undefined ? notInTable() : fallback;
  };
  const answer = onMissing?.(key, context);
  return isThenable(answer) ? Promise.resolve(answer).then(orFallback) : orFallback(answer);
}
