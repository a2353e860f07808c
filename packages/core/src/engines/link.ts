import type { Converter, ModelNode, PlanNode } from '../contracts/nodes.ts';
import { remember } from '../values/remember.ts';
import { compileModel } from './codegen/compile-model.ts';
import { canGenerateCode } from './codegen/evaluate.ts';
import { linkField, runFields } from './interpreter/run-fields.ts';
import { listConverter } from './interpreter/run-list.ts';
import { type LinkedModel, modelInterpreter, runModel } from './interpreter/run-model.ts';

interface Program extends LinkedModel {
  readonly convert: Converter;
}

const programs = new WeakMap<ModelNode, Program>();
const others = new WeakMap<PlanNode, Converter>();
const beingLinked = new Set<ModelNode>();

/** Past this, linking goes on when the model is first met, so a long chain cannot fill the stack. */
const MAX_EAGER_DEPTH = 16;

function createProgram(node: ModelNode): Program {
  const fields = node.fields.map((field) => linkField(field, link));
  const interpreted: LinkedModel = {
    node,
    fields,
    fill: (source, target, depth, call) =>
      runFields(fields, 0, undefined, source, target, depth, call),
    unknownKeys: node.stages?.unknownKeys?.(link),
    last: node.stages?.last && link(node.stages.last),
    linkModel,
  };
  if (!canGenerateCode()) return { ...interpreted, convert: modelInterpreter(interpreted) };
  // Generated code handles good input, and hands the rest of anything else to the field table.
  const compiled: Program = {
    ...interpreted,
    convert: (source, depth, call) => runModel(compiled, source, depth, call),
    ...compileModel(interpreted, link),
  };
  return compiled;
}

export function linkModel(node: ModelNode): Program {
  return remember(programs, node, () => {
    beingLinked.add(node);
    try {
      return createProgram(node);
    } finally {
      beingLinked.delete(node);
    }
  });
}

function modelConverter(node: ModelNode): Converter {
  const mustWait =
    !programs.has(node) && (beingLinked.has(node) || beingLinked.size >= MAX_EAGER_DEPTH);
  if (!mustWait) return linkModel(node).convert;
  let convert: Converter | undefined;
  return (source, depth, call) => (convert ??= linkModel(node).convert)(source, depth, call);
}

/** The code for a node: generated where that is allowed, and interpreted otherwise. */
export function link(node: PlanNode): Converter {
  switch (node.kind) {
    case 'scalar':
      return node.convert;
    case 'list':
      return remember(others, node, () => listConverter(node, link(node.item)));
    case 'composite':
      return remember(others, node, () => node.build(link));
    case 'model':
      return modelConverter(node);
  }
}
