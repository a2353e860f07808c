import { didYouMean, nearest } from '../issues/nearest.ts';
import { allFields } from '../model/fields.ts';
import { ENTERING } from '../model/hooks.ts';
import type { ModelDefinition } from '../model/model-definition.ts';
import { scopeOf } from './field-scope.ts';
import { hookOf, mappedStage, mappingStage, reversedStage, reversingStage } from './hook-stages.ts';
import { planInputField } from './input-field.ts';
import { instanceFields, planInstanceField } from './instance-field.ts';
import { createStage, recreateStage, rulesStage } from './instance-stages.ts';
import { type FieldPath, pathsOfModel } from './model-paths.ts';
import type {
  Direction,
  FieldPlan,
  ModelNode,
  ModelRole,
  ModelStages,
  StepFunction,
} from './nodes.ts';
import { planOutputField } from './output-field.ts';
import type { Planner } from './planner.ts';
import { fillsInstance } from './property-access.ts';
import { selectFields } from './select-fields.ts';
import { planUnknownKeys } from './unknown-key-stage.ts';

/** What differs between the directions. */
export interface Outline extends Partial<
  Pick<ModelNode, 'readsArrays' | 'forInstance' | 'usualClass'>
> {
  readonly target: ModelNode['target'];
  readonly fields: readonly FieldPlan[];
  readonly before?: StepFunction | undefined;
  /** On input, `create` is the first. */
  readonly after: readonly (StepFunction | undefined)[];
  readonly sharing: ModelNode['sharing'];
}

function arePositions(paths: readonly FieldPath[]): boolean {
  return paths.length > 0 && paths.every(({ path }) => typeof path[0] === 'number');
}

function outlineInput(model: ModelDefinition, planner: Planner): Outline {
  const { variant } = planner;
  const fields = selectFields(model, 'in', variant).flatMap((field) => {
    const scope = scopeOf(field, model, planner);
    return field.options.relation?.planning.planInput(scope, planner) ?? planInputField(scope);
  });
  const create = createStage(model, planner);
  // Few models begin with a position or a flattened one, and only those need the whole test.
  const readsArrays =
    typeof fields[0]?.field.src[0] !== 'string' || fields[0].field.gather
      ? arePositions(pathsOfModel(model, 'in', variant))
      : false;
  const outline: Outline = {
    usualClass: readsArrays ? Array : Object,
    readsArrays,
    forInstance: model.target && ((): ModelNode => planner.facing('copy').rootModel(model)),
    target: fillsInstance(model, variant) ? model.target! : 'object',
    fields,
    before: mappingStage(model),
    after: [create, rulesStage(model, fields, planner), mappedStage(model)],
    sharing: variant.preservesReferences ? (create ? 'late' : 'early') : undefined,
  };
  planner.relations ??= model.relations;
  return model.relations?.extendInput(outline, model, planner) ?? outline;
}

/** A misspelled name would silently leave its relation out. */
function checkIncluded(model: ModelDefinition, include: readonly string[], planner: Planner): void {
  const properties = allFields(model).map(({ key }) => key);
  for (const [name] of include.map((path) => path.split('.') as [string])) {
    if (properties.includes(name)) continue;
    planner.note(
      `${model.name}: include names ${JSON.stringify(name)}, which is not a field${didYouMean(nearest(name, properties))}`,
    );
  }
}

function outlineOutput(
  model: ModelDefinition,
  planner: Planner,
  { tagPath }: ModelRole,
  include: readonly string[],
): Outline {
  // Another member of a union may have the field.
  if (include.length > 0 && !tagPath) checkIncluded(model, include, planner);
  for (const reason of model.mapping?.oneWay ?? []) planner.note(`${model.name}: ${reason}`);
  const { variant } = planner;
  const paths = pathsOfModel(model, 'out', variant);
  return {
    target: arePositions(paths) ? 'array' : 'object',
    fields: selectFields(model, 'out', variant).flatMap((field) => {
      const scope = scopeOf(field, model, planner, include);
      return (
        field.options.relation?.planning.planOutput(scope, planner) ??
        planOutputField(scope, planner.untypedOutput, paths)
      );
    }),
    before: reversingStage(model),
    after: [reversedStage(model)],
    sharing: variant.preservesReferences ? 'early' : undefined,
  };
}

function planInstanceFields(model: ModelDefinition, planner: Planner): FieldPlan[] {
  return instanceFields(model, planner.variant).map((field) =>
    planInstanceField(scopeOf(field, model, planner)),
  );
}

function outlineCopy(model: ModelDefinition, planner: Planner): Outline {
  const fields = planInstanceFields(model, planner);
  const create = recreateStage(model, planner);
  return {
    target: fillsInstance(model, planner.variant) ? model.target! : 'object',
    fields,
    after: [create, rulesStage(model, fields, planner)],
    sharing: create ? 'late' : 'early',
  };
}

function outlineCheck(model: ModelDefinition, planner: Planner): Outline {
  const fields = planInstanceFields(model, planner);
  const theInstance: StepFunction = (_unused, _depth, _call, instance) => instance;
  return {
    target: 'object',
    fields,
    after: [theInstance, rulesStage(model, fields, planner)],
    sharing: 'early',
  };
}

const OUTLINES: Record<
  Direction,
  (model: ModelDefinition, planner: Planner, role: ModelRole, include: readonly string[]) => Outline
> = {
  in: outlineInput,
  out: outlineOutput,
  copy: outlineCopy,
  check: outlineCheck,
};

export function planModel(
  model: ModelDefinition,
  planner: Planner,
  role: ModelRole,
  include: readonly string[],
): ModelNode {
  const outline = OUTLINES[planner.direction](model, planner, role, include);
  const { before, readsArrays = false, sharing } = outline;
  const unknownKeys = planUnknownKeys(model, role, planner);
  const after = outline.after.filter((stage) => !!stage);
  const enter =
    planner.direction === 'in' ? (hookOf(model, ENTERING) as ModelStages['enter']) : undefined;
  const hasStages = before || enter || unknownKeys || after.length > 0 || sharing;
  return {
    kind: 'model',
    expected: readsArrays ? 'array' : 'object',
    model,
    usualClass: outline.usualClass ?? model.target ?? Object,
    readsArrays,
    target: outline.target,
    fields: outline.fields,
    stages: hasStages ? { before, enter, unknownKeys, after } : undefined,
    forInstance: outline.forInstance,
    sharing,
  };
}
