import type { Message } from '@mapwright/core/declaring';
import { ANYTHING, FUNCTION, optionMistakes, TEXT, TEXTS } from '@mapwright/core/mistakes';
import type { JsonSchema, Unchecked } from '@mapwright/core/values';
import {
  createRule,
  demand,
  refuse,
  RULE_OPTIONS,
  type RuleDecorator,
  type RuleOptions,
} from './create-rule.ts';

/** What `defineRule` takes. */
export interface CustomRule<Value> extends RuleOptions {
  /** The code of its issues, and its key in `configure({ messages })`. */
  readonly code: string;
  /**
   * Whether the value is fine. It is not asked about absent and null values. A rule on a class gets
   * the instance. If it returns a promise, the model needs the async calls.
   */
  readonly test: (
    value: Value,
    target: Unchecked,
    context: Unchecked,
  ) => boolean | PromiseLike<boolean>;
  /** The wording, unless `configure({ messages })` has another for the code. */
  readonly message?: Message | undefined;
  /** Facts for the issue and its message. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** For a rule on a class: the property at whose place the issue is reported. */
  readonly field?: string | undefined;
  /** For a rule on a class: the properties that it reads. It runs once these are valid, whatever the others. */
  readonly needs?: readonly string[] | undefined;
  /** Keywords for `schemaOf`. */
  readonly jsonSchema?: JsonSchema | undefined;
}

/**
 * A rule of your own, sync or async, for one field or across the fields of a class. For a rule with
 * arguments, write a function that returns one.
 *
 * @example
 * const EndsAfterStart = defineRule({
 *   code: 'ends_after_start',
 *   field: 'end',
 *   message: 'must be after the start',
 *   test: (booking: Booking) => booking.end > booking.start,
 * });
 */
export function defineRule<Value = Unchecked>(rule: CustomRule<Value>): RuleDecorator {
  const { message = 'is not valid', ...definition } = rule;
  const kinds = {
    ...RULE_OPTIONS,
    code: TEXT,
    test: FUNCTION,
    params: ANYTHING,
    field: TEXT,
    needs: TEXTS,
    jsonSchema: ANYTHING,
  };
  demand(rule.code ?? 'without a code', !!rule.code && !!rule.test, 'it needs a code and a test');
  refuse(rule.code, optionMistakes(rule, kinds));
  return createRule({ ...definition, standardMessage: message });
}
