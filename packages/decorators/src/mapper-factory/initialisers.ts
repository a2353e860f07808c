import { prototypeChain } from '@mapwright/core/values';

/** How a class initialises its fields after its base constructor has returned, and how often each. */
export interface Initialisers {
  readonly by: 'define' | 'assign';
  readonly counts: ReadonlyMap<PropertyKey, number>;
}

/** The properties that a front end has recorded under a class's metadata. */
export type DecoratedIn = (metadata: object) => readonly string[] | undefined;

interface Probe {
  readonly target: object;
  readonly defined: PropertyKey[];
  readonly assigned: Set<PropertyKey>;
}

let probe: Probe | undefined;

/** For the instance that `findInitialisers` is building: what its base constructor must return. */
export function watchIfProbing(instance: object, target: object): object | undefined {
  if (probe?.target !== target) return undefined;
  const { defined, assigned } = probe;
  probe = undefined;
  return new Proxy(instance, {
    defineProperty(object, key, descriptor) {
      // An arrow method must replace a kept key of its name.
      if (typeof descriptor.value !== 'function') defined.push(key);
      return Reflect.defineProperty(object, key, descriptor);
    },
    // esbuild defines a field only if the key is there, as a mapped one will be.
    has: () => true,
    set(object, key, value) {
      assigned.add(key);
      return Reflect.set(object, key, value);
    },
  });
}

/** Once for each class in the hierarchy that has a standard decorator on the property. */
function standardFields(target: new () => object, decoratedIn: DecoratedIn): string[] {
  return prototypeChain(target.prototype as object).flatMap(({ constructor }) => {
    const metadata = Object.hasOwn(constructor, Symbol.metadata)
      ? constructor[Symbol.metadata]
      : undefined;
    return [...new Set(metadata && decoratedIn(metadata))];
  });
}

/** Builds one instance without a source, and watches what is written to it. */
export function findInitialisers(target: new () => object, decoratedIn: DecoratedIn): Initialisers {
  const outer = probe;
  const seen: Probe = (probe = { target, defined: [], assigned: new Set() });
  try {
    Reflect.construct(target, []);
  } catch {
    // Class fields come before the constructor's body, so they have been seen.
  } finally {
    probe = outer;
  }
  // An assignment may be the constructor's own, except the one that a standard decorator always adds.
  const by = seen.defined.length > 0 ? 'define' : 'assign';
  const keys =
    by === 'define'
      ? seen.defined
      : standardFields(target, decoratedIn).filter((key) => seen.assigned.has(key));
  const counts = new Map<PropertyKey, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return { by, counts };
}
