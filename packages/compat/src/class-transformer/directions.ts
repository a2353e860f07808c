import { clone, map, patch, toMap } from '@mapwright/core';
import { type Data, isRecord } from '@mapwright/core/values';
import type { TransformationType } from 'class-transformer';
import { addTag, type Choose, chooseByClass, chooseByTag } from './discriminators.ts';
import type { Class, KeyRule } from './key-rules.ts';
import { nativeOptions } from './native-models.ts';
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

const convertThenTransform: Direction['convert'] = (walk, rule, slot, input, result) => {
  if (slot.value === undefined && walk.options.exposeDefaultValues) return result[rule.resultKey];
  return walk.transform(rule, walk.value(slot.value, slot), input);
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
  native: (value, model, existing, { options }) =>
    existing instanceof model
      ? patch(existing, value, nativeOptions(options))
      : map(value, model, nativeOptions(options)),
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
  native(value, model, existing, { options }) {
    const output = toMap(value, { ...nativeOptions(options), as: model }) as Data;
    return isRecord(existing) ? Object.assign(existing, output) : output;
  },
};
