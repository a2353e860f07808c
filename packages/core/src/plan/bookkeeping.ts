import type { Field } from '../model/fields.ts';
import type { Call } from '../runtime/call.ts';
import type { Data } from '../values/records.ts';
import type { FieldPlan } from './nodes.ts';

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
