import { checkOptions, FUNCTION, wholeNumber } from '@mapwright/core/mistakes';
import { isObject, isThenable, kindOf, type Unchecked } from '@mapwright/core/values';
import { checkFunction } from './check-function.ts';
import { snapshotOf } from './key-identity.ts';
import { idOf, ResultStore, type StoreOptions } from './result-store.ts';

type Transform<Input, Result> = (
  value: Input,
  source: Unchecked,
  target: Unchecked,
  context: Unchecked,
) => Result;

interface CachedOptions<Input, Result, Key> extends StoreOptions<NoInfer<Key>, Awaited<Result>> {
  /**
   * What the result depends on: a primitive, a Date, a URL or an array of those. By default the
   * value. It is needed for other objects, and for a function that declares further parameters.
   */
  readonly key?: Transform<Input, Key> | undefined;
}

/** A transformer with a cache. Its methods take keys, which are the values unless `key` is given. */
export interface Cached<Input, Result, Key = Input> extends Iterable<[Key, Awaited<Result>]> {
  /** Gives a promise, on a hit too, once the function is known to be async. */
  (value: Input, source?: unknown, target?: unknown, context?: unknown): Result | Awaited<Result>;
  /** The number of results that have not expired. */
  readonly size: number;
  /** The most results that it keeps. */
  readonly max: number;
  /** A miss is a call that ran the function. Sharing a load is a hit. */
  readonly stats: { readonly hits: number; readonly misses: number };
  /** Sets both counts to zero. */
  resetStats(): void;
  /** The stored result, without loading it or counting a use. */
  peek(key: Key): Awaited<Result> | undefined;
  /** Whether a result is stored, which may be undefined. Counts no use. */
  has(key: Key): boolean;
  /** Stores a result that you have already, in place of any other and of a load in flight. */
  set(key: Key, result: Awaited<Result>, options?: { readonly ttl?: number | undefined }): this;
  /** Loads, side by side, the values that have no result yet. Counts no hits or misses. */
  warm(values: Iterable<Input>, context?: unknown): Promise<void>;
  /** Forgets a result. A load in flight still answers its callers, but is not stored. */
  delete(key: Key): boolean;
  /** Forgets the results that match, and counts them. Loads in flight are judged on arrival. */
  deleteWhere(matches: (result: Awaited<Result>, key: Key) => unknown): number;
  /** Forgets all results and loads. */
  clear(): void;
  /** The `[key, result]` pairs, the most recently used first. */
  entries(): IterableIterator<[Key, Awaited<Result>]>;
  /** The keys, the most recently used first. */
  keys(): IterableIterator<Key>;
  /** The results, the most recently used first. */
  values(): IterableIterator<Awaited<Result>>;
}

const SET_OPTIONS = { ttl: wholeNumber(1) };
/** lru-cache reserves room for `max` results at once, in a Map that holds under 2^24. */
const OPTIONS = {
  ...SET_OPTIONS,
  max: wholeNumber(1, 10_000_000),
  key: FUNCTION,
  onEvict: FUNCTION,
};

/**
 * Remembers the results of a sync or async transformer. Concurrent callers share one load, and a
 * failure is not remembered.
 *
 * @example
 * const owner = cached((id: number) => users.find(id), { max: 500, ttl: 60_000 });
 * defineMapping({ fields: { owner: { src: 'owner_id', type: Number, transformer: owner } } });
 */
export function cached<Input, Result, Key = Input>(
  transform: Transform<Input, Result>,
  options?: CachedOptions<Input, Result, Key>,
): Cached<Input, Result, Key>;
export function cached(
  transform: Transform<unknown, unknown>,
  options: CachedOptions<unknown, unknown, unknown> = {},
): Cached<unknown, unknown> {
  checkFunction('cached', transform);
  checkOptions('cached', options, OPTIONS);
  if (transform.length > 1 && !options.key) {
    throw new TypeError(
      'cached: the function takes more than the value, so one record could get the result of another. Say what the result depends on with the key option; key: (value) => value if that is all.',
    );
  }
  const keyOf = options.key ?? ((value: unknown): unknown => value);
  const store = new ResultStore(options);
  const counts = { hits: 0, misses: 0 };
  // A hit must be a promise too, or a sync `map` would work only while the cache is warm.
  let isAsync = Object.prototype.toString.call(transform) === '[object AsyncFunction]';

  function answer(tally: typeof counts, ...given: Parameters<typeof transform>): unknown {
    const key = keyOf(...given);
    const id = idOf(key);
    const stored = store.get(id);
    const loading = stored ? undefined : store.loading(id);
    tally[stored || loading ? 'hits' : 'misses']++;
    if (stored) return isAsync ? Promise.resolve(stored.value) : stored.value;
    if (loading) return loading;
    // Taken first, since the function may change a Date or an array that it is given.
    const kept = snapshotOf(key);
    const result = transform(...given);
    if (isThenable(result)) {
      isAsync = true;
      return store.setLater(id, kept, result);
    }
    store.set(id, kept, result);
    return result;
  }

  const members: Pick<Cached<unknown, unknown>, keyof Cached<unknown, unknown>> = {
    get size() {
      return store.size;
    },
    max: store.max,
    get stats() {
      return { ...counts };
    },
    resetStats: () => void Object.assign(counts, { hits: 0, misses: 0 }),
    peek: (key) => store.peek(key)?.value,
    has: (key) => !!store.peek(key),
    set(key, result, setOptions = {}) {
      checkOptions('cached.set', setOptions, SET_OPTIONS);
      if (isThenable(result))
        throw new TypeError('cached.set: expected a result, got a promise. Await it, or use warm.');
      store.set(idOf(key), snapshotOf(key), result, setOptions.ttl);
      return self;
    },
    async warm(values, context) {
      if (!isObject(values) || !(Symbol.iterator in values))
        throw new TypeError(`cached.warm: expected a list of values, got ${kindOf(values)}.`);
      const uncounted = { hits: 0, misses: 0 };
      await Promise.all(
        Array.from(values, async (value) =>
          answer(uncounted, value, undefined, undefined, context),
        ),
      );
    },
    delete: (key) => store.delete(key),
    deleteWhere(matches) {
      checkFunction('cached.deleteWhere', matches);
      return store.deleteWhere(matches);
    },
    clear: () => store.clear(),
    entries: () => store.entries().values(),
    keys: () => Array.from(self, ([key]) => key).values(),
    values: () => Array.from(self, ([, result]) => result).values(),
    [Symbol.iterator]: () => self.entries(),
  };
  const self = Object.defineProperties(
    (...given: Parameters<typeof transform>) => answer(counts, ...given),
    Object.getOwnPropertyDescriptors(members),
  ) as Cached<unknown, unknown>;
  // The length tells a cache around this one whether more than the value is read.
  return Object.defineProperty(self, 'length', { value: transform.length });
}
