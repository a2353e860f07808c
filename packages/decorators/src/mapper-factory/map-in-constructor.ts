import { declarationsOf } from '@mapwright/core/declaring';
import { mapInto } from '@mapwright/core/running';
import { type Data, remember } from '@mapwright/core/values';
import {
  type DecoratedIn,
  findInitialisers,
  type Initialisers,
  watchIfProbing,
} from './initialisers.ts';

const initialisersOf = new WeakMap<object, Initialisers>();

/** Ignores the initialisers of mapped properties, and is an ordinary object after that. */
function shield(
  instance: object,
  by: Initialisers['by'],
  remaining: Map<PropertyKey, number>,
): object {
  function isInitialiser(key: PropertyKey, how: Initialisers['by']): boolean {
    const count = how === by && remaining.get(key);
    if (!count) return false;
    if (count > 1) remaining.set(key, count - 1);
    else remaining.delete(key);
    if (remaining.size === 0) {
      delete traps.defineProperty;
      delete traps.set;
    }
    return true;
  }
  const traps: ProxyHandler<object> = {
    defineProperty: (target, key, descriptor) =>
      isInitialiser(key, 'define') || Reflect.defineProperty(target, key, descriptor),
    // With the proxy as receiver, an assignment would come back as a definition.
    set: (target, key, value, receiver) =>
      isInitialiser(key, 'assign') ||
      Reflect.set(target, key, value, Object.hasOwn(target, key) ? target : receiver),
  };
  return new Proxy(instance, traps);
}

/**
 * Fills an instance from inside a base constructor, and gives the object that the constructor should
 * return. A subclass's fields are initialised afterwards and would wipe what was mapped, so for such
 * classes alone that object is a Proxy. `fill` says whether it may have set anything.
 */
export function fillInBaseConstructor(
  instance: object,
  target: new () => object,
  fill: () => boolean,
  decoratedIn: DecoratedIn,
): object {
  const watched = watchIfProbing(instance, target);
  if (watched || !fill()) return watched ?? instance;
  const { by, counts } = remember(initialisersOf, target, () =>
    findInitialisers(target, decoratedIn),
  );
  const wiping = [...counts].filter(
    ([key]) => Object.hasOwn(instance, key) && (instance as Data)[key] !== undefined,
  );
  return wiping.length > 0 ? shield(instance, by, new Map(wiping)) : instance;
}

export function mapInBaseConstructor(
  instance: object,
  source: unknown,
  target: new () => object,
): object {
  return fillInBaseConstructor(
    instance,
    target,
    () => source != null && (mapInto(instance, source, target), true),
    (metadata) => declarationsOf(metadata)?.fields.map(({ property }) => property),
  );
}
