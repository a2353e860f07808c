import { denseItemsOf, isCollection } from '../values/lists.ts';
import { failureFrom } from './callbacks.ts';
import { fail } from './failures.ts';
import type { Halt } from './halt.ts';

/** An iterable may have no end. */
const MAX_ITEMS = 10_000_000;

/** All that an iterable gives. It is users' code: an ORM's collection throws unless it is loaded. */
export function drain(iterable: Iterable<unknown>): unknown[] | Halt {
  if (Array.isArray(iterable)) return iterable as unknown[];
  const items: unknown[] = [];
  try {
    for (const item of iterable) {
      if (items.push(item) > MAX_ITEMS)
        return fail('too_large', `has more than ${MAX_ITEMS} items`, { max: MAX_ITEMS });
    }
    return items;
  } catch (error) {
    return failureFrom(error, 'reading of its items');
  }
}

/** The items of anything that is a list, or undefined for what is none. */
export function itemsOf(value: unknown): unknown[] | Halt | undefined {
  return isCollection(value) ? drain(value) : denseItemsOf(value);
}
