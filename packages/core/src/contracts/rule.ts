import type { IssueParams } from '../issues/issue.ts';
import type { Message } from '../issues/messages.ts';
import type { Path } from '../paths/path.ts';
import type { JsonSchema } from './json-schema.ts';

export const RULE = Symbol.for('mapwright.rule');

/** A validation rule, such as `Min(1)`. */
export interface Rule {
  /** The code of the issues that it reports. */
  readonly code: string;
  /** The JSON Schema keywords that say the same, where there are any. */
  readonly jsonSchema?: JsonSchema | undefined;
  /** For the type checker only. */
  readonly '~rule': true;
}

export interface RuleFinding {
  readonly path: Path;
  readonly message: string;
}

export type Comparison = '<' | '<=' | '>=' | '>';

/** A test that generated code writes out. A value that passes it passes its rule, which judges any other. */
export interface InlineTest {
  readonly of: 'number' | 'string' | 'array';
  readonly isWhole?: boolean;
  /** For a number itself, and for the `length` of the others. The limits are finite. */
  readonly bounds: readonly (readonly [Comparison, number])[];
}

export interface RuleDefinition {
  readonly code: string;
  readonly standardMessage: Message;
  /** The user's own wording, which no configured message replaces. */
  readonly message?: Message | undefined;
  readonly params?: IssueParams | undefined;
  /** The arguments of a built-in rule by name, for `saveMapping`. */
  readonly given?: IssueParams | undefined;
  /** A value that `accepts` refuses is an `invalid_type` issue that names `expected`. */
  readonly accepts?: ((value: unknown) => boolean) | undefined;
  readonly expected?: string | undefined;
  readonly test: (value: never, target: unknown, context: unknown) => unknown;
  /** Reads several issues from the result of `test`, which otherwise counts as a yes or a no. */
  readonly findings?: ((verdict: unknown) => readonly RuleFinding[]) | undefined;
  /** `test` is sync, never throws and has no effects, so generated code may try it first. */
  readonly isPure?: boolean | undefined;
  readonly inline?: InlineTest | undefined;
  readonly checksEmpty?: boolean | undefined;
  readonly each?: boolean | undefined;
  readonly groups?: readonly string[] | undefined;
  /** For a rule across fields, the property that its issue belongs to. */
  readonly field?: string | undefined;
  /** For a rule across fields, the properties that it reads. */
  readonly needs?: readonly string[] | undefined;
  /** It checks `field` and only sees the others, so it runs only where that field is mapped. */
  readonly isOfField?: boolean | undefined;
  readonly jsonSchema?: JsonSchema | undefined;
}

export function definitionOfRule(rule: unknown): RuleDefinition | undefined {
  return (rule as { [RULE]?: RuleDefinition } | null | undefined)?.[RULE];
}
