import type { Data } from '../values/records.ts';
import type { Variant } from './call.ts';
import type { Field, ModelDefinition } from './model.ts';
import type { Converter, Direction, ListNode, ModelRole, PlanNode } from './nodes.ts';
import type { ModelTypeDescription, ValueTypeDescription } from './type-description.ts';
import type { Type } from './type.ts';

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
  readonly variant: Variant;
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

/** Everything about one type. Each brings its own plan, so that unused ones drop out of a bundle. */
export type ValueTypeDefinition<Description = ValueTypeDescription> = Description & {
  readonly plan: (context: TypeContext) => PlanNode;
};

type TypeDefinition =
  | ValueTypeDefinition
  | ModelTypeDescription
  | { readonly kind: 'lazy'; readonly resolve: () => unknown };

const TYPE = Symbol.for('mapwright.type');
/** Installed copies can use each other's types only if they agree on this. It rises when plans change shape. */
export const REVISION = 2;

export function defineType<Value>(definition: TypeDefinition): Type<Value> {
  return { [TYPE]: Object.assign(definition, { revision: REVISION }) } as unknown as Type<Value>;
}

export function describedModel(model: ModelDefinition): ModelTypeDescription {
  return { kind: 'model', form: 'model', name: model.name, parts: [], model };
}

export function modelType<Value>(model: ModelDefinition): Type<Value> {
  return defineType(describedModel(model));
}

export function definitionOfType(
  type: unknown,
): (TypeDefinition & { readonly revision?: number }) | undefined {
  return (type as { [TYPE]?: TypeDefinition } | null | undefined)?.[TYPE];
}
