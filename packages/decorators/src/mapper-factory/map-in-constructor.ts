import { type Data, mapInto, remember } from '@mapwright/core/internal';

/** The writes that a class makes after its base constructor has returned, by key and in order. */
type LaterWrites = Map<PropertyKey, ('define' | 'assign')[]>;

const laterWritesOf = new WeakMap<object, LaterWrites>();
let probe: { readonly target: object; readonly writes: LaterWrites } | undefined;

function watch(instance: object, writes: LaterWrites): object {
  const read = new Set<PropertyKey>();
  return new Proxy(instance as Data, {
    defineProperty(target, key, descriptor) {
      remember(writes, key, () => []).push('define');
      return Reflect.defineProperty(target, key, descriptor);
    },
    get(target, key, receiver): unknown {
      read.add(key);
      return Reflect.get(target, key, receiver);
    },
    set(target, key, value) {
      // Older compiler settings assign initialisers. A write that follows a read is deliberate.
      if (!read.has(key) && !writes.has(key)) writes.set(key, ['assign']);
      return Reflect.set(target, key, value);
    },
  });
}

/** Builds one instance without a source, to see which properties the class initialises. */
function findLaterWrites(target: new () => object): LaterWrites {
  const outer = probe;
  const writes: LaterWrites = new Map();
  probe = { target, writes };
  try {
    Reflect.construct(target, []);
  } catch {
    // Class fields come before the constructor's body, so they have been seen.
  } finally {
    probe = outer;
  }
  return writes;
}

/** Ignores the initialisers of mapped properties, and is an ordinary object after that. */
function shield(instance: object, writes: LaterWrites): object {
  const isInitialiser = (key: PropertyKey, kind: string): boolean => {
    const remaining = writes.get(key);
    if (remaining?.[0] !== kind) return false;
    remaining.shift();
    if (remaining.length === 0) writes.delete(key);
    if (writes.size === 0) {
      delete traps.defineProperty;
      delete traps.set;
    }
    return true;
  };
  const traps: ProxyHandler<object> = {
    defineProperty: (target, key, descriptor) =>
      isInitialiser(key, 'define') || Reflect.defineProperty(target, key, descriptor),
    set(target, key, value, receiver) {
      if (isInitialiser(key, 'assign')) return true;
      // With the proxy as receiver, a plain assignment would come back as a definition.
      return Reflect.set(target, key, value, Object.hasOwn(target, key) ? target : receiver);
    },
  };
  return new Proxy(instance, traps);
}

/**
 * Maps a source from inside a base constructor, and gives the object that the constructor should
 * return. A subclass's fields are initialised afterwards and would wipe what was mapped, so for
 * such classes alone that object is a Proxy.
 */
export function mapInBaseConstructor(
  instance: object,
  source: unknown,
  target: new () => object,
): object {
  if (probe?.target === target) {
    const { writes } = probe;
    probe = undefined;
    return watch(instance, writes);
  }
  if (source == null) return instance;
  mapInto(instance, source, target);
  const later = remember(laterWritesOf, target, () => findLaterWrites(target));
  const wiping: LaterWrites = new Map();
  for (const [key, kinds] of later) {
    if (Object.hasOwn(instance, key) && (instance as Data)[key] !== undefined)
      wiping.set(key, [...kinds]);
  }
  return wiping.size > 0 ? shield(instance, wiping) : instance;
}
