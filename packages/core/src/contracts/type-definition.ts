import type { Data } from '../values/records.ts';
import type { JsonSchema, SchemaContext } from './json-schema.ts';
import type { Field, ModelDefinition } from './model.ts';
import type { Converter, Direction, ListNode, ModelRole, PlanNode } from './nodes.ts';
import type { CollectionAdapter, Type } from './type.ts';

/** What the field that holds a type, or the type around it, decides about it. */
export interface Placement {
  /** `Class.property`, for messages. */
  readonly owner: string;
  readonly strict: boolean;
  readonly nullableItems: boolean;
  /** The value may be absent. */
  readonly isOptional: boolean;
  readonly ignoreCase: boolean;
  /** The paths of the `include` option that go on from here. */
  readonly include: readonly string[];
}

/** What a type can ask of the planner. */
export interface TypeContext extends Placement {
  readonly direction: Direction;
  /** Writes a value of no declared type. */
  readonly untypedOutput: PlanNode;
  /** Runs users' code, and writes the models in what it gives. */
  writingModelsIn(produce: Converter): PlanNode;
  /** An object without what its own model withholds, for a type that goes by the object's keys. */
  shownPart(value: Data): Data;
  plan(type: unknown, role?: ModelRole & { readonly strict?: boolean }): PlanNode;
  /** Lets a list fold repeated rows, if the model of its items asks for that. */
  planRows(list: ListNode, itemType: unknown): PlanNode;
  fieldsOf(model: ModelDefinition): readonly Field[];
  /** Notes a mistake in the declaration, and gives a node that is never run. */
  mistake(message: string): PlanNode;
}

/** Everything about one type. Each brings its own, so that unused ones drop out of a bundle. */
export interface ValueTypeDefinition {
  readonly kind:
    | 'scalar'
    | 'list'
    | 'tuple'
    | 'keyed'
    | 'union'
    | 'collection'
    | 'codec'
    | 'foreign';
  readonly name: string;
  /** The types inside, as they were given. */
  readonly parts: readonly unknown[];
  /** What it was made with beside its parts, for `saveMapping`. */
  readonly settings?: Readonly<Record<string, unknown>>;
  /** Its values are JSON values already. */
  readonly isWrittenAsItIs?: boolean;
  /** Converts text as `map` would. It gives what it cannot convert back, and has no effects. */
  readonly readText?: (text: string) => unknown;
  /** For `clone`, which cannot otherwise look inside a collection. */
  readonly adapter?: CollectionAdapter<unknown, unknown>;
  plan(context: TypeContext): PlanNode;
  jsonSchema(context: SchemaContext): JsonSchema;
}

export type TypeDefinition =
  | ValueTypeDefinition
  | { readonly kind: 'model'; readonly model: ModelDefinition }
  | { readonly kind: 'lazy'; readonly resolve: () => unknown };

export const TYPE = Symbol.for('mapwright.type');

export function defineType<Value>(definition: TypeDefinition): Type<Value> {
  return { [TYPE]: definition } as unknown as Type<Value>;
}

export function definitionOfType(type: unknown): TypeDefinition | undefined {
  return (type as { [TYPE]?: TypeDefinition } | null | undefined)?.[TYPE];
}
