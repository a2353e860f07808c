import { clone, type InstanceOptions, type ModelOptions, toMap } from '@mapwright/core';
import { declare } from '@mapwright/core/declaring';
import { readProperty } from '@mapwright/core/describing';
import { mapInto } from '@mapwright/core/running';
import {
  type Data,
  isObject,
  parsePath,
  type Path,
  readPath,
  type Unchecked,
  writePath,
} from '@mapwright/core/values';
import { objToModel, storedFields } from './functions.ts';

/**
 * The methods that `@MapClass` adds. Merge it into the class, so that TypeScript knows them:
 * `interface User extends MapInterface<User> {}`.
 */
export interface MapInterface<T> {
  /** A new instance: a copy of this one, with the source mapped into it. */
  from(source?: unknown): T;
  /** This instance in the shape of its source. */
  toMap(options?: InstanceOptions): Unchecked;
  /** A new instance, from an object that has the property names already. */
  toModel(values: object): T;
  /** Fills this instance from an object that has the property names already. */
  objToModel(values: object): T;
  /** Whether no property has a value other than null. */
  empty(): boolean;
  /** Whether it is not empty, and every declared field has a value other than null. */
  filled(): boolean;
  /** The value at a path of properties, such as `lines[0].sku`. */
  get(path: string): Unchecked;
  /** Sets the value at a path of properties, creating the objects that lead to it. */
  set(path: string, value: unknown): void;
  /** A deep copy. */
  copy(): T;
}

function pathOf(text: string): Path {
  const path = parsePath(text);
  if (!path?.length) throw new TypeError(`${JSON.stringify(text)} is not a path such as a.b[0].`);
  return path;
}

function declaredValues(instance: object): unknown[] {
  return storedFields(instance).map((field) => readProperty(field, instance));
}

function isEmpty(instance: object): boolean {
  return [...declaredValues(instance), ...Object.values(instance as Data)].every(
    (value) => value == null || typeof value === 'function',
  );
}

/** Writing would replace a value, or a method, that lies on the way. */
function refuseBlocked(instance: object, path: Path): void {
  let container: unknown = instance;
  for (const key of path.slice(0, -1)) {
    container = readPath(container, [key]);
    if (container != null && !isObject(container))
      throw new TypeError(
        `Cannot set a property inside ${JSON.stringify(key)}: it is not an object.`,
      );
  }
}

const METHODS: MapInterface<unknown> & ThisType<object> = {
  from(source) {
    const instance = clone(this);
    return source == null ? instance : mapInto(instance, source, this.constructor);
  },
  toMap(options) {
    return toMap(this, options) as unknown;
  },
  toModel(values) {
    return objToModel(clone(this), values);
  },
  objToModel(values) {
    return objToModel(this, values);
  },
  empty() {
    return isEmpty(this);
  },
  filled() {
    return !isEmpty(this) && declaredValues(this).every((value) => value != null);
  },
  get(path) {
    return readPath(this, pathOf(path));
  },
  set(text, value) {
    const path = pathOf(text);
    refuseBlocked(this, path);
    writePath(this as Data, path, value);
  },
  copy() {
    return clone(this);
  },
};

/** Gives a class mapper-factory's defaults, and those of its methods that it does not have. */
export function adoptMapperFactory(prototype: object, options?: ModelOptions): void {
  const declarations = declare(prototype);
  declarations.isMapperFactory = true;
  declarations.options.unshift({ ...options });
  for (const [name, value] of Object.entries(METHODS) as [string, unknown][]) {
    if (!(name in prototype))
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
