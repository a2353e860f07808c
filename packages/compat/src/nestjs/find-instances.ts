import {
  type Data,
  defineKey,
  isObject,
  modelOfInstance,
  shallowCopy,
} from '@mapwright/core/internal';
import { isBinary } from './streams.ts';

/** A place that holds an instance of a model, or an array of nothing else. */
export type Slot = readonly [holder: Data, key: string];

function isInstances(value: Data): boolean {
  if (!Array.isArray(value)) return !!modelOfInstance(value);
  return value.length > 0 && value.every((item) => modelOfInstance(item));
}

/**
 * Finds the instances that `JSON.stringify` would reach from `root`, also inside objects of other
 * classes, which `toMap` passes on whole. What leads to one is copied, so that its slot may be written
 * without changing the application's data. The rest is kept as it is.
 */
export function findInstances(root: Data): { copy: Data; slots: Slot[] } {
  const slots: Slot[] = [];
  const visited = new Map<Data, Data>();

  function searchProperties(value: Data): Data {
    let copy: Data | undefined;
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (!isObject(item)) continue;
      const isSlot = isInstances(item);
      const found = isSlot ? item : search(item);
      if (!isSlot && found === item) continue;
      // The class is kept, for a serializer further out.
      copy ??= (Array.isArray(value) ? [...value] : shallowCopy(value)) as Data;
      defineKey(copy, key, found);
      if (isSlot) slots.push([copy, key]);
    }
    return copy ?? value;
  }

  function searchJson(value: Data, toJSON: () => unknown): Data {
    const json = toJSON.call(value);
    if (json === value) return searchProperties(value);
    const holder = { json };
    const copy = searchProperties(holder);
    return copy === holder ? value : { toJSON: () => copy.json };
  }

  function search(value: Data): Data {
    if (value instanceof Date || isBinary(value)) return value;
    const known = visited.get(value);
    if (known) return known;
    visited.set(value, value);
    const { toJSON } = value;
    const found =
      typeof toJSON === 'function'
        ? searchJson(value, toJSON as () => unknown)
        : searchProperties(value);
    visited.set(value, found);
    return found;
  }

  return { copy: searchProperties(root), slots };
}
