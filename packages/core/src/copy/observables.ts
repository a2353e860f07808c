import type { ModelDefinition } from '../contracts/model.ts';
import { construct } from '../runtime/construct.ts';
import { isMap, isSet } from '../values/built-ins.ts';
import { type Data, isPlainObject, writeKey } from '../values/records.ts';
import { canRefill, isWatchedCollection, refill } from '../values/refill.ts';
import { remember } from '../values/remember.ts';

const known = new WeakMap<ModelDefinition, Map<string, boolean>>();

/** No test of the language tells a Proxy from its target, but a structured clone refuses one. */
function mayBeProxy(value: object): boolean {
  try {
    structuredClone(value);
    return false;
  } catch {
    return true;
  }
}

function isContainer(value: unknown): value is Data {
  return Array.isArray(value) || isMap(value) || isSet(value) || isPlainObject(value);
}

/** Whether the constructor gives each instance an observable container of its own under `key`. */
export function isMadeObservable(model: ModelDefinition, blank: Data, key: string): boolean {
  const initial = blank[key];
  if (!isContainer(initial) || model.options.create || Object.isFrozen(initial)) return false;
  return remember(
    remember(known, model, () => new Map<string, boolean>()),
    key,
    () =>
      (isWatchedCollection(initial) || mayBeProxy(initial)) && construct(model)[key] !== initial,
  );
}

/** Moves the content of a plain container into an observable one, if they are of one kind. */
export function moveInto(observable: Data, content: unknown): boolean {
  if (!isPlainObject(observable)) {
    if (!canRefill(observable, content)) return false;
    refill(observable, [...content]);
    return true;
  }
  if (!isPlainObject(content)) return false;
  for (const key of Object.keys(observable))
    if (!Object.hasOwn(content, key)) delete observable[key];
  for (const [key, item] of Object.entries(content)) {
    const descriptor = Object.getOwnPropertyDescriptor(observable, key);
    const isBound = descriptor && (descriptor.get ? !descriptor.set : typeof item === 'function');
    if (!isBound) writeKey(observable, key, item);
  }
  return true;
}
