import { type Data, writeKey } from '@mapwright/core/values';
import type { Key } from './read-own.ts';

const FAR_INDEX = 2 ** 30;

/** The keys for which V8 gives an object a slot for each smaller number too: 12 kB for `{ 1000: 0 }`. */
export function isSmallIndex(key: Key): boolean {
  if (typeof key === 'number') return key >= 10 && key < 10_000;
  const first = key.charCodeAt(0);
  return first > 48 && first <= 57 && key.length > 1 && key.length < 5;
}

/** Sets one key as plain data, in about the memory that a step stands for. */
export function writeMember(container: Data, key: Key, value: unknown): void {
  if (isSmallIndex(key) && !Array.isArray(container) && !Object.hasOwn(container, FAR_INDEX)) {
    // Once it has held a far index, the object keeps its numeric keys in a table.
    container[FAR_INDEX] = null;
    delete container[FAR_INDEX];
  }
  writeKey(container, key, value);
}
