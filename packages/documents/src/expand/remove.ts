import { type Data, isPlainObject, kindOf } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { type Container, readOwnPath } from '../paths/read-own.ts';
import { Removals } from '../paths/removals.ts';
import { readToChange } from '../paths/write-own.ts';
import { keysOfDotted } from './dotted.ts';
import type { Grammar } from './parse-text.ts';

/**
 * Removes what the paths lead to. They are the values of `given`; a key only counts where it
 * holds further paths, which then start there. All are found before any is removed.
 */
export function removeAll(target: Data, given: unknown, grammar: Grammar, place: Place): void {
  const { budget, delimiters } = grammar;
  const removals = new Removals();
  const doomed: [parent: Container, key: string][] = [];
  const collect = (start: readonly string[], paths: unknown, here: Place): void => {
    const keysOf = (path: string): string[] => {
      budget.spend(start.length, here);
      const from = readOwnPath(target, start);
      return [...start, ...keysOfDotted(from, path, delimiters.path, budget, here)];
    };
    if (typeof paths === 'string' || typeof paths === 'number') {
      const keys = keysOf(String(paths));
      if (readToChange(target, keys, here) !== undefined)
        doomed.push([readOwnPath(target, keys.slice(0, -1)) as Container, keys.at(-1)!]);
    } else if (Array.isArray(paths)) paths.forEach((path, at) => collect(start, path, here.at(at)));
    else if (isPlainObject(paths))
      for (const [key, inner] of Object.entries(paths))
        collect(typeof inner === 'object' ? keysOf(key) : start, inner, here.at(key));
    else here.fail(`must be the path to remove, got ${kindOf(paths)}`);
  };
  collect([], given, place);
  for (const [parent, key] of doomed) removals.remove(parent, key);
  removals.closeUp(budget, place);
}
