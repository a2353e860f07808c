import { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { CONTAINER_STEPS } from '../limits/costs.ts';
import { type Container, isContainer } from '../paths/read-own.ts';

/**
 * Forty statements can share an object a million million times, or put it inside itself. This
 * finds both without writing the result out, and blames the line that shared the object.
 */
export function checkSharing(
  state: Container,
  shared: ReadonlyMap<object, number>,
  budget: Budget,
): void {
  const sizes = new Map<object, number | 'open'>();

  function sizeOf(value: unknown, outer: Place, depth: number): number {
    if (!isContainer(value)) return 1;
    const line = shared.get(value);
    const place = line === undefined ? outer : Place.line(line);
    const known = sizes.get(value);
    if (known === 'open') return place.fail('this statement shares an object that contains itself');
    if (known !== undefined) return known;
    budget.checkDepth(depth, place);
    const items = Array.isArray(value) ? value : Object.values(value);
    // Custom instructions can share objects unseen.
    if (line === undefined) budget.spend(1, place);
    else sizes.set(value, 'open');
    let size = CONTAINER_STEPS;
    for (const item of items) size += sizeOf(item, place, depth + 1);
    budget.checkSteps(size, 'steps to write the result out', place);
    if (line !== undefined) sizes.set(value, size);
    return size;
  }

  if (shared.size > 0) sizeOf(state, Place.root(), 1);
}
