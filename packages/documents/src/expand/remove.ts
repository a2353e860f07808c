import { type Data, isPlainObject, kindOf, remember } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import { readOwn, readOwnPath } from '../paths/read-own.ts';
import { keysOfDotted } from './dotted.ts';
import type { Grammar } from './parse-text.ts';

/**
 * Removes what the paths lead to. They are the values of `given`; a key only counts where it
 * holds further paths, which then start there. All are found before any item of an array moves.
 */
export function removeAll(target: Data, given: unknown, grammar: Grammar, place: Place): void {
  const { budget, delimiters } = grammar;
  const doomed = new Map<unknown, Set<string>>();
  const collect = (from: unknown, paths: unknown, here: Place): void => {
    const keysOf = (path: string): string[] =>
      keysOfDotted(from, path, delimiters.path, budget, here);
    if (typeof paths === 'string' || typeof paths === 'number') {
      const keys = keysOf(String(paths));
      const last = keys.pop()!;
      const parent = readOwnPath(from, keys);
      if (readOwn(parent, last) !== undefined) remember(doomed, parent, () => new Set()).add(last);
    } else if (Array.isArray(paths)) paths.forEach((path, at) => collect(from, path, here.at(at)));
    else if (isPlainObject(paths))
      for (const [key, inner] of Object.entries(paths)) {
        const start = typeof inner === 'object' ? readOwnPath(from, keysOf(key)) : from;
        collect(start, inner, here.at(key));
      }
    else here.fail(`must be the path to remove, got ${kindOf(paths)}`);
  };
  collect(target, given, place);
  for (const [parent, keys] of doomed) {
    if (Array.isArray(parent)) {
      budget.spend(parent.length, place);
      const kept: unknown[] = parent.filter((_, at) => !keys.has(String(at)));
      parent.length = 0;
      for (const item of kept) parent.push(item);
    } else for (const key of keys) delete (parent as Data)[key];
  }
}
