import { isBytes, isMap, tagOf } from './built-ins.ts';
import { isIterable, isPlainObject } from './records.ts';

/** These iterate, but over entries or characters. */
const NO_LIST = /^(FormData|URLSearchParams|Headers|String)$/;
export const INDEX = /^(0|[1-9]\d*)$/;

/** An array, a Set, an ORM's collection, or anything else that gives items one by one. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return isIterable(value) && !isMap(value) && !isBytes(value) && !NO_LIST.test(tagOf(value));
}

/** An iterable may have no end. */
export const MAX_ITEMS = 10_000_000;

/** All that an iterable gives, or undefined if that is too much. */
export function boundedItems(iterable: Iterable<unknown>): unknown[] | undefined {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > MAX_ITEMS) return undefined;
  return items;
}

/** A list that has become an object, as query parsers make of a long one. It may have gaps. */
export function isObjectOfIndexes(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  let hasIndex = false;
  // Indexes come first, so nearly every record is told by its first key.
  for (const key in value) {
    if (!INDEX.test(key)) return hasIndex && key === 'length' && Object.keys(value).at(-1) === key;
    hasIndex = true;
  }
  return hasIndex;
}

/** The items of an object whose indexes run from 0 without a gap. */
export function denseItemsOf(value: unknown): unknown[] | undefined {
  if (!isObjectOfIndexes(value)) return undefined;
  const { length, ...indexed } = value as Record<string, unknown>;
  const items = Object.values(indexed);
  const isDense = items.every((_item, at) => Object.hasOwn(indexed, at));
  return isDense && (length ?? items.length) === items.length ? items : undefined;
}
