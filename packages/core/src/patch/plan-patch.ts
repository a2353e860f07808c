import { pathsOfField } from '../access/model-paths.ts';
import { limitedTo } from '../access/select-fields.ts';
import type { Call } from '../contracts/call.ts';
import type {
  FieldPlan,
  ModelNode,
  ModelStages,
  PlanNode,
  Step,
  StepFunction,
} from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { otherPlanFor, runModel } from '../engines/interpreter/run-model.ts';
import { link, linkModel } from '../engines/link.ts';
import { type Halt, SKIPPED, whenSettled } from '../issues/halt.ts';
import { ownModelOf } from '../model/class-models.ts';
import { isUnsent, readProperty } from '../model/fields.ts';
import { isSameModel } from '../model/relatives.ts';
import { ignoresCase } from '../model/variant.ts';
import { readPath } from '../paths/read-path.ts';
import { withholdingSteps } from '../plan/constraint-steps.ts';
import { rulesDespiteIssues, rulesStage } from '../plan/cross-rules.ts';
import { asOneValue } from '../plan/gather.ts';
import { withReferences } from '../runtime/call.ts';
import { combine, missing, under } from '../runtime/failures.ts';
import { gatheredTypes, typeOfField } from '../types/field-type.ts';
import { isUnusedFileInput } from '../values/forms.ts';
import { type Data, isBlank, isRecord } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { isValueObject } from '../values/value-objects.ts';
import { changesOf, draftOf, readFromDraft, wasSent, writeToDraft } from './draft.ts';

/** These would change what was not sent: a null in one prefixed column must not clear the rest. */
const NOT_IN_PATCHES = new Set(['absence', 'default', 'emptySide', 'flattening']);

/** By the plan for the instance, and then the plan for the source. */
const plans = new WeakMap<ModelNode, WeakMap<ModelNode, ModelNode>>();

export function modelToPatch(
  type: PlanNode,
  current: unknown,
  source: unknown,
): ModelNode | undefined {
  // The id of a reference that is not loaded is replaced, and not written into.
  if (!isRecord(current) || (!ownModelOf(current) && isValueObject(current))) return undefined;
  if (type.kind === 'model') return type;
  return type.kind === 'composite' && isRecord(source)
    ? type.modelToPatch?.(current, source)
    : undefined;
}

/** Half of a gathered value would be joined with nothing, and not with what the instance holds. */
function gatherIfWhole(
  { field, locate }: FieldPlan,
  { model }: ModelNode,
  { variant }: Planner,
): StepFunction {
  const { isTyped, type } = typeOfField(field, model, variant);
  const keepsBlank = field.gather!.map(
    (_path, at) => !isTyped || gatheredTypes(type, field.gather!)[at] === String,
  );
  return (gathered, _depth, _call, source) => {
    if (gathered === undefined) return SKIPPED;
    const parts = keepsBlank.map((keeps, at) => {
      const part = readPath(source, locate([at], source!));
      if (isUnsent(field, part)) return undefined;
      return !keeps && isBlank(part) ? null : part;
    });
    const unsent = parts.flatMap((part, at) =>
      part === undefined ? [under([at], missing())] : [],
    );
    return unsent.reduce<Halt | undefined>(combine, undefined) ?? asOneValue(parts);
  };
}

function onlyIfSent(plan: FieldPlan, node: ModelNode, planner: Planner): StepFunction {
  const { field, steps } = plan;
  if (field.gather) return gatherIfWhole(plan, node, planner);
  if (field.src.length === 0) {
    const paths = pathsOfField(field, node.model, 'in', planner.variant);
    return (source) =>
      paths.some((each) => !isUnsent(each.field, readPath(source, each.path, each.ignoreCase)))
        ? source
        : SKIPPED;
  }
  const blankClears = steps.some((step) => step.kind === 'convert' && step.type.skipsBlank);
  const parents = field.src.slice(1).map((_key, at) => field.src.slice(0, at + 1));
  const ignoreCase = ignoresCase(node.model, planner.variant);
  return (value, _depth, _call, source) => {
    // `{ shipping: null }` clears `shipping.carrier`.
    const isCleared =
      value === undefined &&
      parents.some((parent) => readPath(source, parent, ignoreCase) === null);
    const sent = isCleared ? null : value;
    if (isUnsent(field, sent) || isUnusedFileInput(sent)) return SKIPPED;
    return blankClears && isBlank(sent) ? null : sent;
  };
}

function holdsModel(type: PlanNode): boolean {
  return type.kind === 'model' || (type.kind === 'composite' && !!type.modelToPatch);
}

/** Goes into a nested model that exists already. One that does not is mapped whole. */
function intoNested(
  { field, isMapped }: FieldPlan,
  type: PlanNode,
  whole: PlanNode,
  planner: Planner,
): Step {
  const run: StepFunction = (source, depth, call, _parent, draft) => {
    const current = readFromDraft(draft!, field);
    const nested = modelToPatch(type, current, source);
    if (current == null && call.async && holdsModel(type)) changesOf(draft)!.created.add(field);
    // What an instance holds is mapped already, though no class may say so.
    const mapped = nested && isMapped ? modelToPatch(whole, source, {}) : undefined;
    return nested && (!isMapped || (mapped && isSameModel(mapped.model, nested.model)))
      ? patchDraft(nested, current as Data, source, depth, call, planner, mapped)
      : link(whole)(source, depth, call);
  };
  return { kind: 'apply', role: 'patch', on: 'value', run };
}

function nestingSteps(plan: FieldPlan, type: PlanNode, whole: PlanNode, planner: Planner): Step[] {
  const inner = (node: PlanNode): PlanNode =>
    (node.kind === 'composite' && node.envelope?.inner) || node;
  const open = whole.kind === 'composite' && whole.envelope?.open;
  const opening: Step[] = open ? [{ kind: 'apply', role: 'opening', on: 'value', run: open }] : [];
  return [...opening, intoNested(plan, inner(type), inner(whole), planner)];
}

/** Rules see the draft, unless it cannot show the result. Then they wait for the instance. */
function onDraftOrLater(rules: StepFunction): StepFunction {
  return (draft, depth, call, source) => {
    const changes = changesOf(draft)!;
    const run = (instance: unknown): unknown => rules(instance, depth, call, source, draft as Data);
    return whenSettled(changes.isPartial ? draft : run(draft), (result) => {
      if (!changes.isPartial) return result;
      changes.lateRules = run;
      return draft;
    });
  };
}

/** After an issue there will be no instance to wait for. */
function onWholeDraft(rules: StepFunction): StepFunction {
  return (value, depth, call, source, draft) =>
    changesOf(draft)!.isPartial ? undefined : rules(value, depth, call, source, draft);
}

/** A getter has not run yet, and its step is given the instance. */
function ifDefined({ field, steps: [first] }: FieldPlan): StepFunction {
  const isBehindGetter = first?.kind === 'apply' && first.role === 'getter';
  return (value, _depth, _call, instance) =>
    (isBehindGetter ? readProperty(field, instance!) : value) === undefined ? SKIPPED : value;
}

/** The plan of `map` for one field, less whatever would touch what was not sent. `own` is its plan for a plain source. */
function planField(plan: FieldPlan, own: FieldPlan, node: ModelNode, planner: Planner): FieldPlan {
  const declared = own.steps.find((step) => step.kind === 'convert')?.type;
  const { transformer, patch } = plan.field.options;
  const mayNest =
    !transformer && !patch && (declared?.kind === 'model' || declared?.kind === 'composite');
  const withholding = plan.isMapped
    ? withholdingSteps((own.withheld ?? []).map((path) => ({ path })))
    : [];
  // Withholding copies, and a copy of a draft would replace the nested object.
  const nests = mayNest && plan.steps.some(({ kind }) => kind === 'convert');
  const steps = plan.steps
    .filter((step) => step.kind !== 'apply' || !NOT_IN_PATCHES.has(step.role))
    .flatMap((step) =>
      step.kind === 'convert' && mayNest
        ? [...withholding, ...nestingSteps(plan, declared, step.type, planner)]
        : step,
    );
  const sent = plan.isMapped ? ifDefined(plan) : onlyIfSent(plan, node, planner);
  const { field } = plan;
  const withheld = (!field.options.transformer && own.withheld) || [];
  return {
    ...plan,
    steps: [{ kind: 'condition', run: sent }, ...steps, ...(nests ? [] : withholding)],
    isLeftAlone: (draft) => !wasSent(draft, field),
    write: {
      kind: 'custom',
      write: (draft, value) => writeToDraft(draft, { field, value, withheld }),
    },
  };
}

/** `reading` is the plan for the source. Of its fields, those are set that `node` lets the call set. */
function planPatch(node: ModelNode, reading: ModelNode, planner: Planner): ModelNode {
  const settable = new Map(
    node.fields
      .filter(({ isBookkeeping, field }) => !isBookkeeping && !field.isDerived)
      .map((plan) => [plan.field.access ?? plan.field.property, plan]),
  );
  const sendable = reading.fields.flatMap((plan) => {
    const own = !plan.isBookkeeping && settable.get(plan.field.access ?? plan.field.property);
    return own ? planField(plan, own, node, planner) : [];
  });
  const rules = rulesStage(node.model, sendable, planner);
  const { fields, despiteIssues } = rulesDespiteIssues(node.model, sendable, planner);
  const stages: ModelStages = {
    ...reading.stages,
    despiteIssues: despiteIssues && onWholeDraft(despiteIssues),
    after: rules ? [onDraftOrLater(rules)] : [],
  };
  return { ...reading, fields, stages, forSource: undefined, sharing: undefined };
}

/** Gives a draft of `instance` with the source applied, or a `Halt`. */
export function patchDraft(
  declared: ModelNode,
  instance: Data,
  source: unknown,
  depth: number,
  call: Call,
  planner: Planner,
  ofMapped?: ModelNode,
): unknown {
  const own = ownModelOf(instance);
  const model = own ? limitedTo(declared.model, own) : declared.model;
  const node = model === declared.model ? declared : declared.forModel(model);
  const reading = otherPlanFor(node, source) ?? ofMapped ?? node;
  const byReading = remember(plans, node, () => new WeakMap<ModelNode, ModelNode>());
  const plan = remember(byReading, reading, () => planPatch(node, reading, planner));
  return runModel(
    linkModel(plan),
    source,
    depth,
    reading === node ? call : withReferences(call),
    draftOf(instance),
  );
}
