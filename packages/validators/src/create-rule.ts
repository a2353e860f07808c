import { DefinitionError, type Rule } from '@mapwright/core';
import {
  FLAG,
  isFunction,
  type Message,
  type OptionKind,
  optionMistakes,
  RULE,
  type RuleDefinition,
  TEXTS,
} from '@mapwright/core/internal';
import { type FieldDecorator, Model } from '@mapwright/decorators';
import { fieldDecorator, type ModelDecorator } from '@mapwright/decorators/internal';

/** What every rule takes. */
export interface RuleOptions {
  /** Your own wording. `{min}` stands for the param of that name. */
  readonly message?: Message | undefined;
  /** Checks each item of an array or Set, or each value of a Map or record. */
  readonly each?: boolean | undefined;
  /** Runs the rule only when the call names one of these groups. */
  readonly groups?: readonly string[] | undefined;
}

/** A rule that decorates a property or a class, and is a value for `rules: [...]`. */
export type RuleDecorator = Rule & FieldDecorator & ModelDecorator;

export const RULE_OPTIONS: Record<keyof RuleOptions, OptionKind> = {
  message: [
    'a text or a function',
    (message) => typeof message === 'string' || isFunction(message),
  ],
  each: FLAG,
  groups: TEXTS,
};

export function refuse(code: string, mistakes: readonly string[]): void {
  if (mistakes.length > 0)
    throw new DefinitionError(mistakes.map((mistake) => `the rule ${code}: ${mistake}`));
}

/** A rule with a wrong argument would let everything through, or nothing. */
export function demand(code: string, holds: boolean, mistake: string): void {
  refuse(code, holds ? [] : [mistake]);
}

function decoratesClass(context: unknown): boolean {
  return context === undefined || (context as { kind?: unknown }).kind === 'class';
}

export function createRule(definition: RuleDefinition, options: RuleOptions = {}): RuleDecorator {
  refuse(definition.code, optionMistakes(options, RULE_OPTIONS));
  const onField = fieldDecorator(() => ({ options: { rules: [rule] }, isImplied: true }));
  const decorate = (target: never, context?: never, descriptor?: PropertyDescriptor): void =>
    decoratesClass(context)
      ? Model({ rules: [rule] })(target)
      : onField(target, context!, descriptor);
  const { code, jsonSchema } = definition;
  const rule = Object.assign(decorate, {
    code,
    jsonSchema,
    [RULE]: { ...definition, ...options },
  }) as unknown as RuleDecorator;
  return rule;
}

/** The kind of value that a rule is about. */
export type Subject = Pick<RuleDefinition, 'accepts' | 'expected'>;

export function builtInRule(
  subject: Subject,
  definition: RuleDefinition,
  options?: RuleOptions,
): RuleDecorator {
  return createRule(
    { isPure: true, given: definition.params ?? {}, ...subject, ...definition },
    options,
  );
}

/** Sorts out `(argument, options)` from `(options)`, for a rule whose argument may be left out. */
export function argumentAndOptions<Argument>(
  first: Argument | RuleOptions | undefined,
  second: RuleOptions | undefined,
): [Argument | undefined, RuleOptions | undefined] {
  return typeof first === 'object' ? [undefined, first as RuleOptions] : [first, second];
}

export function demandCount(code: string, count: number): void {
  demand(code, Number.isInteger(count) && count >= 0, 'its size must be a whole number');
}
