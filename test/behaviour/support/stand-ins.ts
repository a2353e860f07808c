// Objects that behave as those of ORMs and state libraries do, and are instances of no built-in class.

export class LoadedCollection<Item> {
  #items: Item[];

  constructor(items: Item[] = []) {
    this.#items = items;
  }

  set(items: Item[]): void {
    this.#items = items;
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.#items.values();
  }
}

export class UnloadedCollection {
  [Symbol.iterator](): never {
    throw new Error('The collection is not loaded.');
  }
}

export class ObjectId {
  get id(): Uint8Array {
    return Uint8Array.of(0xab, 0x12);
  }

  toJSON(): string {
    return 'ab12';
  }
}

export class ObservableMap<Key, Value> {
  readonly #entries: Map<Key, Value>;

  constructor(entries: [Key, Value][] = []) {
    this.#entries = new Map(entries);
  }

  get [Symbol.toStringTag]() {
    return 'Map';
  }
  get size() {
    return this.#entries.size;
  }
  get(key: Key) {
    return this.#entries.get(key);
  }
  has(key: Key) {
    return this.#entries.has(key);
  }
  set(key: Key, value: Value) {
    this.#entries.set(key, value);
  }
  clear() {
    this.#entries.clear();
  }
  keys() {
    return this.#entries.keys();
  }
  values() {
    return this.#entries.values();
  }
  entries() {
    return this.#entries.entries();
  }
  [Symbol.iterator]() {
    return this.#entries.entries();
  }
}

export class ObservableSet<Item> {
  readonly #items: Set<Item>;

  constructor(items: Item[] = []) {
    this.#items = new Set(items);
  }

  get [Symbol.toStringTag]() {
    return 'Set';
  }
  get size() {
    return this.#items.size;
  }
  has(item: Item) {
    return this.#items.has(item);
  }
  add(item: Item) {
    this.#items.add(item);
  }
  clear() {
    this.#items.clear();
  }
  values() {
    return this.#items.values();
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

/** Turns a property into an accessor, as `makeObservable` does. Gives the values that it is set to. */
export function observe<Owner extends object>(owner: Owner, key: keyof Owner): unknown[] {
  const changes: unknown[] = [];
  let value: unknown = owner[key];
  Object.defineProperty(owner, key, {
    enumerable: true,
    configurable: true,
    get: () => value,
    set(next: unknown) {
      value = next;
      changes.push(next);
    },
  });
  return changes;
}
