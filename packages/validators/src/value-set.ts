import { isDate, isObject, isPlainObject, isUrl, remember } from '@mapwright/core/values';

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

function identityOf(value: object): string {
  return `#${remember(identities, value, () => nextIdentity++)}`;
}

function fingerprint(value: unknown): string {
  if (!isObject(value))
    return typeof value === 'string' ? JSON.stringify(value) : `${typeof value} ${String(value)}`;
  if (isDate(value)) return `date ${value.getTime()}`;
  if (isUrl(value)) return `url ${JSON.stringify(value.href)}`;
  if (Symbol.iterator in value)
    return `[${Array.from(value as unknown as unknown[], fingerprint).join()}]`;
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  // Nothing can be seen of an object whose state is private.
  if (Object.keys(value).length === 0 && !isPlainObject(value)) return identityOf(value);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`)
    .join()}}`;
}

function keyOf(value: object): string {
  try {
    return fingerprint(value);
  } catch {
    // It contains itself.
    return identityOf(value);
  }
}

/** A set that compares objects by content. Mapping makes new objects, so no two would be identical. */
export class ValueSet {
  readonly #primitives = new Set<unknown>();
  readonly #objects = new Set<string>();

  constructor(values: Iterable<unknown>) {
    for (const value of values) {
      if (isObject(value)) this.#objects.add(keyOf(value));
      else this.#primitives.add(value);
    }
  }

  get size(): number {
    return this.#primitives.size + this.#objects.size;
  }

  has(value: unknown): boolean {
    if (!isObject(value)) return this.#primitives.has(value);
    return this.#objects.size > 0 && this.#objects.has(keyOf(value));
  }
}
