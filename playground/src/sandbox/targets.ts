import {
  allFields,
  describeType,
  modelOfClass,
  modelOfType,
  modelsIn,
  sourcePathsOf,
} from '@mapwright/core/describing';
import { type Data, isObject } from '@mapwright/core/values';

/** A function is never taken for a lazy type, since finding out would call it. */
function isTarget(value: unknown): boolean {
  if (typeof value === 'function') return !!value.prototype && !!modelOfClass(value);
  return isObject(value) && !Array.isArray(value) && modelsIn(value).length > 0;
}

/** The names of the models, and of the types that are made of models, such as a `oneOf`. */
export function targetsIn(declared: Data): string[] {
  return Object.keys(declared).filter((name) => isTarget(declared[name]));
}

/** An array is a list of records, unless the type itself reads one: a collection, or a row. */
export function isListOfRecords(input: unknown, type: unknown): input is unknown[] {
  if (!Array.isArray(input)) return false;
  const model = modelOfType(type);
  if (!model) return describeType(type).kind === 'union';
  const paths = allFields(model).flatMap(sourcePathsOf);
  return !paths.every(([first]) => typeof first === 'number') || input.every(Array.isArray);
}
