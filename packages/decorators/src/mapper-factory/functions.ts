import { clone } from '@mapwright/core';
import { allFields, type Field, modelOfInstance, readProperty } from '@mapwright/core/describing';
import { type Data, isFreeForData, isRecord, kindOf } from '@mapwright/core/values';

export function storedFields(instance: object): Field[] {
  const model = modelOfInstance(instance);
  return model ? allFields(model).filter(({ isComputed }) => !isComputed) : [];
}

/**
 * Fills an instance from an object that has its property names already, and returns it. Nothing is
 * renamed, converted or checked, so use `map` or `patch` for data from outside.
 */
export function objToModel<Instance extends object>(instance: Instance, values: object): Instance {
  if (!isRecord(values))
    throw new TypeError(`Expected an object with the model's properties, got ${kindOf(values)}.`);
  const target = instance as Data;
  const fields = storedFields(instance);
  const keepsOthers = modelOfInstance(instance)?.options.unknownKeys === 'keep';
  for (const field of fields) {
    const value = readProperty(field, values);
    if (value === undefined || (!field.hasSetter && !isFreeForData(target, field.key))) continue;
    if (field.access) field.access.set!(instance, value);
    else target[field.key] = value;
  }
  for (const [key, value] of keepsOthers ? Object.entries(values) : []) {
    if (value !== undefined && isFreeForData(target, key)) target[key] = value;
  }
  return instance;
}

/** A new instance from an object that has its property names already. See `objToModel`. */
export function toModel<Instance extends object>(
  values: object,
  model: new () => Instance,
): Instance {
  return objToModel(new model(), values);
}

/** `clone`, as mapper-factory spells it. */
export function copy<Instance>(instance: Instance): Instance {
  return clone(instance);
}
