import type { Data } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { mergeInto } from '../merging/merge.ts';
import { readToChange, writeOwnPath } from '../paths/write-own.ts';

/** Merges a value in at a path, making the objects that are missing on the way. */
export function mergeAt(
  target: Data,
  keys: readonly string[],
  value: unknown,
  budget: Budget,
  place: Place,
): void {
  const merged = mergeInto(
    readToChange(target, keys, place),
    value,
    'byIndex',
    budget,
    place,
    keys.length,
  );
  writeOwnPath(target, keys, merged, budget, place);
}
