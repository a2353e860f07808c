import { type MapOptions, toMap } from '@mapwright/core';
import { describeType, modelOfInstance, type Variant } from '@mapwright/core/describing';
import { isBinary, type Place, placesBelow, withoutPlaces } from '@mapwright/core/running';
import {
  type Data,
  isCollection,
  isDate,
  isMap,
  isObject,
  isThenable,
  isValueObject,
  sharedBetweenCopies,
} from '@mapwright/core/values';
import type { ExecutionContext } from '@nestjs/common';
import { type Visibility, visibilityOf } from './visibility.ts';

// GraphQL reads a result field by field, asks for its class and has scalars of its own, so it cannot
// take what `toMap` writes. It gets a view: the object itself, as far as the call may see it.
// Nothing is read before it is asked for, so cycles and lazy relations cost nothing.

export interface Sight {
  readonly context: ExecutionContext;
  readonly options: MapOptions;
  readonly variant: Variant;
  readonly type?: unknown;
  /** Only the fields of the type are shown. */
  readonly isClosed?: boolean;
}

/** What GraphQL itself asks an object for. */
const NO_FIELDS = new Set<PropertyKey>(['__typename', 'constructor']);

const views = sharedBetweenCopies('nestjsViews', new WeakMap<object, View>());

export class View implements ProxyHandler<Data> {
  readonly #visibility: Visibility;

  constructor(
    readonly original: Data,
    readonly sight: Sight,
  ) {
    this.#visibility = visibilityOf(original, sight.type, sight.variant);
  }

  #hiddenIn(key: PropertyKey): Place[] {
    return typeof key === 'symbol' ? [] : placesBelow([key], this.#visibility.hidden);
  }

  typeOf(key: PropertyKey): unknown {
    return this.#visibility.properties.get(key)?.type;
  }

  withholds(key: PropertyKey): boolean {
    return this.#hiddenIn(key).some(({ path }) => path.length === 0);
  }

  #shows(key: PropertyKey): boolean {
    const { properties } = this.#visibility;
    const isListed = !this.sight.isClosed || properties.size === 0 || properties.has(key);
    return typeof key === 'symbol' || NO_FIELDS.has(key) || (isListed && !this.withholds(key));
  }

  /** The view of what stands under `key`, whether the object holds it or a resolver has found it. */
  inner(key: PropertyKey, value: unknown): unknown {
    if (isThenable(value)) return Promise.resolve(value).then((each) => this.inner(key, each));
    const type = this.typeOf(key);
    const isClosed = this.sight.isClosed && type !== undefined;
    return viewOf(withoutPlaces(value, this.#hiddenIn(key)), { ...this.sight, type, isClosed });
  }

  get(_target: Data, key: string, view: unknown): unknown {
    const { original, sight } = this;
    if (key === 'toJSON' && modelOfInstance(original))
      return (): unknown => toMap(original, sight.options);
    if (!this.#shows(key)) return undefined;
    const value = original[key];
    if (typeof value === 'function' && key !== 'constructor') {
      // A wrapper's JSON may copy what it holds. Other methods may need its `#private` members.
      const self = key === 'toJSON' ? view : original;
      return (...given: unknown[]): unknown =>
        this.inner(key, value.apply(self, given.map(originalOf)));
    }
    const reverser = value == null ? undefined : this.#visibility.properties.get(key)?.reverser;
    return this.inner(key, reverser ? reverser(value, original, sight.options.context) : value);
  }

  has(_target: Data, key: string): boolean {
    return key in this.original && this.#shows(key);
  }

  ownKeys(): (string | symbol)[] {
    return Object.keys(this.original).filter((key) => this.#shows(key));
  }

  getOwnPropertyDescriptor(target: Data, key: string): PropertyDescriptor | undefined {
    const own = this.#shows(key) && Object.getOwnPropertyDescriptor(this.original, key);
    if (!own) return undefined;
    const get = (): unknown => this.get(target, key, viewOf(this.original, this.sight));
    return { enumerable: !!own.enumerable, configurable: true, get };
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.original);
  }

  set(_target: Data, key: string, value: unknown): boolean {
    return Reflect.set(this.original, key, value);
  }

  defineProperty(_target: Data, key: string, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.original, key, descriptor);
  }
}

export function viewBehind(value: unknown): View | undefined {
  return isObject(value) ? views.get(value) : undefined;
}

export function originalOf(value: unknown): unknown {
  return viewBehind(value)?.original ?? value;
}

/** What a scalar takes whole, and an error, which GraphQL reports. */
function isOpaque(value: Data): boolean {
  if (value instanceof Error) return true;
  if (modelOfInstance(value)) return false;
  if (isDate(value) || isBinary(value)) return true;
  return isValueObject(value) && !Object.values(value).some(modelOfInstance);
}

function viewOfRecord(value: Data, sight: Sight): unknown {
  const described = sight.type === undefined ? undefined : describeType(sight.type);
  if (described?.kind !== 'keyed') {
    const view = new View(value, sight);
    // The original could be frozen, and a proxy may hide nothing of a frozen target.
    const proxy = new Proxy({}, view);
    views.set(proxy, view);
    return proxy;
  }
  const ofItems = { ...sight, type: described.parts.at(-1) };
  const entries = (isMap(value) ? [...value] : Object.entries(value)).map(
    ([key, item]) => [key, viewOf(item, ofItems)] as const,
  );
  return isMap(value) ? new Map(entries) : Object.fromEntries(entries);
}

/** A value for GraphQL to resolve, without what its models withhold. A view stays as it is. */
export function viewOf(value: unknown, sight: Sight): unknown {
  if (!isObject(value) || views.has(value)) return value;
  if (isThenable(value)) return Promise.resolve(value).then((each) => viewOf(each, sight));
  const isList = Array.isArray(value) || (sight.type !== undefined && isCollection(value));
  if (isList && !modelOfInstance(value)) {
    const described = sight.type === undefined ? undefined : describeType(sight.type);
    const hasItems = described?.kind === 'list' || described?.kind === 'collection';
    const ofItems = hasItems ? { ...sight, type: described.parts[0] } : sight;
    return Array.from(value as Iterable<unknown>, (item) => viewOf(item, ofItems));
  }
  return isOpaque(value) ? value : viewOfRecord(value, sight);
}
