import type { Halt } from '../issues/halt.ts';
import { boundedItems, denseItemsOf, isCollection, MAX_ITEMS } from '../values/lists.ts';
import { failureFrom } from './callbacks.ts';
import { fail } from './failures.ts';

/** All that an iterable gives. It is users' code: an ORM's collection throws unless it is loaded. */
export function drain(iterable: Iterable<unknown>): unknown[] | Halt {
  if (Array.isArray(iterable)) return iterable as unknown[];
  try {
    return (
      boundedItems(iterable) ??
      fail('too_large', `has more than ${MAX_ITEMS} items`, { max: MAX_ITEMS })
    );
  } catch (error) {
    return failureFrom(error, 'reading of its items');
  }
}

/** The items of anything that is a list, or undefined for what is none. */
export function itemsOf(value: unknown): unknown[] | Halt | undefined {
  return isCollection(value) ? drain(value) : denseItemsOf(value);
}
