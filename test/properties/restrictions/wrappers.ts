/** Like MobX's collections, these have the protocol of a built-in and are no instance of it. */
class Observable<Inner extends Set<unknown> | Map<unknown, unknown>> {
  readonly #inner: Inner;
  constructor(inner: Inner) {
    this.#inner = inner;
  }
  protected inner() {
    return this.#inner;
  }
  get size() {
    return this.#inner.size;
  }
  has(key: unknown) {
    return this.#inner.has(key);
  }
  delete(key: unknown) {
    return this.#inner.delete(key);
  }
  clear() {
    this.#inner.clear();
  }
  keys() {
    return this.#inner.keys();
  }
  values() {
    return this.#inner.values();
  }
  entries() {
    return this.#inner.entries();
  }
  forEach(visit: (value: unknown, key: unknown) => void) {
    this.#inner.forEach(visit);
  }
  [Symbol.iterator]() {
    return this.#inner[Symbol.iterator]();
  }
}

export class ObservableSet extends Observable<Set<unknown>> {
  constructor(items: unknown[] = []) {
    super(new Set(items));
  }
  get [Symbol.toStringTag]() {
    return 'Set';
  }
  add(item: unknown) {
    this.inner().add(item);
    return this;
  }
}

export class ObservableMap extends Observable<Map<unknown, unknown>> {
  constructor(entries: [unknown, unknown][] = []) {
    super(new Map(entries));
  }
  get [Symbol.toStringTag]() {
    return 'Map';
  }
  get(key: unknown) {
    return this.inner().get(key);
  }
  set(key: unknown, value: unknown) {
    this.inner().set(key, value);
    return this;
  }
}

export class Bag {
  readonly #items: unknown[];
  constructor(items: unknown[]) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

class Page {
  readonly items: unknown[];
  constructor(items: unknown[]) {
    this.items = items;
  }
}

class Reference {
  readonly #item: unknown;
  constructor(item: unknown) {
    this.#item = item;
  }
  toJSON() {
    return { item: this.#item };
  }
}

/** What a model may sit in, where no type describes it. */
export const WRAPPERS: Record<string, (item: unknown) => unknown> = {
  'no wrapper': (item) => item,
  'in plain data': (item) => ({ items: [item] }),
  'in a Set': (item) => new Set([item]),
  'in a Map': (item) => new Map([['key', item]]),
  'in an observable Set': (item) => new ObservableSet([item]),
  'in an observable Map': (item) => new ObservableMap([['key', item]]),
  'in own properties': (item) => new Page([item]),
  'behind toJSON': (item) => new Reference(item),
  'in an iterable': (item) => new Bag([item]),
};
