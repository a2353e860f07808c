import type { JsonSchema } from './json-schema.ts';
import type { ModelDefinition } from './model.ts';
import type { CollectionAdapter } from './type.ts';

/**
 * `kind` is how a type's values are laid out, which is all that most readers ask. `form` is what made
 * it, for those that write the type down again.
 */
interface Described<Kind, Form, Parts extends readonly unknown[] = readonly []> {
  readonly kind: Kind;
  readonly form: Form;
  /** For messages only. */
  readonly name: string;
  /** The types inside, as they were given. */
  readonly parts: Parts;
}

/** An `instant` is a Date that is written in ISO 8601, and a `timestamp` one written as a number. */
export type PlainScalarForm =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'instant'
  | 'timestamp'
  | 'day'
  | 'url'
  | 'bytes'
  | 'file';

export type ScalarForm = PlainScalarForm | 'enumOf' | 'lookup';

export interface ScalarDescription<Form> extends Described<'scalar', Form> {
  readonly jsonSchema: JsonSchema;
  /** Its values are JSON values already. */
  readonly isWrittenAsItIs?: boolean;
  /** Whether a value is of the type already, and whether it can be converted. Unset where users' code decides. */
  readonly isOwn?: (value: unknown) => boolean;
  readonly takes?: (value: unknown, strict: boolean) => boolean;
  /** Converts text as `map` would. It gives what it cannot convert back, and has no effects. */
  readonly readText?: (text: string) => unknown;
}

interface EnumDescription extends ScalarDescription<'enumOf'> {
  readonly values: readonly unknown[];
}

interface LookupDescription extends ScalarDescription<'lookup'> {
  readonly table: unknown;
  readonly default: unknown;
  readonly onMissing: unknown;
}

export interface CollectionDescription extends Described<
  'collection',
  'setOf' | 'collectionOf' | 'keyedBy' | 'groupedBy',
  readonly [item: unknown]
> {
  readonly adapter: CollectionAdapter<unknown, unknown>;
  /** What the items are indexed by, if they are: a property or a function. */
  readonly key: unknown;
}

/** A member's type by tag. The fallback has no tag. */
export type Choice = readonly [tag: string | undefined, type: unknown];

export interface UnionDescription extends Described<'union', 'oneOf', readonly unknown[]> {
  readonly tagPath: string;
  readonly choices: readonly Choice[];
}

interface SeparatedDescription extends Described<'encoded', 'separated', readonly [item: unknown]> {
  readonly separator: string;
}

interface CodecDescription extends Described<'codec', 'codec'> {
  readonly jsonSchema: JsonSchema;
}

interface AliasedDescription extends Described<'codec', 'aliased', readonly [base: unknown]> {
  readonly aliases: Readonly<Record<string, readonly unknown[]>>;
  readonly matching: object;
}

interface WholeObjectDescription extends Described<'codec', 'convert'> {
  readonly convert: unknown;
  readonly reverser: unknown;
}

export type ValueTypeDescription =
  | ScalarDescription<PlainScalarForm>
  | EnumDescription
  | LookupDescription
  | Described<'list', 'array', readonly [item: unknown]>
  | CollectionDescription
  | Described<'tuple', 'tupleOf', readonly unknown[]>
  | Described<'keyed', 'recordOf', readonly [item: unknown]>
  | Described<'keyed', 'mapOf', readonly [key: unknown, item: unknown]>
  | UnionDescription
  | Described<'alternatives', 'anyOf', readonly unknown[]>
  | SeparatedDescription
  | Described<'encoded', 'jsonText', readonly [content: unknown]>
  | CodecDescription
  | AliasedDescription
  | WholeObjectDescription
  | Described<'codec', 'convertKeys'>
  | Described<'foreign', 'foreign'>;

export interface ModelTypeDescription extends Described<'model', 'model'> {
  readonly model: ModelDefinition;
}

export interface InvalidType extends Described<'invalid', 'invalid'> {
  readonly mistake: string;
}

/** All that is known of a type, beside how it runs. */
export type TypeDescription = ValueTypeDescription | ModelTypeDescription | InvalidType;
