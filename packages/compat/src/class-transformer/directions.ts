import { clone, map, patch, toMap } from '@mapwright/core';
import { writtenOutputs } from '@mapwright/core/running';
import { type Data, isObject, isRecord } from '@mapwright/core/values';
import type { TransformationType } from 'class-transformer';
import { mappedForDtos } from '../adoption.ts';
import { addTag, type Choose, chooseByClass, chooseByTag } from './discriminators.ts';
import type { Class, KeyRule } from './key-rules.ts';
import type { Slot } from './slots.ts';
import { TO_CLASS, TO_COPY, TO_PLAIN } from './transformation-types.ts';
import type { Walk } from './walk.ts';

/** What differs between plain to class, class to plain, and class to class. */
export interface Direction {
  readonly type: TransformationType;
  readonly buildsInstances: boolean;
  readonly choose: Choose;
  /** The input is an instance: its methods stand for what they return, and a Map's keys for its entries. */
  readonly callsMethods: boolean;
  /** The value for the result, from the one that was read. */
  readonly convert: (walk: Walk, rule: KeyRule, slot: Slot, input: Data, result: Data) => unknown;
  /** Hands one of Mapwright's own models to Mapwright. */
  readonly native: (value: unknown, model: Class, existing: unknown, walk: Walk) => unknown;
}

/** What `convert` gives for a key that is stored once the models in its value are mapped. */
export const DEFERRED = Symbol('deferred');

const convertThenTransform: Direction['convert'] = (walk, rule, slot, input, result) => {
  if (slot.value === undefined && walk.options.exposeDefaultValues) return result[rule.resultKey];
  const { deferred } = walk;
  const first = deferred?.count;
  const value = walk.value(slot.value, slot);
  if (deferred?.count === first) return walk.transform(rule, value, input);
  deferred!.noteStep(first!, rule);
  deferred!.later(first!, value, (mapped, isWhole) =>
    walk.storeValue(rule, isWhole ? walk.transform(rule, mapped, input) : mapped, result),
  );
  return DEFERRED;
};

/** Transforms get the property itself: for a method, the function. If they leave it, its result is used. */
const transformThenConvert: Direction['convert'] = (walk, rule, slot, input) => {
  if (rule.transforms.length === 0) return walk.value(slot.value, slot);
  const property = slot.isIndirect ? input[rule.key] : slot.value;
  const transformed = walk.transform(rule, property, input);
  return walk.value(transformed === property ? slot.value : transformed, slot);
};

export const PLAIN_TO_CLASS: Direction = {
  type: TO_CLASS,
  buildsInstances: true,
  choose: chooseByTag,
  callsMethods: false,
  convert: convertThenTransform,
  native(value, model, existing, { modelOptions, deferred }) {
    if (existing instanceof model) return patch(existing, value, modelOptions);
    if (deferred) return deferred.add(value, model);
    const instance = map(value, model, modelOptions);
    if (isObject(instance)) mappedForDtos.add(instance);
    return instance;
  },
};

export const CLASS_TO_CLASS: Direction = {
  type: TO_COPY,
  buildsInstances: true,
  choose: chooseByClass,
  callsMethods: true,
  convert: convertThenTransform,
  native: (value, _model, existing) =>
    isRecord(existing) ? Object.assign(existing, clone(value)) : clone(value),
};

export const CLASS_TO_PLAIN: Direction = {
  type: TO_PLAIN,
  buildsInstances: false,
  choose: addTag,
  callsMethods: true,
  convert: transformThenConvert,
  native(value, model, existing, { modelOptions, writeModel }) {
    if (writtenOutputs.has(value as object)) return value;
    if (writeModel) return writeModel(value, model);
    const output = toMap(value, { ...modelOptions, as: model }) as Data;
    return isRecord(existing) ? Object.assign(existing, output) : output;
  },
};
