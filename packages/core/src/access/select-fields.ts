import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition, Relative } from '../contracts/model.ts';
import { loneModelAt } from '../model/class-models.ts';
import { allFields, fieldsFor } from '../model/fields.ts';
import { commonModel, counterpartIn, isSameModel, perPair } from '../model/relatives.ts';
import { groupsOn, restrictionOn } from '../model/restrictions.ts';
import { namesAGroup } from '../model/variant.ts';

/** Whether a field's own restrictions let a call read it from a source, or write it to an output. */
export function isSelected(field: Field, side: Side, variant: Variant): boolean {
  const { since = -Infinity, until = Infinity } = field.options;
  const { version } = variant;
  return (
    (field.only ?? side) === side &&
    namesAGroup(variant, groupsOn(side, field.options)) &&
    (version === undefined || (since <= version && version < until))
  );
}

export function restrictionOf(side: Side, field: Field | undefined): string {
  return field ? restrictionOn(side, { ...field.options, only: field.only }) : '';
}

/** Whether any call may be refused one of a model's fields on that side. */
export function hasRestrictions(model: ModelDefinition, side: Side): boolean {
  return allFields(model).some((field) => restrictionOf(side, field));
}

/**
 * Whether `model` withholds a property by a restriction that it did not get from `common`. One that
 * it did get is for each relative to keep or to lift.
 */
export function withholdsByItself(
  { model, common }: Relative,
  field: Field,
  side: Side,
  variant: Variant,
): boolean {
  const own = counterpartIn(model, field, variant.source);
  if (!own || isSelected(own, side, variant)) return false;
  return (
    restrictionOf(side, own) !== restrictionOf(side, counterpartIn(common, field, variant.source))
  );
}

function isOfTarget({ target }: ModelDefinition, own: ModelDefinition): boolean {
  return !!target && own.target?.prototype instanceof target;
}

export function isAllowed(
  field: Field,
  model: ModelDefinition,
  side: Side,
  variant: Variant,
): boolean {
  const { limitedBy } = model;
  if (!isSelected(field, side, variant)) return false;
  if (!limitedBy) return true;
  // What a model declares on its own has nothing to do with a relative's property of that name.
  const isShared =
    isOfTarget(model, limitedBy.model) || counterpartIn(limitedBy.common, field, variant.source);
  return !(isShared && withholdsByItself(limitedBy, field, side, variant));
}

/** The fields that a call may read from a source, or write to an output. */
export function selectFields(model: ModelDefinition, side: Side, variant: Variant): Field[] {
  return fieldsFor(model, variant.source).filter((field) => isAllowed(field, model, side, variant));
}

/** The model by which a value of the model `own` is written or patched where `model` is declared. */
export const limitedTo = /* @__PURE__ */ perPair((model, own): ModelDefinition => {
  if (isSameModel(model, own)) return model;
  const common = commonModel(model, own);
  if (!common && !isOfTarget(model, own)) return model;
  return {
    ...model,
    limitedBy: { model: own, common: common ?? loneModelAt(model.target!.prototype) },
  };
});
