import type { PlannedField } from '@mapwright/core/running';
import { type Data, isInheritedName, prototypeChain } from '@mapwright/core/values';

/** An assignment that never changes a prototype, and passes over a getter without a setter. */
export function setProperty(target: Data, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') Reflect.set(target, key, value);
}

function isReadOnly(prototype: object, key: string): boolean {
  const found = prototypeChain(prototype)
    .map((each) => Object.getOwnPropertyDescriptor(each, key))
    .find(Boolean);
  return !!found && !found.writable && !found.set;
}

/** `setProperty` for the objects of one prototype, which the engines do by themselves where they can. */
export function propertyWrite(prototype: object, key: string | symbol): PlannedField['write'] {
  return typeof key === 'symbol' || isInheritedName(key) || isReadOnly(prototype, key)
    ? { kind: 'custom', write: (target, value) => setProperty(target, key, value) }
    : { kind: 'path', path: [key] };
}
