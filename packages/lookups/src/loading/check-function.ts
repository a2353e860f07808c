import { kindOf } from '@mapwright/core/values';

export function checkFunction(place: string, given: unknown): void {
  if (typeof given !== 'function')
    throw new TypeError(`${place}: expected a function, got ${kindOf(given)}.`);
}
