import { mergeShapes, objectOf, type ObjectShape, type Shape } from './shape.ts';
import { classAt, typeOf } from './value-type.ts';

/** Nobody names a field like this. */
const DATA_KEYS = [
  /^-?\d+([-./:T ]\d+)*Z?$/, // numbers, versions, dates and addresses
  /^\d{4}-?[QW]\d+$/,
  /^(?=.*\d)[\da-f-]{12,}$/i, // UUIDs and hashes
  /^[^\s@]+@[^\s@]+$/,
  /^(\w+:\/)?\/\S*$/, // URLs and paths
];

/** Such as `u1` and `SKU-204`, but also `line1`. */
const NUMBERED = /^[a-z]+[-_:]?[a-z]*\d[a-z\d]*$/i;
const LOCALE = /^[a-z]{2}([-_][A-Z]{2})?$/;

function areCodes(keys: readonly string[]): boolean {
  if (keys.every((key) => /^[A-Z]{3}$/.test(key))) {
    const currencies = Intl.supportedValuesOf('currency');
    return keys.every((key) => currencies.includes(key));
  }
  const isLocale = (key: string): boolean =>
    LOCALE.test(key) && Intl.DateTimeFormat.supportedLocalesOf(key.replace('_', '-')).length > 0;
  // `id` and `to` are languages too.
  return keys.every((key) => isLocale(key) && key !== 'id' && key !== 'to');
}

function haveOneKind(values: readonly Shape[]): boolean {
  const kinds = new Set(values.map((shape) => typeOf(shape).kind));
  kinds.delete('unseen');
  return kinds.size === 1 && !kinds.has('unknown');
}

/** Whether the values are all objects, with a key in common. */
function areSiblings(values: readonly Shape[]): boolean {
  const objects = values.map(classAt);
  const keys = [...(objects[0]?.fields.keys() ?? [])];
  const shared = keys.filter((key) => objects.every((object) => object?.fields.has(key)));
  return shared.length * 2 > keys.length;
}

function isKeyedByData({ count, fields }: ObjectShape): boolean {
  const keys = [...fields.keys()];
  const values = [...fields.values()];
  if (keys.every((key) => DATA_KEYS.some((pattern) => pattern.test(key)))) return true;
  if (keys.length < 2 || !haveOneKind(values)) return false;
  const holdsSiblings = areSiblings(values);
  if (!holdsSiblings && values.some(classAt)) return false;
  const isId = (key: string): boolean =>
    NUMBERED.test(key) && (holdsSiblings || /\d\D*\d\D*\d/.test(key));
  if (keys.every(isId) || areCodes(keys)) return true;
  // Fields come back from object to object. Data mostly does not.
  const usesOfKey = values.reduce((sum, shape) => sum + shape.count, 0) / keys.length;
  if (count >= 3 && keys.length >= 6 && usesOfKey <= Math.max(1.25, count / 10)) return true;
  return keys.length >= (holdsSiblings ? 10 : 200);
}

function visit(shape: Shape): void {
  const object = objectOf(shape);
  if (object && isKeyedByData(object)) {
    shape.entries = mergeShapes(object.fields.values());
    shape.object = undefined;
  } else if (object) findRecords(object);
  if (shape.items) visit(shape.items);
  if (shape.entries) visit(shape.entries);
}

/** Turns the objects below `parent` whose keys are data, such as ids or days, into records. */
export function findRecords(parent: ObjectShape): void {
  for (const field of parent.fields.values()) visit(field);
}
