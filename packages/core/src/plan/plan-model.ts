import type { ModelDefinition } from '../model/model-definition.ts';
import type { Placement } from '../types/type.ts';
import { scopeOf } from './field-scope.ts';
import { mappedStage, mappingStage, reversedStage, reversingStage } from './hook-stages.ts';
import { planInputField } from './input-field.ts';
import { instanceFields, planInstanceField } from './instance-field.ts';
import { createStage, rulesStage } from './instance-stages.ts';
import { type FieldPath, pathsOfModel } from './model-paths.ts';
import type { Direction, FieldPlan, ModelNode, StepFunction } from './nodes.ts';
import { planOutputField } from './output-field.ts';
import type { Planner } from './planner.ts';
import { fillsInstance } from './property-access.ts';
import { selectFields } from './select-fields.ts';
import { planUnknownKeys } from './unknown-key-stage.ts';

/** What differs between the directions. */
interface Outline extends Partial<Pick<ModelNode, 'readsArrays' | 'forInstance' | 'usualSource'>> {
  readonly target: ModelNode['target'];
  readonly fields: readonly FieldPlan[];
  readonly before?: StepFunction | undefined;
  readonly after: readonly (StepFunction | undefined)[];
  readonly sharing: ModelNode['sharing'];
}

function arePositions(paths: readonly FieldPath[]): boolean {
  return paths.length > 0 && paths.every(({ path }) => typeof path[0] === 'number');
}

function outlineInput(model: ModelDefinition, planner: Planner): Outline {
  const { variant } = planner;
  const fields = selectFields(model, 'in', variant).map((field) =>
    planInputField(scopeOf(field, model, planner)),
  );
  const create = createStage(model, planner);
  return {
    usualSource: Object,
    readsArrays: arePositions(pathsOfModel(model, 'in', variant)),
    forInstance: model.target && ((): ModelNode => planner.facing('copy').rootModel(model)),
    target: fillsInstance(model, variant) ? model.target! : 'object',
    fields,
    before: mappingStage(model),
    after: [create, rulesStage(model, fields, planner), mappedStage(model)],
    sharing: variant.preservesReferences ? (create ? 'late' : 'early') : undefined,
  };
}

function outlineOutput(model: ModelDefinition, planner: Planner): Outline {
  const { variant } = planner;
  const paths = pathsOfModel(model, 'out', variant);
  return {
    target: arePositions(paths) ? 'array' : 'object',
    fields: selectFields(model, 'out', variant).flatMap((field) =>
      planOutputField(scopeOf(field, model, planner), planner.untypedOutput, paths),
    ),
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
  const create = createStage(model, planner);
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

const OUTLINES: Record<Direction, (model: ModelDefinition, planner: Planner) => Outline> = {
  in: outlineInput,
  out: outlineOutput,
  copy: outlineCopy,
  check: outlineCheck,
};

export function planModel(
  model: ModelDefinition,
  placement: Placement,
  planner: Planner,
): ModelNode {
  const outline = OUTLINES[planner.direction](model, planner);
  const { before, readsArrays = false, sharing } = outline;
  const unknownKeys = planUnknownKeys(model, placement, planner);
  const after = outline.after.filter((stage) => !!stage);
  const hasStages = before || unknownKeys || after.length > 0 || sharing;
  return {
    kind: 'model',
    expected: readsArrays ? 'array' : 'object',
    model,
    usualSource: outline.usualSource ?? model.target ?? Object,
    readsArrays,
    target: outline.target,
    fields: outline.fields,
    stages: hasStages ? { before, unknownKeys, after } : undefined,
    forInstance: outline.forInstance,
    sharing,
  };
}
