import type { FieldPlan, ModelNode } from '../contracts/nodes.ts';
import { buildModel } from '../model/build-model.ts';
import { emptyDeclarations } from '../model/declarations.ts';
import { allFields } from '../model/fields.ts';
import { createCall } from '../runtime/call.ts';
import type { Data } from '../values/records.ts';
import { linkModel } from './link.ts';

/** A field whose front end chooses its steps. None of them may fail with an issue, or wait. */
export interface PlannedField extends Pick<FieldPlan, 'read' | 'steps' | 'write'> {
  readonly property: string;
}

/** Runs fields from `source` into `target`. Their steps find `context` in the call. */
export type FillFields = (source: Data, target: Data, context?: unknown) => void;

const NO_CONTEXT = /* @__PURE__ */ createCall({});

/** The code for fields that follow another library's rules, on whichever engine is running. */
export function linkFields(name: string, planned: readonly PlannedField[]): FillFields {
  const declared = planned.map(({ property }) => ({ property, options: {} }));
  const model = buildModel(name, undefined, [{ ...emptyDeclarations(), fields: declared }], []);
  const byProperty = new Map(allFields(model).map((field) => [field.property, field]));
  const node: ModelNode = {
    kind: 'model',
    expected: 'object',
    model,
    usualClass: Object,
    readsForms: false,
    readsArrays: false,
    target: 'object',
    fields: planned.map(({ property, read, steps, write }) => ({
      field: byProperty.get(property)!,
      read,
      steps,
      write,
      locate: (inner) => inner,
    })),
    // With stages, the engines leave the test of the source and the new target to their caller.
    stages: { after: [] },
    shape: undefined,
    forSource: undefined,
    forModel: () => node,
    sharing: undefined,
  };
  const { fill } = linkModel(node);
  return (source, target, context) => {
    fill(source, target, 0, context === undefined ? NO_CONTEXT : createCall({ context }));
  };
}
