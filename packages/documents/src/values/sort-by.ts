import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { stepsToRead } from '../limits/costs.ts';
import { compareValues } from './order.ts';

const STEPS_PER_COMPARISON = 2;

/** A sorted copy, paid for by the comparison. Equal items keep their order, and missing keys come last. */
export function sortBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => unknown,
  isDescending: boolean,
  budget: Budget,
  place: Place,
): Item[] {
  budget.spend(items.length + 4, place);
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort(({ key: first }, { key: second }) => {
      budget.spend(STEPS_PER_COMPARISON + Math.min(stepsToRead(first), stepsToRead(second)), place);
      const isReversed = isDescending && first != null && second != null;
      return isReversed ? compareValues(second, first) : compareValues(first, second);
    })
    .map(({ item }) => item);
}
