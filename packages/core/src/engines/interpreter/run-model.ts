import type { ModelNode, StepFunction } from '../../plan/nodes.ts';
import { type Call, withReferences } from '../../runtime/call.ts';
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
import { andThen, Halt, whenSettled } from '../../runtime/halt.ts';
import { type Data, isRecord } from '../../values/records.ts';
import { remember } from '../../values/remember.ts';
import type { LinkedField } from './run-fields.ts';

/** Maps a model's fields into `target`, and gives that or a `Halt`. */
export type Fill = (source: Data, target: Data, depth: number, call: Call) => unknown;

export interface LinkedModel {
  readonly node: ModelNode;
  readonly fields: readonly LinkedField[];
  readonly fill: Fill;
  readonly unknownKeys: StepFunction | undefined;
  readonly linkModel: (node: ModelNode) => LinkedModel;
}

/** Stands for a result that `create` has yet to build. */
const UNBUILT = {};

function isReadable(node: ModelNode, source: unknown): source is Data {
  return node.readsArrays ? Array.isArray(source) : isRecord(source);
}

export function isMappedAlready(node: ModelNode, source: unknown): boolean {
  return !!node.forInstance && source instanceof node.model.target!;
}

/** Whether the node's own fields apply to the source. */
export function admits(node: ModelNode, source: unknown): boolean {
  return isReadable(node, source) && !isMappedAlready(node, source);
}

function newTarget({ target, model }: ModelNode): Data {
  if (typeof target === 'function') return construct(model);
  return (target === 'array' ? [] : {}) as Data;
}

function fillAndFinish(
  linked: LinkedModel,
  source: unknown,
  target: Data,
  depth: number,
  outer: Call,
): unknown {
  const { node, unknownKeys } = linked;
  if (!isReadable(node, source)) return invalidType(node.expected, source);
  const call = node.stages!.enter?.(source, outer) ?? outer;
  let result = linked.fill(source, target, depth, call);
  if (unknownKeys) {
    result = whenSettled(result, (filled) => {
      const failure = filled instanceof Halt ? filled : undefined;
      if (isFinal(failure, call)) return failure;
      return whenSettled(unknownKeys(source, depth, call, source, target), (found) =>
        found instanceof Halt ? combine(failure, found) : filled,
      );
    });
  }
  for (const stage of node.stages!.after) {
    result = andThen(result, (value) => stage(value, depth, call, source, target));
  }
  return result;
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
    source instanceof Halt ? source : fillAndFinish(linked, source, target, depth, inside);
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
  if (!isUsual && isMappedAlready(node, source)) {
    return runModel(
      linked.linkModel(node.forInstance!()),
      source,
      depth,
      withReferences(call),
      into,
    );
  }
  if (!isUsual && !isReadable(node, source)) return invalidType(node.expected, source);
  if (node.sharing) return runShared(linked, source as Data, depth, call, into);
  if (depth >= call.maxDepth) return tooDeep(call);
  const target = into ?? newTarget(node);
  if (node.stages) return runStages(linked, source as Data, target, depth + 1, call);
  return linked.fill(source as Data, target, depth + 1, call);
}
