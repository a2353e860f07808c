import { kindOf } from '../values/kind-of.ts';
import { isRecord } from '../values/records.ts';
import { type OptionKind, type OptionKinds, optionMistakes } from './option-kinds.ts';

/** Like `optionMistakes`, for the last argument of a call, which may be no object at all. */
export function callMistakes(options: unknown, kinds: OptionKinds): string[] {
  return isRecord(options)
    ? optionMistakes(options, kinds)
    : [`the options must be an object, got ${kindOf(options)}`];
}

export function refuseCall(caller: string, mistakes: readonly string[]): void {
  if (mistakes.length > 0) throw new TypeError(`${caller}: ${mistakes.join('; ')}.`);
}

export function checkOptions(caller: string, options: unknown, kinds: OptionKinds): void {
  refuseCall(caller, callMistakes(options, kinds));
}

export function wholeNumber(least: number, most?: number): OptionKind {
  const range = most === undefined ? `of at least ${least}` : `from ${least} to ${most}`;
  return [
    `a whole number ${range}`,
    (value: number) => Number.isInteger(value) && value >= least && value <= (most ?? value),
  ];
}
