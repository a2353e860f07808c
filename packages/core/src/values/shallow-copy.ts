import { type Data, isPlainObject } from './records.ts';

/** A copy to change freely. It reads like the original, through inherited getters too. */
export function shallowCopy(source: Data): Data {
  if (Array.isArray(source)) return [...(source as unknown[])] as unknown as Data;
  if (isPlainObject(source)) return { ...source };
  // They run on the original, which alone has its `#private` members.
  const inherited = new Proxy(Object.create(Object.getPrototypeOf(source) as object) as object, {
    get: (prototype, key): unknown => Reflect.get(prototype, key, source),
  });
  return Object.setPrototypeOf({ ...(source as object) }, inherited) as Data;
}
