import { limitedTo, restrictionOf } from '../access/select-fields.ts';
import { DEFAULT_SOURCE, type ModelDefinition } from '../contracts/model.ts';
import type { ModelNode } from '../contracts/nodes.ts';
import type { Planner } from '../contracts/planning.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields } from '../model/fields.ts';
import { commonModel, counterpartIn, isSameModel, perPair } from '../model/relatives.ts';
import { type Data, isPlainObject } from '../values/records.ts';

// A source that has a model of its own may need another plan than the declared model's.

const readingFrom = /* @__PURE__ */ perPair((model, own): ModelDefinition => {
  const common = commonModel(model, own);
  const isRelated = !!common?.fields.length || !!model.mapping?.copied.size;
  return isRelated ? { ...model, readsFrom: { model: own, common } } : model;
});

/** Whether `own` restricts anything that `model` leaves open, or restricts otherwise. */
const isStricter = /* @__PURE__ */ perPair((model, own): boolean =>
  allFields(own).some((field) => {
    const declared = counterpartIn(model, field, field.options.source ?? DEFAULT_SOURCE);
    // A field of its own matters only where it lies inside a declared one.
    if (!declared)
      return (
        field.src.length > 1 && (['in', 'out'] as const).some((side) => restrictionOf(side, field))
      );
    return (['in', 'out'] as const).some(
      (side) => restrictionOf(side, field) !== restrictionOf(side, declared),
    );
  }),
);

/** A copy as its parent class would have lost what the subclass withholds, and so it stays a subclass. */
function planCopyOf(source: Data, model: ModelDefinition, planner: Planner): ModelNode {
  const own = ownModelOf(source);
  const keepsClass = own?.target && !own.mapping && isStricter(model, own);
  return planner.rootModel(keepsClass ? own : model);
}

export function planForSource(
  model: ModelDefinition,
  planner: Planner,
  forModel: ModelNode['forModel'],
): ModelNode['forSource'] {
  const { direction } = planner;
  if (direction === 'check' || model.readsFrom || (direction === 'out' && model.limitedBy))
    return undefined;
  const adapt = direction === 'in' ? readingFrom : limitedTo;
  return (source) => {
    const isInstance = !!model.target && source instanceof model.target;
    if (direction === 'in' && isInstance) return planCopyOf(source, model, planner.facing('copy'));
    const own = ownModelOf(source);
    if (!own || isSameModel(own, model)) return undefined;
    if (direction === 'copy') {
      const isRelative = (isInstance && !own.mapping) || !!commonModel(model, own);
      return isRelative && isStricter(model, own) ? planner.rootModel(own) : undefined;
    }
    // A plain result is a source like any other, and its keys are all that counts.
    if (direction === 'in' && isPlainObject(source)) return undefined;
    const adapted = adapt(model, own);
    return adapted === model ? undefined : forModel(adapted);
  };
}
