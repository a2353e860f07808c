import { selectFields } from '../access/select-fields.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type { Converter, FieldPlan, StepFunction } from '../contracts/nodes.ts';
import type { FieldScope, Outline, Planner } from '../contracts/planning.ts';
import type { JoinedRelation, KeyNames, Relation } from '../contracts/relation.ts';
import { modelType } from '../contracts/type-definition.ts';
import { type LinkedField, linkField } from '../engines/interpreter/run-fields.ts';
import { link } from '../engines/link.ts';
import { DefinitionError } from '../issues/errors.ts';
import { andThen } from '../issues/halt.ts';
import { allFields } from '../model/fields.ts';
import { bookkeeping } from '../plan/bookkeeping.ts';
import { scopeOf } from '../plan/field-scope.ts';
import { conditionSteps, finishingSteps } from '../plan/input-field.ts';
import { reachableModels } from '../plan/named-sources.ts';
import { planPropertyWrite, writeProperty } from '../plan/property-access.ts';
import { deriveCall } from '../runtime/call.ts';
import { modelOfType } from '../types/resolve-type.ts';
import type { Data } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { Graph, graphOf, type OwnerPlan } from './graph.ts';
import type { JoinPlan } from './join.ts';
import { type KeyReader, keyReader } from './keys.ts';
import { drive } from './task.ts';

function planJoin(relation: JoinedRelation, scope: FieldScope): JoinPlan {
  const { field, model, variant } = scope;
  const { owner } = field;
  const ownKey = keyReader(relation.ownKey, model, variant, owner, true);
  const plan: FieldPlan = {
    field,
    read: { kind: 'path', path: [] },
    steps: [...conditionSteps(scope), ...finishingSteps(scope, 'a key')],
    // `create` has built the instance by then, and may have frozen it.
    write: model.options.create
      ? { kind: 'custom', write: (instance, value) => writeProperty(field, instance, value) }
      : planPropertyWrite(field, model, variant),
    locate: (_inner, record) => ownKey.placeIn(record),
  };
  const readers = new Map<KeyNames, WeakMap<object, KeyReader>>();
  let linked: LinkedField | undefined;
  return {
    relation,
    owner,
    isRequired: field.required,
    ownKey,
    field: () => (linked ??= linkField(plan, link)),
    readerFor: (names, related) =>
      remember(
        remember(readers, names, () => new WeakMap()),
        related ?? names,
        () => keyReader(names, related, variant, owner),
      ),
  };
}

function relationsReachedFrom(type: unknown, planner: Planner): Relation[] {
  const fields = [...reachableModels([type], planner.variant)].flatMap((model) =>
    selectFields(model, 'in', planner.variant),
  );
  return fields.flatMap(({ options }) => options.relation ?? []);
}

/** Runs the last stages in turn. Others point to the instance by now, so none may replace it. */
function finishInPlace(stages: readonly StepFunction[], { name }: ModelDefinition): StepFunction {
  return (instance, depth, call, source, target) => {
    let result = instance;
    for (const stage of stages)
      result = andThen(result, (value) => stage(value, depth, call, source, target));
    return andThen(result, (value) => {
      if (value === instance) return value;
      throw new DefinitionError([
        `${name}: MAPPED cannot replace an instance that has joined relations; change it, and return nothing`,
      ]);
    });
  };
}

/** Has each instance noted in the call's graph, and moves what must see its relations there. */
export function noteInGraph(outline: Outline, model: ModelDefinition, planner: Planner): Outline {
  const fields = selectFields(model, 'in', planner.variant);
  const joins = fields.flatMap((field) => {
    const { relation } = field.options;
    return relation?.kind === 'joined' ? [planJoin(relation, scopeOf(field, model, planner))] : [];
  });
  const [create, ...last] = outline.after;
  const stages = last.filter((stage) => !!stage);
  const reached = stages.length > 0 ? relationsReachedFrom(modelType(model), planner) : [];
  const finish = reached.some(({ kind }) => kind === 'joined')
    ? finishInPlace(stages, model)
    : undefined;
  const plan: OwnerPlan = { model, joins, finish };

  const noting = bookkeeping(
    allFields(model).find(({ options }: Field) => options.relation)!,
    (target, source, call) => {
      const graph = graphOf(call);
      if (call.trial) call.trial.ifWon.push(() => graph?.note(plan, source as Data, target));
      else graph?.note(plan, source as Data, target);
    },
  );
  const noteBuilt: StepFunction = (instance, _depth, call, _source, values) => {
    graphOf(call)?.built.set(values, instance);
    return instance;
  };
  const unlessLinking: StepFunction = (instance, depth, call, ...rest) =>
    call.graph ? instance : finish!(instance, depth, call, ...rest);
  return {
    ...outline,
    // First, so that records are noted in their own order however long their fields wait.
    fields: [noting, ...outline.fields],
    after: [create, create && noteBuilt, ...(finish ? [unlessLinking] : stages)],
  };
}

export function linking(convert: Converter, type: unknown, planner: Planner): Converter {
  const relations = relationsReachedFrom(type, planner);
  if (relations.length === 0) return convert;
  const identities = new WeakMap<ModelDefinition, KeyReader | null>();
  const findIdentity = (model: ModelDefinition): KeyReader | null => {
    const names = relations.find(
      (each) =>
        each.kind === 'joined' && each.identifiesRelated && modelOfType(each.related) === model,
    )?.relatedKey;
    return names ? keyReader(names, model, planner.variant, model.name) : null;
  };
  const identityOf = (model: ModelDefinition): KeyReader | undefined =>
    remember(identities, model, () => findIdentity(model)) ?? undefined;
  const loneModel = modelOfType(type);
  return (input, depth, outer) => {
    const graph = new Graph(input, { planner, options: outer.options, loneModel, identityOf });
    const call = deriveCall(outer, { graph });
    return andThen(convert(input, depth, call), (result) =>
      andThen(drive(graph.link(call)), () => result),
    );
  };
}
