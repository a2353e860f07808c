import { checkOptions, LIMIT, type OptionKinds } from '@mapwright/core/mistakes';

const LIMITS = { maxDepth: LIMIT, maxSteps: LIMIT, maxTextLength: LIMIT };

/** Refuses unknown options and those of the wrong kind. Every call also takes the limits. */
export function checkCall(caller: string, options: object, kinds: OptionKinds): void {
  checkOptions(caller, options, { ...LIMITS, ...kinds });
}
