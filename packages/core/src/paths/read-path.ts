import { isMap } from '../values/built-ins.ts';
import {
  type Data,
  isInheritedName,
  isIterable,
  isObject,
  isRecord,
  readKey,
} from '../values/records.ts';
import type { Path, PathKey } from './path.ts';

/** The key as the container spells it: an exact match, or else the first in any case. */
function spellingIn(container: Data, key: PathKey): PathKey {
  if (typeof key === 'number' || readKey(container, key) !== undefined) return key;
  const folded = key.toLowerCase();
  for (const candidate in container) {
    if (candidate.length === key.length && candidate.toLowerCase() === folded) return candidate;
  }
  return key;
}

/** `options.values` must not find a method when an empty `options` was sent as `[]`. */
function isBuiltInMethod(container: Data, key: PathKey, value: unknown): boolean {
  return typeof value === 'function' && !isRecord(container) && !Object.hasOwn(container, key);
}

/** Whether plain property reads give what `readPath` gives, for any JSON. Where they find nothing, it may. */
export function isPlainPath(path: Path): boolean {
  return path.every((key, at) =>
    at === 0 ? !isInheritedName(key) : key === 'length' || !(key in Array.prototype),
  );
}

/** What a Map has under a key, or another collection at an index. An iterator would be used up. */
function contentAt(container: Data, key: PathKey): unknown {
  if (Array.isArray(container) || !isIterable(container)) return undefined;
  if (isMap(container)) return container.get(container.has(key) ? key : String(key));
  if (typeof key !== 'number' || 'next' in container) return undefined;
  let at = 0;
  for (const item of container as Iterable<unknown>) if (at++ === key) return item;
  return undefined;
}

/** The value at `path`. A path that leads through anything but objects and arrays is absent. */
export function readPath(source: unknown, path: Path, ignoreCase?: boolean): unknown {
  let value = source;
  for (const key of path) {
    if (!isObject(value)) return undefined;
    const next = readKey(value, ignoreCase ? spellingIn(value, key) : key);
    value = next === undefined || isBuiltInMethod(value, key, next) ? contentAt(value, key) : next;
  }
  return value;
}

/** `path` in the source's own spelling, as far as the source has it. */
export function spellPath(source: unknown, path: Path, ignoreCase?: boolean): Path {
  if (!ignoreCase) return path;
  let value = source;
  return path.map((key) => {
    const spelling = isObject(value) ? spellingIn(value, key) : key;
    value = readPath(value, [spelling]);
    return spelling;
  });
}
