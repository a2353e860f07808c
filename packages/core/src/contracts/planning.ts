import type { ValueConverter } from './call-options.ts';
import type { Variant } from './call.ts';
import type { Field, ModelDefinition } from './model.ts';
import type {
  Direction,
  FieldPlan,
  ModelNode,
  ModelRole,
  ModelStages,
  PlanNode,
  StepFunction,
} from './nodes.ts';
import type { RelationPlanning } from './relation.ts';
import type { TypeContext } from './type-definition.ts';

/** Plans types for one variant and direction. */
export interface Planner {
  readonly variant: Variant;
  readonly direction: Direction;
  /** Writes a value of no declared type. */
  readonly untypedOutput: PlanNode;
  /** Writes the models in a value, and leaves the rest as it is. */
  readonly modelsWithin: PlanNode;
  /** Set once a model with relations has been planned for input. */
  relations: RelationPlanning | undefined;
  /** The planner for the same variant in another direction. */
  facing(direction: Direction): Planner;
  /** The plan of a call's type. Throws one error with the mistakes of every model that it reaches. */
  root(type: unknown): PlanNode;
  rootModel(model: ModelDefinition, include?: readonly string[]): ModelNode;
  /** The plan of a type that no field holds, as part of the planning that is under way. */
  nested(type: unknown): PlanNode;
  /** The node is handed out empty and filled later, so that models can refer to each other. */
  model(model: ModelDefinition, role: ModelRole, include: readonly string[]): ModelNode;
  note(mistake: string): void;
  /** Finishes the plans that `start` begins. Throws one error with all of their mistakes. */
  complete<Node>(start: () => Node): Node;
}

/** What a field's value is converted to, once inference and converters have had their say. */
export interface FieldType {
  /** False for a field that takes its value as it is. */
  readonly isTyped: boolean;
  readonly type?: unknown;
  /** Runs on input in place of the type. */
  readonly converter?: ValueConverter | undefined;
}

/** What the planning of one field works with. */
export interface FieldScope extends FieldType {
  readonly field: Field;
  readonly model: ModelDefinition;
  readonly variant: Variant;
  readonly context: TypeContext;
  readonly isFlattened: boolean;
  /** The `include` option names the field. */
  readonly isIncluded: boolean;
  /** The property holds something other than values of its type. */
  readonly isTransformed: boolean;
}

/** What differs between the directions. */
export interface Outline extends Partial<Pick<ModelNode, 'readsArrays' | 'usualClass'>> {
  readonly target: ModelNode['target'];
  readonly fields: readonly FieldPlan[];
  readonly before?: StepFunction | undefined;
  /** On input, `create` is the first. */
  readonly after: readonly (StepFunction | undefined)[];
  readonly last?: ModelStages['last'];
  readonly sharing: ModelNode['sharing'];
}
