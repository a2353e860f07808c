import { oneOfTexts, type OptionKind } from '@mapwright/core/mistakes';
import { type Check, unwrapped } from './format-rule.ts';

/** An argument of a format, other than its settings. */
export interface Parameter {
  /** Its key in a spec, and in the params of an issue. */
  readonly name: string;
  readonly kind: OptionKind;
  /** What JSON holds for it. */
  readonly stored: 'text' | 'textOrTexts' | 'textOrCount' | 'flag';
  readonly isRequired?: boolean;
  /** What the check is given in its absence. */
  readonly fallback?: unknown;
}

/** What a check throws when it is given these arguments. */
export function mistakeOf(check: Check, ...args: unknown[]): string | undefined {
  try {
    unwrapped(check)('0', ...args);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Not every check lists its locales, but each throws at one that it cannot find with `in`. */
export function localeKind(check: Check, asArgument = (name: string): unknown => name): OptionKind {
  return [
    'one that the validator package has for this rule',
    (name: unknown) =>
      typeof name === 'string' &&
      name !== '' &&
      !(name in Object.prototype) &&
      !mistakeOf(check, asArgument(name)),
  ];
}

export function locale(check: Check, fallback?: string): Parameter {
  return { name: 'locale', kind: localeKind(check), stored: 'text', fallback };
}

export function locales(check: Check): Parameter {
  const [description, isKnown] = localeKind(check);
  // In a list, the check takes `any` for a locale that nothing matches.
  const fits = (given: unknown): boolean =>
    Array.isArray(given)
      ? given.length > 0 && given.every((name) => name !== 'any' && isKnown(name as never))
      : isKnown(given as never);
  return {
    name: 'locale',
    kind: [`${description}, or a list of them`, fits],
    stored: 'textOrTexts',
  };
}

export function requiredChoice(name: string, choices: readonly string[]): Parameter {
  return { name, kind: oneOfTexts(...choices), stored: 'text', isRequired: true };
}
