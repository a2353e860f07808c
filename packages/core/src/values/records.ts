import { isDate } from './built-ins.ts';

export type Data = Record<PropertyKey, unknown>;

/** Objects whose content is not in their properties: reading fields from one gives a hollow result. */
const OPAQUE_TAG = /^(Map|Set|Promise|\w*Array\w*|FormData|URLSearchParams|Headers|Response)$/;

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null;
}

/** Whether fields can be read from the value. */
export function isRecord(value: unknown): value is Data {
  if (!isObject(value) || Array.isArray(value) || isDate(value)) return false;
  const tag = value[Symbol.toStringTag];
  return typeof tag !== 'string' || !OPAQUE_TAG.test(tag);
}

/** An object literal or parsed JSON, from this realm or another. */
export function isPlainObject(value: unknown): value is Data {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value;
}

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && value.trim() === '';
}

/** Names such as `constructor` and `__proto__`, which every object seems to have. */
export function isInheritedName(key: PropertyKey): boolean {
  return key in Object.prototype;
}

export function readKey(container: Data, key: PropertyKey): unknown {
  return isInheritedName(key) && !Object.hasOwn(container, key) ? undefined : container[key];
}

/** Stores plain data, without running a setter. */
export function defineKey(container: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(container, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

export function writeKey(container: Data, key: PropertyKey, value: unknown): void {
  if (isInheritedName(key)) defineKey(container, key, value);
  else container[key] = value;
}

/** An object of the given keys and values, without the undefined ones. */
export function recordFrom(keys: readonly PropertyKey[], values: readonly unknown[]): Data {
  const record: Data = {};
  keys.forEach((key, index) => {
    if (values[index] !== undefined) writeKey(record, key, values[index]);
  });
  return record;
}
