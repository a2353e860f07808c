import type { Call } from '../../contracts/call.ts';
import type { Converter, ModelNode, StepFunction } from '../../contracts/nodes.ts';
import { andThen, Halt, whenSettled } from '../../issues/halt.ts';
import { ownModelOf } from '../../model/class-models.ts';
import { withReferences } from '../../runtime/call.ts';
import { construct } from '../../runtime/construct.ts';
import {
  combine,
  cycleIssue,
  fatal,
  invalidType,
  isFinal,
  leaving,
  tooDeep,
} from '../../runtime/failures.ts';
import { readForm } from '../../runtime/read-form.ts';
import { itemsOf } from '../../runtime/read-items.ts';
import { isForm } from '../../values/forms.ts';
import { isObjectOfIndexes } from '../../values/lists.ts';
import { hasShape } from '../../values/record-shape.ts';
import { type Data, isObject, isRecord } from '../../values/records.ts';
import { remember } from '../../values/remember.ts';
import { type LinkedField, runFields } from './run-fields.ts';

/** Maps a model's fields into `target`, and gives that or a `Halt`. */
export type Fill = (source: Data, target: Data, depth: number, call: Call) => unknown;

export interface LinkedModel {
  readonly node: ModelNode;
  readonly fields: readonly LinkedField[];
  readonly fill: Fill;
  readonly unknownKeys: StepFunction | undefined;
  readonly last: Converter | undefined;
  readonly linkModel: (node: ModelNode) => LinkedModel;
}

/** Stands for a result that `create` has yet to build. */
const UNBUILT = {};

function isReadable({ readsArrays, shape }: ModelNode, source: unknown): source is Data {
  if (readsArrays) return Array.isArray(source);
  return isRecord(source) && (!shape || hasShape(source, shape) || !!ownModelOf(source));
}

/** Spares nearly every source the whole test, as the opening of generated code does. */
function showsFirstKey({ fields }: LinkedModel, source: Data): boolean {
  const readKey = fields[0]?.readKey;
  return readKey !== undefined && source[readKey] !== undefined;
}

function refuse({ expected }: ModelNode, source: unknown): Halt {
  return invalidType(
    expected,
    source,
    isObjectOfIndexes(source) ? 'its keys are indexes, as in a list' : undefined,
  );
}

/** The plan that a source's own model calls for in place of `node`, if it does. */
export function otherPlanFor(node: ModelNode, source: unknown): ModelNode | undefined {
  return isObject(source) ? node.forSource?.(source) : undefined;
}

/** Whether the node's own fields apply to the source. */
export function admits(node: ModelNode, source: unknown): boolean {
  return isReadable(node, source) && !otherPlanFor(node, source);
}

function newTarget({ target, model }: ModelNode): Data {
  if (typeof target === 'function') return construct(model);
  return (target === 'array' ? [] : {}) as Data;
}

function fillAndFinish(
  linked: LinkedModel,
  source: Data,
  target: Data,
  depth: number,
  outer: Call,
): unknown {
  const { node, unknownKeys } = linked;
  const { despiteIssues } = node.stages!;
  if (node.stages!.before && !isReadable(node, source)) return refuse(node, source);
  const call = node.stages!.enter?.(source, outer) ?? outer;
  let result = linked.fill(source, target, depth, call);
  const lookFurther = (stage: StepFunction, isAlways: boolean): unknown =>
    whenSettled(result, (filled) => {
      const failure = filled instanceof Halt ? filled : undefined;
      if (failure ? isFinal(failure, call) : !isAlways) return filled;
      return whenSettled(stage(source, depth, call, source, target), (found) =>
        found instanceof Halt ? combine(failure, found) : filled,
      );
    });
  if (unknownKeys) result = lookFurther(unknownKeys, true);
  if (despiteIssues && result instanceof Halt) result = lookFurther(despiteIssues, false);
  for (const stage of node.stages!.after) {
    result = andThen(result, (value) => stage(value, depth, call, source, target));
  }
  const { last } = linked;
  return last ? andThen(result, (value) => last(value, depth, call)) : result;
}

/** What `REVERSING` gives may be of a stricter class than the instance. */
function linkedAfterHook(linked: LinkedModel, source: unknown): LinkedModel {
  const other = otherPlanFor(linked.node, source);
  return other?.model.limitedBy && !other.model.readsFrom && other.stages?.before
    ? linked.linkModel(other)
    : linked;
}

function runStages(
  linked: LinkedModel,
  origin: Data,
  target: Data,
  depth: number,
  call: Call,
): unknown {
  const { before } = linked.node.stages!;
  const proceed = (source: unknown, inside: Call): unknown =>
    source instanceof Halt
      ? source
      : fillAndFinish(
          source === origin ? linked : linkedAfterHook(linked, source),
          source as Data,
          target,
          depth,
          inside,
        );
  if (!before) return leaving(origin, proceed(origin, call));
  // The fields see only what the hook gives them, so the original must be noted here.
  const inside = call.async?.enter(call, origin, linked, depth) ?? call;
  if (inside instanceof Halt) return leaving(origin, inside);
  const source = before(origin, depth, inside, origin, target);
  return leaving(
    origin,
    whenSettled(source, (settled) => proceed(settled, inside)),
  );
}

function runShared(
  linked: LinkedModel,
  source: Data,
  depth: number,
  call: Call,
  into?: Data,
): unknown {
  const { node } = linked;
  const results = remember(call.references!, node.model, () => new Map<unknown, unknown>());
  if (results.has(source)) {
    const known = results.get(source);
    return known === UNBUILT ? fatal(cycleIssue()) : known;
  }
  if (depth >= call.maxDepth) return tooDeep(call);
  const target = into ?? newTarget(node);
  results.set(source, node.sharing === 'early' ? target : UNBUILT);
  call.trial?.ifLost.push(() => results.delete(source));
  return whenSettled(runStages(linked, source, target, depth + 1, call), (result) => {
    // A failed object keeps its place, so that its issues are reported once.
    results.set(source, result instanceof Halt ? target : result);
    return result;
  });
}

/** Maps one object, into a new target or the one given. */
export function runModel(
  linked: LinkedModel,
  source: unknown,
  depth: number,
  call: Call,
  into?: Data,
): unknown {
  const { node } = linked;
  const isUsual = (source as Data | null | undefined)?.constructor === node.usualClass;
  if (!isUsual && node.readsForms && isForm(source))
    return andThen(readForm(source, call, node.shape), (record) =>
      runModel(linked, record, depth, call, into),
    );
  const other = isUsual ? undefined : otherPlanFor(node, source);
  if (other)
    return runModel(
      linked.linkModel(other),
      source,
      depth,
      other.sharing ? withReferences(call) : call,
      into,
    );
  if (node.readsArrays && !Array.isArray(source)) {
    const items = itemsOf(source);
    return items
      ? andThen(items, (list) => runModel(linked, list, depth, call, into))
      : refuse(node, source);
  }
  // A hook may make a record of what is none yet.
  const isAdmitted =
    (isUsual && node.usualClass === Object && showsFirstKey(linked, source as Data)) ||
    (node.stages?.before && !node.readsArrays ? isRecord(source) : isReadable(node, source));
  if (!isAdmitted) return refuse(node, source);
  if (node.sharing) return runShared(linked, source as Data, depth, call, into);
  if (depth >= call.maxDepth) return tooDeep(call);
  const target = into ?? newTarget(node);
  if (node.stages) return runStages(linked, source as Data, target, depth + 1, call);
  return linked.fill(source as Data, target, depth + 1, call);
}

/** The interpreter's converter. The usual source of a model without stages goes straight to the fields. */
export function modelInterpreter(linked: LinkedModel): Converter {
  const { node, fields } = linked;
  const { usualClass } = node;
  const key = node.stages || node.readsArrays ? undefined : fields[0]?.readKey;
  if (key === undefined) return (source, depth, call) => runModel(linked, source, depth, call);
  return (source, depth, call) => {
    const isUsual = (source as Data | null | undefined)?.constructor === usualClass;
    const first = isUsual && depth < call.maxDepth ? (source as Data)[key] : undefined;
    return first === undefined
      ? runModel(linked, source, depth, call)
      : runFields(fields, 0, undefined, source as Data, newTarget(node), depth + 1, call, first);
  };
}
