import { clone, map, patch, toMap } from '@mapwright/core';
import { type Data, isRecord } from '@mapwright/core/internal';
import { TransformationType } from 'class-transformer';
import { addTag, type Choose, chooseByClass, chooseByTag } from './discriminators.ts';
import type { Class, KeyRule } from './key-rules.ts';
import { nativeOptions } from './native-models.ts';
import type { Slot, Walk } from './walk.ts';

/** What differs between plain to class, class to plain, and class to class. */
export interface Direction {
  readonly type: TransformationType;
  readonly buildsInstances: boolean;
  readonly choose: Choose;
  readonly read: (input: Data, key: string) => unknown;
  /** The value for the result, from the one that was read. */
  readonly convert: (walk: Walk, rule: KeyRule, slot: Slot, input: Data, result: Data) => unknown;
  /** Hands one of Mapwright's own models to Mapwright. */
  readonly native: (value: unknown, model: Class, existing: unknown, walk: Walk) => unknown;
}

/** An instance's methods are called, and stand for what they return. */
function readFromInstance(input: Data, key: string): unknown {
  if (input instanceof Map) return input.get(key);
  const value = input[key];
  return typeof value === 'function' ? value.call(input) : value;
}

const convertThenTransform: Direction['convert'] = (walk, rule, slot, input, result) => {
  if (slot.value === undefined && walk.options.exposeDefaultValues) return result[rule.resultKey];
  return walk.transform(rule, walk.value(slot.value, slot), input);
};

/** Transforms get the property itself: for a method, the function. If they leave it, its result is used. */
const transformThenConvert: Direction['convert'] = (walk, rule, slot, input) => {
  if (rule.transforms.length === 0) return walk.value(slot.value, slot);
  const isReadAsItIs = !(input instanceof Map) && typeof input[rule.key] !== 'function';
  const property = isReadAsItIs ? slot.value : input[rule.key];
  const transformed = walk.transform(rule, property, input);
  return walk.value(transformed === property ? slot.value : transformed, slot);
};

export const PLAIN_TO_CLASS: Direction = {
  type: TransformationType.PLAIN_TO_CLASS,
  buildsInstances: true,
  choose: chooseByTag,
  read: (input, key) => input[key],
  convert: convertThenTransform,
  native: (value, model, existing, { options }) =>
    existing instanceof model
      ? patch(existing, value, nativeOptions(options))
      : map(value, model, nativeOptions(options)),
};

export const CLASS_TO_CLASS: Direction = {
  type: TransformationType.CLASS_TO_CLASS,
  buildsInstances: true,
  choose: chooseByClass,
  read: readFromInstance,
  convert: convertThenTransform,
  native: (value, _model, existing) =>
    isRecord(existing) ? Object.assign(existing, clone(value)) : clone(value),
};

export const CLASS_TO_PLAIN: Direction = {
  type: TransformationType.CLASS_TO_PLAIN,
  buildsInstances: false,
  choose: addTag,
  read: readFromInstance,
  convert: transformThenConvert,
  native(value, model, existing, { options }) {
    const output = toMap(value, { ...nativeOptions(options), as: model }) as Data;
    return isRecord(existing) ? Object.assign(existing, output) : output;
  },
};
