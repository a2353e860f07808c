import { type Data, isObject, isPlainObject, readKey, writeKey } from '../values/records.ts';
import { shallowCopy } from '../values/shallow-copy.ts';
import type { Path, PathKey } from './path.ts';

export function containerFor(key: PathKey | undefined): Data {
  return (typeof key === 'number' ? [] : {}) as Data;
}

/** Sets the value at `path`, creating the objects and arrays that lead to it. */
export function writePath(target: Data, path: Path, value: unknown): void {
  let container = target;
  const last = path.length - 1;
  for (let at = 0; at < last; at++) {
    let next = readKey(container, path[at]!);
    if (!isObject(next)) writeKey(container, path[at]!, (next = containerFor(path[at + 1])));
    container = next as Data;
  }
  writeKey(container, path[last]!, value);
}

/** Like `writePath`, but each object on the way is replaced by a copy, since it may belong to the caller. */
export function writePathCopying(target: Data, path: Path, value: unknown): void {
  let container = target;
  for (const [at, key] of path.slice(0, -1).entries()) {
    const next = readKey(container, key);
    const copy = isObject(next) ? shallowCopy(next) : containerFor(path[at + 1]);
    writeKey(container, key, copy);
    container = copy;
  }
  writeKey(container, path.at(-1)!, value);
}

function mergeInto(target: Data, addition: Data): Data {
  for (const key of Object.keys(addition)) {
    writeKey(target, key, merged(readKey(target, key), addition[key]));
  }
  return target;
}

function merged(current: unknown, addition: unknown): unknown {
  if (!isPlainObject(current) && !Array.isArray(current)) return addition;
  if (!isPlainObject(addition) && !Array.isArray(addition)) return addition;
  const copy = Array.isArray(current) ? [...(current as unknown[])] : { ...current };
  return mergeInto(copy as Data, addition as Data);
}

/**
 * Like `writePath`, for a place that other fields write to as well. What is already there is kept
 * and never changed in place, since it may belong to the caller.
 */
export function mergeAtPath(target: Data, path: Path, value: unknown): void {
  let addition = value;
  if (path.length > 0) writePath((addition = containerFor(path[0])), path, value);
  if (isObject(addition)) mergeInto(target, addition);
}
