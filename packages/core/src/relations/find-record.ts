import type { Path, PathKey } from '../paths/path.ts';
import { type Data, isObject } from '../values/records.ts';

/** For a record that was made from another one: that one, and what its keys began with. */
export const derivedFrom = new WeakMap<
  object,
  { readonly record: Data; readonly prefix: string }
>();

interface Place {
  readonly parent: object | undefined;
  readonly key: PathKey;
}

/** Relations are linked after their records have been left, so on failure those must be found again. */
export class RecordFinder {
  readonly #places = new Map<object, Place>();
  readonly #unvisited: Iterator<[object, Place]> = this.#places.entries();

  /** `roots` are searched under their names, and `input` under none. */
  constructor(
    readonly input: unknown,
    roots: Iterable<readonly [name: string, records: object]>,
  ) {
    if (isObject(input)) this.#places.set(input, { parent: undefined, key: '' });
    for (const [key, records] of roots)
      if (!this.#places.has(records)) this.#places.set(records, { parent: undefined, key });
  }

  #search(record: object): void {
    while (!this.#places.has(record)) {
      const next = this.#unvisited.next();
      if (next.done) return;
      const [parent] = next.value;
      if (ArrayBuffer.isView(parent)) continue;
      for (const [key, child] of Array.isArray(parent)
        ? parent.entries()
        : Object.entries(parent)) {
        if (isObject(child) && !this.#places.has(child)) this.#places.set(child, { parent, key });
      }
    }
  }

  /** The whole path of a place inside a record. */
  pathOf(record: Data, inner: Path = []): Path {
    const origin = derivedFrom.get(record);
    if (origin) {
      const [first, ...rest] = inner;
      return this.pathOf(
        origin.record,
        first === undefined ? [] : [origin.prefix ? `${origin.prefix}${first}` : first, ...rest],
      );
    }
    this.#search(record);
    const keys: PathKey[] = [];
    for (let object: object | undefined = record; object && object !== this.input;) {
      const place = this.#places.get(object);
      if (place) keys.unshift(place.key);
      object = place?.parent;
    }
    return [...keys, ...inner];
  }
}
