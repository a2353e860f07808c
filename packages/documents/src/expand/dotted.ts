import { isObject } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { readOwn, readOwnPath } from '../paths/read-own.ts';

/** How many separators a key may hold and still be found. */
const MAX_WITHIN_KEY = 8;

/**
 * The keys that a path names in `root`. The format cannot quote a key, so where there is no key
 * `editor` but there is an `editor.tabSize`, that one is meant.
 */
export function keysOfDotted(
  root: unknown,
  path: string,
  separator: string,
  budget: Budget,
  place: Place,
): string[] {
  budget.spend(1 + path.length / 8, place);
  const parts = path.split(separator);
  budget.checkDepth(parts.length, place);
  const keys: string[] = [];
  for (let at = 0, value = root; at < parts.length;) {
    const keyOf = (count: number): string => parts.slice(at, at + count).join(separator);
    const most = isObject(value) ? Math.min(parts.length - at, MAX_WITHIN_KEY + 1) : 0;
    let count = 1;
    while (count <= most && readOwn(value, keyOf(count)) === undefined) count++;
    if (count > most) count = 1;
    keys.push(keyOf(count));
    value = readOwn(value, keys.at(-1)!);
    at += count;
  }
  return keys;
}

export function readDotted(
  root: unknown,
  path: string,
  separator: string,
  budget: Budget,
  place: Place,
): unknown {
  return readOwnPath(root, keysOfDotted(root, path, separator, budget, place));
}
