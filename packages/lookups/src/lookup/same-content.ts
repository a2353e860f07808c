import { allFields, modelOfInstance, readProperty } from '@mapwright/core/describing';
import {
  type Data,
  isDate,
  isObject,
  isPlainObject,
  isUrl,
  remember,
} from '@mapwright/core/values';

/** What a copy of the object has too. Undefined for a class whose state may be hidden. */
function contentOf(object: Data): unknown[] | undefined {
  if (isDate(object)) return [object.getTime()];
  if (isUrl(object)) return [object.href];
  const isCollection = [Array, Map, Set, Uint8Array].some((kind) => object instanceof kind);
  if (isCollection) return [...(object as unknown as Iterable<unknown>)];
  const model = modelOfInstance(object);
  if (!model && !isPlainObject(object)) return undefined;
  const properties = Object.entries(object).sort(([one], [other]) => (one < other ? -1 : 1));
  // A model's fields may be private.
  const fields = model ? allFields(model).map((field) => readProperty(field, object)) : [];
  return [...properties.flat(), ...fields];
}

/** Whether one value could be a copy of the other, as `clone` and a field's `default` make them. */
export function hasSameContent(
  one: unknown,
  other: unknown,
  compared = new Map<object, Set<object>>(),
): boolean {
  if (Object.is(one, other)) return true;
  if (!isObject(one) || !isObject(other)) return false;
  if (Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  const partners = remember(compared, one, () => new Set());
  // A pair met again is part of a cycle, or has been found equal.
  if (partners.has(other)) return true;
  partners.add(other);
  const [ours, theirs] = [contentOf(one), contentOf(other)];
  if (!ours || ours.length !== theirs?.length) return false;
  return ours.every((item, at) => hasSameContent(item, theirs[at], compared));
}
