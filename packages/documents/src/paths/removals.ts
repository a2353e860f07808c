import type { Data } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { type Container, indexFrom, type Key } from './read-own.ts';

/** Takes values out of a copy of our own. Arrays close up only at the end, so that positions hold until then. */
export class Removals {
  private readonly arrays = new Set<unknown[]>();

  remove(parent: Container, key: Key): void {
    if (Array.isArray(parent)) {
      if (indexFrom(key) === undefined) return;
      this.arrays.add(parent);
    }
    delete (parent as Data)[key];
  }

  closeUp(budget: Budget, place: Place): void {
    for (const array of this.arrays) {
      budget.spend(array.length, place);
      let length = 0;
      // This passes over the holes.
      array.forEach((item) => (array[length++] = item));
      array.length = length;
    }
  }
}
