import { type Data, isInheritedName, isObject } from '@mapwright/core/values';
import { originalOf } from './discriminators.ts';
import type { Class, KeyRule } from './key-rules.ts';

/** A value, and what is known about the place that it is in. */
export interface Slot {
  readonly value: unknown;
  readonly type: unknown;
  /** What the `FromExist` functions fill, in place of a new object. */
  readonly existing: unknown;
  /** The object's keys are those of a Map, and `type` is that of its values. */
  readonly isMap: boolean;
  /** The value is a method's result or a Map's entry, and not the property of that name. */
  readonly isIndirect: boolean;
  /** The declared class of an array. */
  readonly collection: unknown;
  /** Set where each item's type comes from this rule's discriminator. */
  readonly itemsOf: KeyRule | undefined;
}

export function slotFor(value: unknown, type: unknown, existing?: unknown, isMap = false): Slot {
  return {
    value,
    type,
    existing,
    isMap,
    isIndirect: false,
    collection: undefined,
    itemsOf: undefined,
  };
}

/** An object whose keys are being mapped. */
export interface Owner {
  readonly input: Data;
  readonly result: Data;
  readonly type: Class | undefined;
  readonly isMap: boolean;
  /** The input is a Map. */
  readonly readsEntries: boolean;
  /** The result, if it existed before the call. */
  readonly filled: Data | undefined;
}

export function asClass(type: unknown): Class | undefined {
  return typeof type === 'function' && type.prototype ? (type as Class) : undefined;
}

/** An array-like object with a huge index must not become an array. */
export function guessClass(value: Data): Class | undefined {
  const { constructor } = value;
  return constructor === Object || constructor === Array ? undefined : asClass(constructor);
}

/** What all objects inherit is shared, and must never be filled. */
export function existingAt(existing: unknown, key: unknown): unknown {
  // A Set has no indexes, so the keys of its items are the items.
  if (
    !existing ||
    isObject(key) ||
    (isInheritedName(key as string) && !Object.hasOwn(existing, key as string))
  )
    return undefined;
  return (existing as Data)[key as string];
}

/** A Map's entry, or what a method returns. */
export function readIndirectly(input: Data, key: string, method: unknown): unknown {
  return input instanceof Map ? input.get(key) : (method as () => unknown).call(originalOf(input));
}
