import { counted } from '@mapwright/core/mistakes';
import type { Place } from '../errors/place.ts';

export type Arity = readonly [least: number, most: number];

export function checkArgumentCount(
  name: string,
  [least, most]: Arity,
  count: number,
  place: Place,
): void {
  if (count >= least && count <= most) return;
  const range = most === Infinity ? `at least ${least}` : `${least} to ${counted(most)}`;
  const isOne = least === 1 && (most === 1 || most === Infinity);
  place.fail(
    `${name} takes ${least === most ? least : range} argument${isOne ? '' : 's'}, got ${count}`,
  );
}
