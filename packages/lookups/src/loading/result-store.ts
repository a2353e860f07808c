import { LRUCache } from 'lru-cache';
import { type Identity, identityOf } from './key-identity.ts';

export type EvictionReason = 'capacity' | 'expired' | 'replaced' | 'deleted';

export interface StoreOptions<Key, Value> {
  /** How many results are kept. 1,000 by default. The least recently used one goes first. */
  readonly max?: number | undefined;
  /** For how many milliseconds a result is good, from when it arrived. No limit by default. */
  readonly ttl?: number | undefined;
  /** Called after a result has left the cache. */
  readonly onEvict?: ((result: Value, key: Key, reason: EvictionReason) => void) | undefined;
}

/** The box lets undefined be a result, which lru-cache would take for a deletion. */
interface Stored<Key, Value> {
  readonly key: Key;
  readonly value: Value;
}

interface Load<Key, Value> {
  readonly promise: Promise<Value>;
  /** The invalidations since it began, which can judge its result only when that arrives. */
  readonly doubts: ((result: Value, key: Key) => unknown)[];
}

const DEFAULT_MAX = 1000;

const REASONS: Partial<Record<LRUCache.DisposeReason, EvictionReason>> = {
  evict: 'capacity',
  expire: 'expired',
  set: 'replaced',
};

/**
 * Asks the globals each time, since fake timers replace them. It follows the date forwards, as when a
 * test sets it or a machine wakes up, and never back. lru-cache takes a time of 0 for none.
 */
function createClock(): () => number {
  let offset = 1;
  return () => {
    const elapsed = performance.now();
    offset = Math.max(offset, Date.now() - elapsed);
    return elapsed + offset;
  };
}

/**
 * The results of a cached function and its loads in flight. Those wait outside the LRU, not in its
 * `fetch`, so that none is evicted or aborted and a failure pushes no good result out.
 */
export class ResultStore<Key, Value> {
  readonly #results: LRUCache<Identity, Stored<Key, Value>>;
  readonly #loads = new Map<Identity, Load<Key, Value>>();

  constructor({ max = DEFAULT_MAX, ttl, onEvict }: StoreOptions<Key, Value>) {
    this.#results = new LRUCache({
      max,
      ttl,
      // Otherwise the time is remembered until a timer fires, which a long sync call prevents.
      ttlResolution: 0,
      perf: { now: createClock() },
      disposeAfter:
        onEvict &&
        (({ key, value }, _id, reason) => onEvict(value, key, REASONS[reason] ?? 'deleted')),
    });
  }

  get max(): number {
    return this.#results.max;
  }

  get size(): number {
    this.#results.purgeStale();
    return this.#results.size;
  }

  /** Counts as a use. */
  get(id: Identity): Stored<Key, Value> | undefined {
    return this.#results.get(id);
  }

  peek(key: Key): Stored<Key, Value> | undefined {
    return this.#results.peek(idOf(key));
  }

  /** The load that a caller may share: one that no invalidation has put in doubt. */
  loading(id: Identity): Promise<Value> | undefined {
    const load = this.#loads.get(id);
    return load?.doubts.length === 0 ? load.promise : undefined;
  }

  set(id: Identity, key: Key, value: Value, ttl?: number): void {
    this.#loads.delete(id);
    this.#results.set(id, { key, value }, { ttl });
  }

  /** Stores the result when it arrives, unless the key was set or invalidated in the meantime. */
  setLater(id: Identity, key: Key, pending: PromiseLike<Value>): Promise<Value> {
    const finish = (): boolean => this.#loads.get(id) === load && this.#loads.delete(id);
    const promise = Promise.resolve(pending).then(
      (value) => {
        if (finish() && !load.doubts.some((isInvalid) => isInvalid(value, key)))
          this.set(id, key, value);
        return value;
      },
      (error: unknown) => {
        finish();
        throw error;
      },
    );
    const load: Load<Key, Value> = { promise, doubts: [] };
    this.#loads.set(id, load);
    return promise;
  }

  delete(key: Key): boolean {
    const id = idOf(key);
    const wasLoading = this.#loads.delete(id);
    const wasGood = this.#results.has(id);
    this.#results.delete(id);
    return wasLoading || wasGood;
  }

  deleteWhere(isInvalid: (result: Value, key: Key) => unknown): number {
    const invalid = [...this.#results.entries()].filter(([, { key, value }]) =>
      isInvalid(value, key),
    );
    for (const { doubts } of this.#loads.values()) doubts.push(isInvalid);
    for (const [id] of invalid) this.#results.delete(id);
    return invalid.length;
  }

  clear(): void {
    this.#loads.clear();
    this.#results.clear();
  }

  /** A copy, since using a result while iterating would reorder the rest. */
  entries(): [Key, Value][] {
    return Array.from(this.#results.values(), ({ key, value }) => [key, value]);
  }
}

export function idOf(key: unknown): Identity {
  return identityOf(key, 'cached');
}
