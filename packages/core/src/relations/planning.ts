import { selectFields } from '../access/select-fields.ts';
import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Converter, FieldPlan, ListNode, PlanNode } from '../contracts/nodes.ts';
import type { FieldScope, Planner } from '../contracts/planning.ts';
import type { KeyNames, Relation, RelationPlanning } from '../contracts/relation.ts';
import { andThen } from '../issues/halt.ts';
import { ownModelOf } from '../model/class-models.ts';
import { ignoresCase } from '../model/variant.ts';
import type { SourcePath } from '../paths/key-tree.ts';
import { scopeOf } from '../plan/field-scope.ts';
import { planOutputField } from '../plan/output-field.ts';
import { convertEach } from '../runtime/items.ts';
import { drain } from '../runtime/read-items.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { isCollection } from '../values/lists.ts';
import { isObject } from '../values/records.ts';
import { foldingList } from './fold.ts';
import { keyReader } from './keys.ts';
import { linking, noteInGraph } from './plan-joins.ts';
import { planPrefixedInput, planPrefixedWrite, rowKeyReader } from './plan-prefixed.ts';

function isInOwnRow({ kind, isMany }: Relation): boolean {
  return kind === 'prefixed' && !isMany;
}

function pathsOf(
  field: Field,
  model: ModelDefinition,
  side: Side | 'declared',
  variant: Variant,
): SourcePath[] {
  const relation = field.options.relation!;
  const ignoreCase = ignoresCase(model, variant);
  const prefixes =
    relation.kind === 'prefixed' ? [{ path: [relation.prefix], ignoreCase, isPrefix: true }] : [];
  if (isInOwnRow(relation)) return prefixes;
  const included = side === 'in' ? [] : [{ path: field.dest, ignoreCase }];
  if (side === 'out') return included;
  const { columns } = keyReader(relation.ownKey, model, variant, field.owner);
  return [...prefixes, ...included, ...columns.map((path) => ({ path, ignoreCase }))];
}

/** The related model. Undefined if the call's source has it, or after a mistake. */
function relatedModel({ field, context }: FieldScope): ModelDefinition | undefined {
  const { related, mistakes, name } = field.options.relation!;
  for (const mistake of mistakes) context.mistake(mistake);
  if (typeof related === 'string') return undefined;
  const model = modelOfType(related);
  // Planning says what is wrong with a type that is none, and reports the related model's mistakes.
  if (context.plan(related).expected && !model)
    context.mistake(`${name} needs a model as its type`);
  return mistakes.length > 0 ? undefined : model;
}

function planInput(scope: FieldScope): FieldPlan[] {
  const relation = scope.field.options.relation!;
  const related = relatedModel(scope);
  if (relation.kind === 'prefixed')
    return related ? [planPrefixedInput(relation, related, scope)] : [];
  const link = relation.through?.source;
  if (link !== undefined && typeof link !== 'string' && !modelOfType(link))
    scope.context.mistake('through must be a model, or the alias of a source');
  return [];
}

/** For a relation to an alias. Its instances know their model, and for copies the call's source may. */
function planByOwnClass({ field, context }: FieldScope, planner: Planner): PlanNode {
  return {
    kind: 'composite',
    expected: 'object',
    build(link): Converter {
      const write: Converter = (value, depth, call) => {
        const own = isObject(value) ? ownModelOf(value) : undefined;
        if (!own && isCollection(value))
          return andThen(drain(value), (items: unknown[]) =>
            convertEach(items.length, (at) => write(items[at], depth, call), call),
          );
        const source = call.options.sources?.find(
          ({ alias }) => alias === field.options.relation!.related,
        );
        const model =
          own ?? (isObject(value) && source?.type ? modelOfType(source.type) : undefined);
        return link(model ? planner.rootModel(model, context.include) : planner.untypedOutput)(
          value,
          depth,
          call,
        );
      };
      return write;
    },
  };
}

/** Joins do not count toward `maxDepth`. The paths of `include` end, so this cannot run away. */
function atSameDepth(type: PlanNode): PlanNode {
  return {
    kind: 'composite',
    expected: type.expected,
    build(link): Converter {
      const convert = link(type);
      return (value, depth, call) => convert(value, depth - 1, call);
    },
  };
}

function planOutput(scope: FieldScope, planner: Planner): FieldPlan[] {
  const relation = scope.field.options.relation!;
  if (!isInOwnRow(relation) && !scope.isIncluded) return [];
  const related = relatedModel(scope);
  return planOutputField(scope, planByOwnClass(scope, planner), []).map((plan) => {
    if (relation.kind === 'prefixed' && !relation.isMany)
      return related ? { ...plan, write: planPrefixedWrite(relation, related, scope) } : plan;
    const steps = plan.steps.map((step) =>
      step.kind === 'convert' ? { ...step, type: atSameDepth(step.type) } : step,
    );
    return { ...plan, steps };
  });
}

/** Whether a model's rows repeat: it has folded children, or a record in its own row has. */
function foldsRows(
  model: ModelDefinition | undefined,
  variant: Variant,
  outer: readonly ModelDefinition[] = [],
): boolean {
  if (!model?.relations || outer.includes(model)) return false;
  return selectFields(model, 'in', variant).some((field) =>
    repeatsRows(field, variant, [...outer, model]),
  );
}

function repeatsRows(
  { options: { relation } }: Field,
  variant: Variant,
  outer: readonly ModelDefinition[],
): boolean {
  return (
    relation?.kind === 'prefixed' &&
    (relation.isMany || foldsRows(modelOfType(relation.related), variant, outer))
  );
}

function planRows(list: ListNode, model: ModelDefinition, planner: Planner): PlanNode {
  const fields = selectFields(model, 'in', planner.variant).filter((each) =>
    repeatsRows(each, planner.variant, [model]),
  );
  const field = fields.find(({ options }) => options.relation!.isMany) ?? fields[0];
  if (!field) return list;
  const { ownKey } = field.options.relation!;
  const scope = scopeOf(field, model, planner);
  const reader = rowKeyReader(ownKey, model, scope);
  const sorted = (names: KeyNames): string => JSON.stringify([...names].sort());
  const rival = fields.find(
    ({ options: { relation } }) => relation!.isMany && sorted(relation!.ownKey) !== sorted(ownKey),
  );
  if (rival)
    scope.context.mistake(`its property differs from that of ${rival.owner}; rows fold by one key`);
  return {
    kind: 'composite',
    expected: list.expected,
    build: (link) => foldingList(reader, link(list.item), link(list), list.itemsOf),
  };
}

export const RELATION_PLANNING: RelationPlanning = {
  pathsOf,
  planInput,
  planOutput,
  extendInput: noteInGraph,
  planRows,
  foldsRows,
  linking,
};
