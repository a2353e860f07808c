import { isPlainObject, kindOf, type OptionKind, optionMistakes } from '@mapwright/core/internal';

type OptionKinds = Readonly<Record<string, OptionKind>>;

export function wholeNumber(least: number, most?: number): OptionKind {
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  return [
    `a whole number ${range}`,
    (value: number) => Number.isInteger(value) && value >= least && value <= (most ?? value),
  ];
}

export function mistakesInOptions(options: unknown, kinds: OptionKinds): string[] {
  return isPlainObject(options)
    ? optionMistakes(options, kinds)
    : [`the options must be an object, got ${kindOf(options)}`];
}

export function checkOptions(place: string, options: unknown, kinds: OptionKinds): void {
  const mistakes = mistakesInOptions(options, kinds);
  if (mistakes.length > 0) throw new TypeError(`${place}: ${mistakes.join('; ')}.`);
}

export function checkFunction(place: string, given: unknown): void {
  if (typeof given !== 'function')
    throw new TypeError(`${place}: expected a function, got ${kindOf(given)}.`);
}
