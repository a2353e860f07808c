import { isObject } from '@mapwright/core/values';

interface BufferClass {
  from(value: unknown): unknown;
  new (...parameters: never): unknown;
}

/** What `convertScalar` gives for a value that has to be looked into. */
export const NO_SCALAR = {};

function coerced(type: (value: unknown) => unknown, value: unknown): unknown {
  if (!isObject(value)) return value == null ? value : type(value);
  try {
    return type(value);
  } catch {
    // `{ "toString": 1 }` is valid JSON. It must neither crash a server nor get past the conversion.
    return type({});
  }
}

function toDate(value: unknown): Date {
  return new Date(value instanceof Date ? value.valueOf() : (value as string));
}

/** class-transformer's conversions are JavaScript's own coercions: `"false"` is true here. */
export function convertScalar(value: unknown, type: unknown): unknown {
  if (type === String || type === Number || type === Boolean)
    return coerced(type as typeof String, value);
  if (type === Date || value instanceof Date) return coerced(toDate, value);
  // Node's global is a getter, so it is asked only where it can matter.
  const mayBeBuffer =
    value instanceof Uint8Array || Object.prototype.isPrototypeOf.call(Uint8Array, type as object);
  const Buffer = mayBeBuffer && (globalThis as { Buffer?: BufferClass }).Buffer;
  if (!Buffer || (type !== Buffer && !(value instanceof Buffer))) return NO_SCALAR;
  return value == null ? value : Buffer.from(value);
}
