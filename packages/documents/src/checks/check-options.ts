import { isRecord, kindOf, LIMIT, type OptionKind, optionMistakes } from '@mapwright/core/internal';

const LIMITS = { maxDepth: LIMIT, maxSteps: LIMIT, maxTextLength: LIMIT };

/** Refuses unknown options and those of the wrong kind. Every call also takes the limits. */
export function checkOptions(
  caller: string,
  options: object,
  kinds: Readonly<Record<string, OptionKind>>,
): void {
  const mistakes = isRecord(options)
    ? optionMistakes(options, { ...LIMITS, ...kinds })
    : [`the options must be an object, got ${kindOf(options)}`];
  if (mistakes.length > 0) throw new TypeError(`${caller}: ${mistakes.join('; ')}.`);
}
