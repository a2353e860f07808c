import { callMistakes, LIMIT, type OptionKind } from '@mapwright/core/internal';

const LIMITS = { maxDepth: LIMIT, maxSteps: LIMIT, maxTextLength: LIMIT };

/** Refuses unknown options and those of the wrong kind. Every call also takes the limits. */
export function checkOptions(
  caller: string,
  options: object,
  kinds: Readonly<Record<string, OptionKind>>,
): void {
  const mistakes = callMistakes(options, { ...LIMITS, ...kinds });
  if (mistakes.length > 0) throw new TypeError(`${caller}: ${mistakes.join('; ')}.`);
}
