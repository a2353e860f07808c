import { carryOrigin } from '../model/origins.ts';
import { type Path, type PathKey, pathsOverlap } from '../paths/path.ts';
import { containerFor } from '../paths/write-path.ts';
import { isMap } from '../values/built-ins.ts';
import { boundedItems, isCollection, isObjectOfIndexes } from '../values/lists.ts';
import { type Data, defineKey, isObject, isPlainObject, readKey } from '../values/records.ts';
import { shallowCopy } from '../values/shallow-copy.ts';

export interface Place {
  readonly path: Path;
  readonly ignoreCase?: boolean;
}

/** The copy must still be known for what it is, or its other secrets would be lost. */
function copyOf(value: Data): Data {
  const copy = shallowCopy(value);
  carryOrigin(value, copy);
  return copy;
}

function isIndex(key: PathKey): boolean {
  return /^\d+$/.test(String(key));
}

/** The keys of a container that a path leads through, each with the rest of the path. */
function stepsInto(keys: readonly unknown[], isList: boolean, place: Place): [unknown, Path][] {
  const [key, ...rest] = place.path as [PathKey, ...PathKey[]];
  // A name in a list means that name in each of its items.
  if (isList && !isIndex(key)) return keys.map((index) => [index, place.path]);
  const spell = (name: unknown): string =>
    place.ignoreCase ? String(name).toLowerCase() : String(name);
  return keys.filter((each) => spell(each) === spell(key)).map((each) => [each, rest]);
}

function withoutInMap(map: Map<unknown, unknown>, place: Place): unknown {
  let copy: Map<unknown, unknown> | undefined;
  for (const [key, path] of stepsInto([...map.keys()], false, place)) {
    const item = withoutPlace(map.get(key), { ...place, path });
    if (item === map.get(key)) continue;
    copy ??= new Map(map);
    if (item === undefined) copy.delete(key);
    else copy.set(key, item);
  }
  return copy ?? map;
}

function withoutInCollection(collection: Iterable<unknown>, place: Place): unknown {
  let items: unknown[] | undefined;
  try {
    items = boundedItems(collection);
  } catch {
    // Its type reports that it cannot be read.
  }
  const rest = items && withoutPlace(items, place);
  // An iterator is used up by now.
  return rest === items && !(items && 'next' in collection) ? collection : rest;
}

function withoutPlace(value: unknown, place: Place): unknown {
  if (place.path.length === 0) return undefined;
  if (!isObject(value)) return value;
  if (isMap(value)) return withoutInMap(value, place);
  const [first, ...rest] = place.path as [PathKey, ...PathKey[]];
  if (!Array.isArray(value) && isCollection(value) && !(first in value && !isIndex(first)))
    return withoutInCollection(value, place);
  const isList = Array.isArray(value) || isObjectOfIndexes(value);
  // A lone value becomes the first item of a list.
  if (first === 0 && !isList && !Object.hasOwn(value, 0))
    return withoutPlace(value, { ...place, path: rest });
  const isData = Array.isArray(value) || isPlainObject(value);
  const keys = new Set([...Object.keys(value), ...(isData ? [] : [String(first)])]);
  let copy: Data | undefined;
  for (const [key, path] of stepsInto([...keys], isList, place) as [string, Path][]) {
    const before = readKey(value, key);
    const item = withoutPlace(before, { ...place, path });
    if (Object.is(item, before)) continue;
    copy ??= copyOf(value);
    // An inherited getter has to be covered.
    defineKey(copy, key, item);
    if (item === undefined && isData) delete copy[key];
  }
  return copy ?? value;
}

/** The places at or below `above`, as seen from there. */
export function placesBelow(above: Path, places: readonly Place[]): Place[] {
  return places
    .filter(({ path }) => path.length >= above.length && pathsOverlap(above, path))
    .map((place) => ({ ...place, path: place.path.slice(above.length) }));
}

/** A value without what it holds at some places. What leads to one is copied, and the rest is kept. */
export function withoutPlaces(value: unknown, places: readonly Place[]): unknown {
  return places.reduce(withoutPlace, value);
}

function itemAt(container: unknown, key: PathKey): unknown {
  if (isMap(container)) return container.get(key);
  return isObject(container) ? readKey(container, key) : undefined;
}

/** `next`, with what `current` holds at `path`. */
export function withValueOf(current: unknown, next: unknown, path: Path): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return current;
  const item = withValueOf(itemAt(current, key), itemAt(next, key), rest);
  if (item === undefined || item === itemAt(next, key)) return next;
  if (isMap(next)) return new Map(next).set(key, item);
  if (next !== undefined && !isObject(next)) return next;
  const copy = next ? copyOf(next) : containerFor(key);
  defineKey(copy, key, item);
  return copy;
}
