import { isMap, isOfBuiltInClass, isSet } from './built-ins.ts';
import { isCollection } from './lists.ts';
import { type Data, isObject } from './records.ts';

interface Replaceable {
  set(items: unknown[]): unknown;
}

function isReplaceable(value: unknown): value is Replaceable {
  const { set } = value as Data;
  return (
    isCollection(value) &&
    !ArrayBuffer.isView(value) &&
    typeof set === 'function' &&
    set.length === 1
  );
}

/** A collection that an ORM or a state library watches, and would lose sight of if it were replaced. */
export function isWatchedCollection(value: unknown): value is Iterable<unknown> {
  if (!isObject(value)) return false;
  if (Array.isArray(value)) return Object.getOwnPropertySymbols(value).length > 0;
  return isMap(value) || isSet(value) ? !isOfBuiltInClass(value) : isReplaceable(value);
}

/** Whether `content` is the plain kind of what `collection` is. */
export function canRefill(collection: unknown, content: unknown): content is Iterable<unknown> {
  if (isMap(collection)) return isMap(content) && typeof collection.clear === 'function';
  if (isSet(collection)) return isSet(content) && typeof collection.clear === 'function';
  return Array.isArray(content);
}

/** Gives a collection other items, or a Map other entries, through its own methods. */
export function refill(collection: unknown, content: readonly unknown[]): void {
  if (isMap(collection)) {
    collection.clear();
    for (const [key, item] of content as [unknown, unknown][]) collection.set(key, item);
  } else if (isSet(collection)) {
    collection.clear();
    for (const item of content) collection.add(item);
  } else if (Array.isArray(collection)) {
    collection.length = 0;
    for (const item of content) collection.push(item);
  } else {
    (collection as Replaceable).set([...content]);
  }
}
