import type { SourcePath } from '../paths/key-tree.ts';
import type { Side, Variant } from './call.ts';
import type { Field, ModelDefinition } from './model.ts';
import type { Converter, FieldPlan, ListNode, PlanNode } from './nodes.ts';
import type { FieldScope, Outline, Planner } from './planning.ts';

/** The parts of a key. Each is a property of its model, or else a column of the record. */
export type KeyNames = readonly string[];

/** A source by its alias, or by its type. */
export type SourceName = unknown;

interface RelationBase {
  /** As it was declared, such as `ManyToOne`. */
  readonly name: string;
  readonly isMany: boolean;
  /** The related model's type, or the alias of the source that has it. */
  readonly related: SourceName;
  readonly mistakes: readonly string[];
  readonly planning: RelationPlanning;
}

/** The related records are in a source. */
export interface JoinedRelation extends RelationBase {
  readonly kind: 'joined';
  readonly ownKey: KeyNames;
  readonly relatedKey: KeyNames;
  /** `relatedKey` is what the related model's records are known by. */
  readonly identifiesRelated: boolean;
  readonly through?: {
    readonly source: SourceName;
    readonly from: KeyNames;
    readonly to: KeyNames;
  };
}

/** The related records are further columns of the owner's own rows. */
export interface PrefixedRelation extends RelationBase {
  readonly kind: 'prefixed';
  /** With its separator. */
  readonly prefix: string;
  /** What tells the rows of one owner from those of the next. Used when `isMany`. */
  readonly ownKey: KeyNames;
  /** Rows that agree in it give one instance. */
  readonly relatedKey: KeyNames | undefined;
}

export type Relation = JoinedRelation | PrefixedRelation;

/** Where the planner asks relations. Each relation carries this, so other bundles do without it. */
export interface RelationPlanning {
  pathsOf(
    field: Field,
    model: ModelDefinition,
    side: Side | 'declared',
    variant: Variant,
  ): SourcePath[];
  planInput(scope: FieldScope, planner: Planner): FieldPlan[];
  planOutput(scope: FieldScope, planner: Planner): FieldPlan[];
  /** Adds what a model with relations does beside its fields. */
  extendInput(outline: Outline, model: ModelDefinition, planner: Planner): Outline;
  foldsRows(model: ModelDefinition, variant: Variant): boolean;
  /** The list of a model whose records may repeat, as the rows of a JOIN do. */
  planRows(list: ListNode, model: ModelDefinition, planner: Planner): PlanNode;
  /** Makes a call's converter link its results afterwards. */
  linking(convert: Converter, type: unknown, planner: Planner): Converter;
}
