import {
  type Data,
  defineKey,
  isObject,
  isPlainObject,
  prototypeChain,
  shallowCopy,
} from '@mapwright/core/values';
import type { Discriminator } from './key-rules.ts';

/** A value as it is to be mapped, and its class where the discriminator settles that. */
export interface Chosen {
  readonly value: unknown;
  readonly type: unknown;
}

export type Choose = (value: unknown, discriminator: Discriminator, declared: unknown) => Chosen;

const originals = new WeakMap<object, unknown>();

/** A `@Transform` may call methods of its `obj`, and only the original has the `#private` members. */
function withMethodsOf(original: Data, inherited: Data): Data {
  const isMethod = (key: string | symbol): boolean => {
    const holder = prototypeChain(original).find((each) => Object.hasOwn(each, key));
    return !!holder && 'value' in Object.getOwnPropertyDescriptor(holder, key)!;
  };
  return new Proxy(inherited, {
    get(target, key): unknown {
      const member: unknown = Reflect.get(target, key);
      const needsOriginal = typeof member === 'function' && key !== 'constructor' && isMethod(key);
      return needsOriginal ? member.bind(original) : member;
    },
  });
}

/** class-transformer deletes the tag from its input, or writes it there. We do that to a copy. */
function copyOf(value: Data): Data {
  const copy = shallowCopy(value);
  if (!isPlainObject(value) && !Array.isArray(value))
    Object.setPrototypeOf(copy, withMethodsOf(value, Object.getPrototypeOf(copy) as Data));
  originals.set(copy, originalOf(value));
  return copy;
}

/** What the check for cycles must compare. */
export function originalOf(value: unknown): unknown {
  return (isObject(value) && originals.get(value)) || value;
}

export const chooseByTag: Choose = (value, { property, subTypes, isKept }, declared) => {
  if (!isObject(value)) return { value, type: declared };
  const type = subTypes.find(({ name }) => name === value[property])?.value ?? declared;
  if (isKept || !Object.hasOwn(value, property)) return { value, type };
  const untagged = copyOf(value);
  delete untagged[property];
  return { value: untagged, type };
};

export const chooseByClass: Choose = (value) => ({
  value,
  type: (value as Data | null | undefined)?.constructor,
});

export const addTag: Choose = (value, { property, subTypes }) => {
  const subType = isObject(value) && subTypes.find((each) => each.value === value.constructor);
  if (!subType || (Object.hasOwn(value, property) && value[property] === subType.name))
    return { value, type: undefined };
  const tagged = copyOf(value);
  defineKey(tagged, property, subType.name);
  return { value: tagged, type: undefined };
};
