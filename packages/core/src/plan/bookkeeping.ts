import type { Call } from '../contracts/call.ts';
import type { Field } from '../contracts/model.ts';
import type { FieldPlan } from '../contracts/nodes.ts';
import type { Data } from '../values/records.ts';

/** Work that runs among a model's fields, which spares the model the stages around them. */
export function bookkeeping(
  field: Field,
  write: (target: Data, source: unknown, call: Call) => void,
): FieldPlan {
  return {
    field,
    isBookkeeping: true,
    read: { kind: 'path', path: [] },
    steps: [],
    write: { kind: 'custom', write },
    locate: (inner) => inner,
  };
}
