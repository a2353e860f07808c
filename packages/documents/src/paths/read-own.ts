import { type Data, isObject, isPlainObject, type Path } from '@mapwright/core/values';

export type Key = Path[number];

/** What `copyValue` copies, and so all that may be changed in place. */
export type Container = Data | unknown[];

export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** Unlike core's `readPath`, this runs no inherited getter. An array's `length` is its own. */
export function readOwn(container: unknown, key: Key): unknown {
  return isObject(container) && Object.hasOwn(container, key) ? container[key] : undefined;
}

/** As JSONPath and JMESPath read: a name never reads an array, and a negative number counts from its end. */
export function childOf(value: unknown, key: string | number): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) return typeof key === 'number' ? value.at(key) : undefined;
  return typeof key === 'string' && Object.hasOwn(value, key) ? (value as Data)[key] : undefined;
}

export function readOwnPath(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) value = readOwn(value, key);
  return value;
}

/** The position that a key names in an array. Core's paths keep a large one as text. */
export function indexFrom(key: Key): number | undefined {
  if (typeof key === 'number') return key;
  return /^(?:0|[1-9]\d*)$/.test(key) ? Number(key) : undefined;
}
