import { type FieldPath, pathsOfModel } from '../access/model-paths.ts';
import { type Place, placesBelow } from '../access/places.ts';
import { isAllowed, selectFields } from '../access/select-fields.ts';
import { hiddenPlaces } from '../access/shown-part.ts';
import { withheldWithin } from '../access/withheld-places.ts';
import type { Variant } from '../contracts/call.ts';
import { ENTERING, hookOf, MAPPED, MAPPING, REVERSED } from '../contracts/hooks.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import type {
  Direction,
  FieldPlan,
  ModelNode,
  ModelRole,
  ModelStages,
  StepFunction,
} from '../contracts/nodes.ts';
import type { Outline, Planner } from '../contracts/planning.ts';
import { didYouMean, nearest } from '../issues/nearest.ts';
import { loneModelAt } from '../model/class-models.ts';
import { allFields, fieldsFor } from '../model/fields.ts';
import { remember } from '../values/remember.ts';
import { bookkeeping } from './bookkeeping.ts';
import { withholdingSteps } from './constraint-steps.ts';
import { rulesDespiteIssues, rulesStage } from './cross-rules.ts';
import { scopeOf } from './field-scope.ts';
import { planForSource } from './for-source.ts';
import { mappedStage, mappingStage, reversedStage, reversingStage } from './hook-stages.ts';
import { isCarriedOver, mappedAs, planInheritedField } from './inherited-field.ts';
import { planInputField } from './input-field.ts';
import { instanceFields, planInstanceField } from './instance-field.ts';
import { createStage, recreateStage } from './instance-stages.ts';
import { notingOrigin } from './origin-notes.ts';
import { planOutputField } from './output-field.ts';
import { fillsInstance } from './property-access.ts';
import { shapeOf } from './source-shape.ts';
import { withSourceKeys } from './source-view.ts';
import { planUnknownKeys } from './unknown-key-stage.ts';

/** For plain results that must each be asked which mapping they came from. */
const NO_CLASS = { prototype: undefined };

function arePositions(paths: readonly FieldPath[]): boolean {
  return paths.length > 0 && paths.every(({ path }) => typeof path[0] === 'number');
}

/** The places in what `from` copies that the source's own class withholds. */
function hiddenBySource(
  field: Field,
  { readsFrom, mapping }: ModelDefinition,
  variant: Variant,
): Place[] {
  if (!mapping?.copied.has(field.property)) return [];
  const own = readsFrom?.model ?? loneModelAt(mapping.settings.from?.prototype);
  return own ? placesBelow(field.src, hiddenPlaces(own, variant)) : [];
}

function planInputFields(model: ModelDefinition, planner: Planner): FieldPlan[] {
  const { variant } = planner;
  const withheldIn = withheldWithin(model, 'in', variant);
  return fieldsFor(model, variant.source).flatMap((field) => {
    const mapped = mappedAs(field, model, variant);
    const hidden = hiddenBySource(field, model, variant);
    const isRead = mapped
      ? isCarriedOver(field, model, variant)
      : isAllowed(field, model, 'in', variant) && hidden.every(({ path }) => path.length > 0);
    if (!isRead) return [];
    const scope = scopeOf(field, model, planner);
    if (mapped) return planInheritedField(scope, mapped, planner);
    if (field.options.relation) return field.options.relation.planning.planInput(scope, planner);
    const plan = planInputField(scope, withheldIn(field));
    return { ...plan, steps: [...withholdingSteps(hidden), ...plan.steps] };
  });
}

/** The relations that a source's instance has already are not joined again. */
function stillToRelate(model: ModelDefinition, variant: Variant): ModelDefinition | undefined {
  const related = allFields(model).filter(({ options }) => options.relation);
  const done = new Set(
    related.filter((field) => mappedAs(field, model, variant)).map(({ property }) => property),
  );
  if (done.size === 0) return model;
  if (related.every(({ property }) => done.has(property))) return undefined;
  return { ...model, fields: model.fields.filter(({ property }) => !done.has(property)) };
}

function outlineInput(model: ModelDefinition, planner: Planner): Outline {
  const { variant } = planner;
  const fields = withSourceKeys(planInputFields(model, planner), model, variant);
  const isMapped = fields.some((plan) => plan.isMapped);
  // A hook that the source has been through would see its own result.
  const hasRun = (hook: symbol): boolean =>
    isMapped && hookOf(model.readsFrom!.model, hook) === hookOf(model, hook);
  const create = createStage(model, planner, fields);
  // Few models begin with a position or a flattened one, and only those need the whole test.
  const readsArrays =
    !isMapped && (typeof fields[0]?.field.src[0] !== 'string' || fields[0].field.gather)
      ? arePositions(pathsOfModel(model, 'in', variant))
      : false;
  const initialise = variant.isPlain
    ? undefined
    : model.mapping?.initialiserOf(model, variant.source);
  const outline: Outline = {
    usualClass: readsArrays ? Array : Object,
    readsArrays,
    target: fillsInstance(model, variant) ? model.target! : 'object',
    fields: initialise ? [bookkeeping(allFields(model)[0]!, initialise), ...fields] : fields,
    before: hasRun(MAPPING) ? undefined : mappingStage(model),
    after: [
      create,
      rulesStage(model, fields, planner),
      hasRun(MAPPED) ? undefined : mappedStage(model),
    ],
    sharing: variant.preservesReferences || isMapped ? (create ? 'late' : 'early') : undefined,
  };
  planner.relations ??= model.relations;
  const relating = model.relations && stillToRelate(model, variant);
  return notingOrigin(
    relating?.relations!.extendInput(outline, relating, planner) ?? outline,
    model,
    variant,
  );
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
  const withheldIn = withheldWithin(model, 'out', variant);
  return {
    target: arePositions(paths) ? 'array' : 'object',
    fields: selectFields(model, 'out', variant).flatMap((field) => {
      const scope = scopeOf(field, model, planner, include);
      return (
        field.options.relation?.planning.planOutput(scope, planner) ??
        planOutputField(scope, planner.untypedOutput, paths, withheldIn(field))
      );
    }),
    before: reversingStage(model),
    after: [reversedStage(model)],
    last: hookOf(model, REVERSED) && planner.modelsWithin,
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
  const outline: Outline = {
    target: fillsInstance(model, planner.variant) ? model.target! : 'object',
    fields,
    after: [create, rulesStage(model, fields, planner)],
    sharing: create ? 'late' : 'early',
  };
  return notingOrigin(outline, model, planner.variant);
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
  const { fields, despiteIssues } =
    planner.direction === 'out'
      ? { ...outline, despiteIssues: undefined }
      : rulesDespiteIssues(model, outline.fields, planner);
  const hasStages = before || enter || unknownKeys || after.length > 0 || sharing;
  const others = new WeakMap<ModelDefinition, ModelNode>();
  const forModel = (other: ModelDefinition): ModelNode =>
    remember(others, other, () => planner.complete(() => planner.model(other, role, include)));
  return {
    kind: 'model',
    expected: readsArrays ? 'array' : 'object',
    model,
    usualClass:
      outline.usualClass ?? model.target ?? (model.mapping?.stricterHeirs.any ? NO_CLASS : Object),
    readsForms: planner.direction === 'in',
    readsArrays,
    target: outline.target,
    fields,
    stages: hasStages
      ? { before, enter, unknownKeys, despiteIssues, after, last: outline.last }
      : undefined,
    shape: shapeOf(model, role, planner),
    forSource: planForSource(model, planner, forModel),
    forModel,
    sharing,
  };
}
