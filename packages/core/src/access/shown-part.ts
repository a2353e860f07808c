import type { Side, Variant } from '../contracts/call.ts';
import type { Field, ModelDefinition } from '../contracts/model.ts';
import { ownModelOf } from '../model/class-models.ts';
import { allFields, fieldsFor } from '../model/fields.ts';
import { type Data, isPlainObject } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { type Place, withoutPlaces } from './places.ts';
import { isSelected } from './select-fields.ts';
import { withheldWithin } from './withheld-places.ts';

const known = new WeakMap<Variant, WeakMap<ModelDefinition, Place[]>>();

function listPlaces(model: ModelDefinition, variant: Variant): Place[] {
  const ofSource = fieldsFor(model, variant.source);
  const ofOthers = allFields(model).filter(({ key }) => !ofSource.some((each) => each.key === key));
  const within = withheldWithin(model, 'out', variant);
  const placesOf = (field: Field): Place[] => {
    const path = field.place ?? [field.key];
    if (isSelected(field, 'out', variant))
      return within(field).map((place) => ({ ...place, path: [...path, ...place.path] }));
    // `_name` is where an accessor's value usually is.
    return field.hasGetter || field.hasSetter
      ? [{ path }, { path: [`_${field.key}`] }]
      : [{ path }];
  };
  return [...ofSource, ...ofOthers].flatMap(placesOf);
}

/** Where a value of the model holds what the call may not see, in property names. */
export function hiddenPlaces(model: ModelDefinition, variant: Variant): readonly Place[] {
  const byModel = remember(known, variant, () => new WeakMap<ModelDefinition, Place[]>());
  return remember(byModel, model, () => listPlaces(model, variant));
}

/** The undeclared properties of `value` that look like the store behind the model's withheld accessors. */
export function storesIn(
  value: Data,
  model: ModelDefinition,
  side: Side,
  variant: Variant,
): Place[] {
  const fields = fieldsFor(model, variant.source);
  const stored = fields.filter((field) => field.hasSetter && !isSelected(field, side, variant));
  if (stored.length === 0) return [];
  const isStore = (item: unknown): boolean =>
    isPlainObject(item) && stored.some(({ key }) => Object.hasOwn(item, key));
  return Object.keys(value)
    .filter((key) => isStore(value[key]) && !fields.some((field) => field.key === key))
    .map((key) => ({ path: [key] }));
}

/** An object as whatever goes by its keys may see it: without what its own model withholds. */
export function shownPart(value: Data, variant: Variant): Data {
  const model = ownModelOf(value);
  if (!model) return value;
  const places = [...hiddenPlaces(model, variant), ...storesIn(value, model, 'out', variant)];
  return withoutPlaces(value, places) as Data;
}
