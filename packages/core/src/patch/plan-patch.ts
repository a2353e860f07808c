import { isMappedAlready, runModel } from '../engines/interpreter/run-model.ts';
import { link, linkModel } from '../engines/link.ts';
import { readProperty } from '../model/fields.ts';
import { readPath } from '../paths/read-path.ts';
import { typeOfField } from '../plan/field-type.ts';
import { asOneValue, gatheredTypes } from '../plan/gather.ts';
import { rulesStage } from '../plan/instance-stages.ts';
import { ignoresCase, pathsOfField } from '../plan/model-paths.ts';
import type { FieldPlan, ModelNode, PlanNode, Step, StepFunction } from '../plan/nodes.ts';
import type { Planner } from '../plan/planner.ts';
import { type Call, withReferences } from '../runtime/call.ts';
import { combine, missing, under } from '../runtime/failures.ts';
import { type Halt, SKIPPED, whenSettled } from '../runtime/halt.ts';
import { type Data, isBlank, isRecord } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { changesOf, draftOf, readFromDraft, writeToDraft } from './draft.ts';

/** Both would change what was not sent: a null in one prefixed column must not clear the rest. */
const NOT_IN_PATCHES = new Set(['default', 'emptySide']);

const fromSources = new WeakMap<ModelNode, ModelNode>();
const fromInstances = new WeakMap<ModelNode, ModelNode>();

export function modelToPatch(
  type: PlanNode,
  current: unknown,
  source: unknown,
): ModelNode | undefined {
  if (!isRecord(current)) return undefined;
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
      paths.some(({ path, ignoreCase }) => readPath(source, path, ignoreCase) !== undefined)
        ? source
        : SKIPPED;
  }
  const blankClears = steps.some((step) => step.kind === 'convert' && step.type.skipsBlank);
  const parents = field.src.slice(1).map((_key, at) => field.src.slice(0, at + 1));
  const ignoreCase = ignoresCase(node.model, planner.variant);
  return (value, _depth, _call, source) => {
    if (value !== undefined) return blankClears && isBlank(value) ? null : value;
    // `{ shipping: null }` clears `shipping.carrier`.
    return parents.some((parent) => readPath(source, parent, ignoreCase) === null) ? null : SKIPPED;
  };
}

/** Goes into a nested model that exists already. One that does not is mapped whole. */
function intoNested({ field }: FieldPlan, type: PlanNode, planner: Planner): Step {
  const run: StepFunction = (source, depth, call, _parent, draft) => {
    const current = readFromDraft(draft!, field);
    const nested = modelToPatch(type, current, source);
    return nested
      ? patchDraft(nested, current as Data, source, depth, call, planner)
      : link(type)(source, depth, call);
  };
  return { kind: 'apply', role: 'patch', on: 'value', run };
}

function patchField(plan: FieldPlan, sent: StepFunction, steps: readonly Step[]): FieldPlan {
  return {
    ...plan,
    steps: [{ kind: 'condition', run: sent }, ...steps],
    write: { kind: 'custom', write: (draft, value) => writeToDraft(draft, plan.field, value) },
  };
}

/** Rules see the draft, unless it cannot show the result. Then they wait for the instance. */
function onDraftOrLater(rules: StepFunction): StepFunction {
  return (draft, depth, call, source) => {
    const changes = changesOf(draft)!;
    return whenSettled(changes.isPartial ? draft : rules(draft, depth, call, source), (result) => {
      if (!changes.isPartial) return result;
      changes.lateRules = (instance) => rules(instance, depth, call, source);
      return draft;
    });
  };
}

function withFields(node: ModelNode, fields: FieldPlan[], planner: Planner): ModelNode {
  const rules = rulesStage(node.model, fields, planner);
  const stages = { ...node.stages, after: rules ? [onDraftOrLater(rules)] : [] };
  return { ...node, fields, stages, forInstance: undefined, sharing: undefined };
}

/** The plan of `map`, less whatever would touch a field that was not sent. */
function planFromSource(node: ModelNode, planner: Planner): ModelNode {
  const settable = node.fields.filter(
    ({ isBookkeeping, field }) => !isBookkeeping && !field.isDerived,
  );
  const fields = settable.map((plan) => {
    const steps = plan.steps
      .filter((step) => step.kind !== 'apply' || !NOT_IN_PATCHES.has(step.role))
      .map((step) => {
        const mayNest = step.kind === 'convert' && !plan.field.options.transformer;
        return mayNest && (step.type.kind === 'model' || step.type.kind === 'composite')
          ? intoNested(plan, step.type, planner)
          : step;
      });
    return patchField(plan, onlyIfSent(plan, node, planner), steps);
  });
  return withFields(node, fields, planner);
}

function ifDefined({ field }: FieldPlan): StepFunction {
  return (value, _depth, _call, instance) =>
    readProperty(field, instance!) === undefined ? SKIPPED : value;
}

/** An instance is mapped already: its defined properties are copied, where the call may set them. */
function planFromInstance(node: ModelNode, planner: Planner): ModelNode {
  const copying = node.forInstance!();
  const fields = copying.fields
    .filter(
      (plan) =>
        !plan.field.options.relation &&
        node.fields.some(({ field }) => field.property === plan.field.property),
    )
    .map((plan) => patchField(plan, ifDefined(plan), plan.steps));
  return withFields(copying, fields, planner);
}

/** Gives a draft of `instance` with the source applied, or a `Halt`. */
export function patchDraft(
  node: ModelNode,
  instance: Data,
  source: unknown,
  depth: number,
  call: Call,
  planner: Planner,
): unknown {
  const isInstance = isMappedAlready(node, source);
  const plan = isInstance
    ? remember(fromInstances, node, () => planFromInstance(node, planner))
    : remember(fromSources, node, () => planFromSource(node, planner));
  return runModel(
    linkModel(plan),
    source,
    depth,
    isInstance ? withReferences(call) : call,
    draftOf(instance),
  );
}
