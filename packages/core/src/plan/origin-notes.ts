import { hasRestrictions } from '../access/select-fields.ts';
import type { Variant } from '../contracts/call.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { StepFunction } from '../contracts/nodes.ts';
import type { Outline } from '../contracts/planning.ts';
import { mappedBy } from '../model/origins.ts';
import { isRecord } from '../values/records.ts';
import { bookkeeping } from './bookkeeping.ts';

/** Has the results that no class speaks for remember their model, if it has anything to withhold. */
export function notingOrigin(outline: Outline, model: ModelDefinition, variant: Variant): Outline {
  const isWithoutClass = !!model.mapping || variant.isPlain;
  const [first] = outline.fields;
  if (!first || !isWithoutClass || !hasRestrictions(model, 'out')) return outline;
  const { limitedBy: _limitedBy, readsFrom: _readsFrom, ...bare } = model;
  const origin = model.limitedBy || model.readsFrom ? bare : model;
  const noting = bookkeeping(first.field, (target) => mappedBy.set(target, origin));
  // `create` and `MAPPED` may give another object.
  const notingLast: StepFunction = (result) => {
    if (isRecord(result)) mappedBy.set(result, origin);
    return result;
  };
  const after = outline.after.some(Boolean) ? [...outline.after, notingLast] : outline.after;
  return { ...outline, fields: [...outline.fields, noting], after };
}
