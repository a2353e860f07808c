import { kindOf } from '../values/kind-of.ts';
import { isRecord } from '../values/records.ts';
import { type OptionKind, optionMistakes } from './option-kinds.ts';

/** Like `optionMistakes`, for the last argument of a call, which may be no object at all. */
export function callMistakes(
  options: unknown,
  kinds: Readonly<Record<string, OptionKind>>,
): string[] {
  return isRecord(options)
    ? optionMistakes(options, kinds)
    : [`the options must be an object, got ${kindOf(options)}`];
}
