import { DefinitionError } from '@mapwright/core';
import { type Message, RULE, type RuleDefinition } from '@mapwright/core/declaring';
import { FLAG, isFunction, type OptionKind, optionMistakes, TEXTS } from '@mapwright/core/mistakes';
import { isObject } from '@mapwright/core/values';
import { Model } from '@mapwright/decorators';
import { fieldDecorator, refuseDraftDecorators } from '@mapwright/decorators/internal';
import type { RuleDecorator } from './rule-decorator.ts';

export type { RuleDecorator };

/** What every rule takes. */
export interface RuleOptions<Each extends boolean = boolean> {
  /** Your own wording. `{min}` stands for the param of that name. */
  readonly message?: Message | undefined;
  /** Checks each item of an array or Set, or each value of a Map or record. */
  readonly each?: Each | undefined;
  /** Runs the rule only when the call names one of these groups. */
  readonly groups?: readonly string[] | undefined;
}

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

const PARENTHESES = 'a built-in rule is written with parentheses, and one from defineRule without';

/** An experimental decorator that lacks its parentheses is given the prototype, and would check nothing. */
export function demandOptions(code: string, options: unknown = {}): void {
  demand(code, isObject(options), "its options must be an object, such as { message: '...' }");
  const isDecorating = ['constructor', 'addInitializer'].some((key) =>
    Object.hasOwn(options as object, key),
  );
  demand(code, !isDecorating, PARENTHESES);
}

export function createRule(definition: RuleDefinition, options: RuleOptions = {}): RuleDecorator {
  demandOptions(definition.code, options);
  refuse(definition.code, optionMistakes(options, RULE_OPTIONS));
  const onField = fieldDecorator(() => ({ options: { rules: [rule] }, isImplied: true }));
  const decorate = (target: never, context?: never, descriptor?: PropertyDescriptor): void => {
    if (!decoratesClass(context)) return onField(target, context!, descriptor);
    refuseDraftDecorators(target, context);
    demand(definition.code, isFunction(target), PARENTHESES);
    Model({ rules: [rule] })(target);
  };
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
