import { type Data, defineKey, prototypeChain } from '@mapwright/core/values';
import type { KeyRule } from './key-rules.ts';

/** A Set or anything with `push`, if the property is declared as one. Otherwise an array. */
export function newCollection(declared: unknown): unknown[] | Set<unknown> {
  if (!declared || declared === Array) return [];
  try {
    const collection = new (declared as new () => unknown[])();
    return collection instanceof Set || 'push' in collection ? collection : [];
  } catch {
    return [];
  }
}

function isLoneGetter(prototype: object | null, key: string): boolean {
  const holder = prototypeChain(prototype).find((each) => Object.hasOwn(each, key));
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
  return !!descriptor?.get && !descriptor.set;
}

/** Only `classToPlainFromExist` can meet one, in what it fills. */
export function hasOnlyGetter(result: Data, key: string): boolean {
  return !(result instanceof Map) && isLoneGetter(result, key);
}

export function settability(key: string, constructor: unknown): KeyRule['settable'] {
  const prototype = (constructor as { prototype?: object } | undefined)?.prototype;
  const own = prototype && Object.getOwnPropertyDescriptor(prototype, key);
  if (own) return own.set ? 'yes' : 'no';
  // class-transformer looks only at the class itself, and throws at a parent's getter.
  return isLoneGetter(prototype ?? null, key) ? 'if own' : 'yes';
}

/** Whether data may go there: not over a method, and not into a getter. */
export function isSettable(rule: KeyRule, result: Data): boolean {
  const { resultKey } = rule;
  const resultClass = result.constructor;
  if (rule.settableIn !== resultClass)
    rule.settable = settability(resultKey, (rule.settableIn = resultClass));
  if (rule.settable === 'no' || (rule.settable === 'if own' && !Object.hasOwn(result, resultKey)))
    return false;
  return typeof result[resultKey] !== 'function';
}

export function store(result: Data, key: string, value: unknown): void {
  if (result instanceof Map) result.set(key, value);
  else if (key === '__proto__') defineKey(result, key, value);
  else result[key] = value;
}
