import { isBlank, isPlainObject, kindOf } from '@mapwright/core/values';
import { emptyShape, type ObjectShape, type Shape } from './shape.ts';
import { kindOfText } from './text-kind.ts';

/** Well inside the depth to which `map` and `toMap` go by default. */
const MAX_DEPTH = 100;

interface Sample {
  readonly number: number;
  readonly isText: boolean;
}

function observeFields(object: ObjectShape, value: object, depth: number, sample: Sample): void {
  object.count++;
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue;
    let field = object.fields.get(key);
    if (!field) object.fields.set(key, (field = emptyShape()));
    if (!(sample.isText && isBlank(item))) observeValue(field, item, depth + 1, sample);
  }
}

function observeValue(shape: Shape, value: unknown, depth: number, sample: Sample): void {
  if (depth > MAX_DEPTH)
    throw new RangeError(`Sample ${sample.number} is nested more than ${MAX_DEPTH} levels deep.`);
  shape.count++;
  if (value == null) shape.hasNull = true;
  else if (typeof value === 'string') shape.texts.add(kindOfText(value, sample.isText));
  else if (typeof value === 'boolean') shape.scalars.add('boolean');
  else if (Number.isFinite(value)) shape.scalars.add('number');
  else if (Array.isArray(value)) {
    shape.items ??= emptyShape();
    for (const item of value) observeValue(shape.items, item, depth + 1, sample);
  } else if (isPlainObject(value)) {
    observeFields((shape.object ??= { count: 0, fields: new Map() }), value, depth, sample);
  } else shape.scalars.add('other');
}

/** Lays the samples over each other, as a tree of what was seen at each place. */
export function observe(samples: readonly unknown[], isText: boolean): ObjectShape {
  if (samples.length === 0) throw new RangeError('There are no samples to make classes from.');
  const root: ObjectShape = { count: 0, fields: new Map() };
  for (const [index, sample] of samples.entries()) {
    if (!isPlainObject(sample))
      throw new RangeError(`Sample ${index + 1} must be an object, got ${kindOf(sample)}.`);
    observeFields(root, sample, 0, { number: index + 1, isText });
  }
  if (root.fields.size === 0) throw new RangeError('The samples have no keys to make fields from.');
  return root;
}
