import { isObject } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import type { Budget } from '../limits/budget.ts';
import { stepsToRead } from '../limits/costs.ts';
import { readOwn, readOwnPath } from '../paths/read-own.ts';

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
  const parts = path.split(separator);
  budget.checkDepth(parts.length, place);
  const keys: string[] = [];
  for (let at = 0, value = root; at < parts.length; at++) {
    let key = parts[at]!;
    budget.spend(1 + stepsToRead(key), place);
    if (isObject(value) && !Object.hasOwn(value, key))
      for (let last = at + 1, longer = key; last < parts.length; last++) {
        longer += separator + parts[last]!;
        budget.spend(2 + stepsToRead(longer), place);
        if (!Object.hasOwn(value, longer)) continue;
        [key, at] = [longer, last];
        break;
      }
    keys.push(key);
    value = readOwn(value, key);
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
