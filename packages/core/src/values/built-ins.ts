// `instanceof` misses the values of another realm, such as Jest's, and observables that stand in for them.

/** The name by which a value presents itself: `Date`, `Map`, or `Object` for most. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function actsAs(tag: string, member: PropertyKey, value: unknown): boolean {
  return typeof value === 'object' && value !== null && member in value && tagOf(value) === tag;
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || actsAs('Date', 'getTime', value);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || actsAs('Map', Symbol.iterator, value);
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || actsAs('Set', Symbol.iterator, value);
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

export function isUrl(value: unknown): value is URL {
  return value instanceof URL || actsAs('URL', 'href', value);
}

/** The name of a built-in class of any realm. The Date of fake timers passes itself off as one too. */
export function builtInNameOf(candidate: unknown): string | undefined {
  if (candidate === Date) return 'Date';
  if (typeof candidate !== 'function' || !candidate.prototype) return undefined;
  return /^function (\w+)\(\) \{\s*\[native code\]/.exec(String(candidate))?.[1];
}

/** Whether an object is of a built-in class itself, and not of a subclass or a stand-in. */
export function isOfBuiltInClass(value: object): boolean {
  return !!builtInNameOf(value.constructor);
}

/** `JSON.parse` has rounded such a number already, so it may be another id than the one that was sent. */
export function isUnsafeInteger(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}
