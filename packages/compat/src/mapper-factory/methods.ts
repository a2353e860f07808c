import { clone } from '@mapwright/core';
import { modelOfInstance } from '@mapwright/core/describing';
import {
  type Data,
  deepCopy,
  defineKey,
  readKey,
  type Unchecked,
  writePath,
} from '@mapwright/core/values';
import { setProperty } from '../front-ends/set-property.ts';
import { pathOf, records } from './fields.ts';
import { fromSource } from './from-source.ts';
import { toSource } from './to-source.ts';

/**
 * The methods that `@MapClass` adds. Merge it into the class, so that TypeScript knows them:
 * `interface User extends MapInterface<User> {}`.
 */
export interface MapInterface<T> {
  /** Fills this instance from a source, and returns it. */
  from(source?: unknown): T;
  /** This instance in the shape of its source. */
  toMap(): Unchecked;
  /** Fills this instance from an object that has the property names already, and returns it. */
  toModel(values?: unknown): T;
  /** Whether no property has a value other than null. */
  empty(): boolean;
  /** Whether it has properties, and none is null or undefined. */
  filled(): boolean;
  /** The value at a path of properties, such as `lines[0].sku`. */
  // oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- callers name the type
  get<Value = Unchecked>(path: string): Value;
  /** Sets the value at a path of properties, creating the objects that lead to it. */
  set(path: string, value: unknown): void;
  /** A deep copy. */
  copy(): T;
}

/** A constructor gives the copy its `#private` members. One that needs its arguments is passed over. */
function emptyLike(prototype: object): Data {
  try {
    return Reflect.construct(prototype.constructor, []) as Data;
  } catch {
    return Object.create(prototype) as Data;
  }
}

function copyInstance(instance: object): object {
  return deepCopy(instance, (original, { begin, copyOf }) => {
    const prototype = Object.getPrototypeOf(original) as object;
    if (!records.inherited(prototype))
      return modelOfInstance(original) ? clone(original) : original;
    const copy = emptyLike(prototype);
    return begin(original, copy, () => {
      for (const key of Object.keys(copy)) if (!Object.hasOwn(original, key)) delete copy[key];
      for (const key of Object.keys(original)) {
        // The copy's own arrow methods are bound to the copy.
        if (
          typeof original[key] === 'function' &&
          Object.hasOwn(copy, key) &&
          typeof copy[key] === 'function'
        )
          continue;
        defineKey(copy, key, copyOf(original[key]));
      }
    });
  });
}

export const METHODS: MapInterface<unknown> & ThisType<Data> = {
  from(source) {
    return fromSource(this, source);
  },
  toMap() {
    return toSource(this, Object.getPrototypeOf(this) as object);
  },
  toModel(values) {
    for (const [key, value] of Object.entries((values ?? {}) as Data))
      setProperty(this, key, Array.isArray(value) ? value.slice() : value);
    return this;
  },
  empty() {
    return Object.values(this).every((value) => value == null);
  },
  filled() {
    const values = Object.values(this);
    return values.length > 0 && values.every((value) => value != null);
  },
  get(path) {
    return pathOf(path).reduce<unknown>(
      (value, key) => (value == null ? undefined : readKey(value as Data, key)),
      this,
    ) as never;
  },
  set(path, value) {
    writePath(this, pathOf(path), value);
  },
  copy() {
    return copyInstance(this);
  },
};
