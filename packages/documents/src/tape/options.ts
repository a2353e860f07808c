import { isFunction, LIMIT, type OptionKind } from '@mapwright/core/mistakes';
import { isObject, kindOf } from '@mapwright/core/values';
import { checkCall } from '../checks/check-call.ts';
import { Place } from '../errors/place.ts';
import { FUNCTIONS } from '../functions/functions.ts';
import type { DocumentLimits } from '../limits/limits.ts';
import { type Container, isContainer } from '../paths/read-own.ts';
import { kindOfLeaf } from '../paths/shown.ts';
import type { TapeInstruction } from './custom-instructions.ts';
import type { TapeTokenizer } from './tokenizer.ts';

/** The options of `playTape` and `playTapeAsync`. */
export interface TapeOptions extends DocumentLimits {
  /** More operations by name. One with the name of a built-in operation replaces it. */
  readonly instructions?: Readonly<Record<string, TapeInstruction>> | undefined;
  /** Another format for the log. */
  readonly tokenizer?: TapeTokenizer | undefined;
  /** The milliseconds that instructions may ask to wait, in all. 10,000 by default. */
  readonly maxWait?: number | undefined;
}

const TOKENIZER: OptionKind = [
  'an object with the function parse, and perhaps split',
  (given: unknown) =>
    isObject(given) &&
    isFunction(given.parse) &&
    (given.split === undefined || isFunction(given.split)),
];

export function checkTapeCall(
  caller: string,
  log: unknown,
  state: unknown,
  options: TapeOptions,
): asserts state is Container {
  checkCall(caller, options, { instructions: FUNCTIONS, tokenizer: TOKENIZER, maxWait: LIMIT });
  if (typeof log !== 'string') Place.root().fail(`must be text, got ${kindOf(log)}`);
  if (!isContainer(state))
    throw new TypeError(
      `${caller}: the state must be a plain object or an array, got ${kindOfLeaf(state)}.`,
    );
}
