import { isDate, tagOf } from './built-ins.ts';
import { type Data, isObject } from './records.ts';

/** What an object's `toJSON` gives, or undefined if that throws. */
export function jsonOf(value: Data, key = ''): unknown {
  try {
    return (value.toJSON as (key: string) => unknown)(key);
  } catch {
    return undefined;
  }
}

/** The one value that an object stands for. A Date has types of its own, which say how it is written. */
export function primitiveOf(value: Data): unknown {
  const json = typeof value.toJSON === 'function' && !isDate(value) ? jsonOf(value) : undefined;
  return isObject(json) ? undefined : json;
}

const givesOneValue = new WeakMap<object, boolean>();

/** Whether an object stands for one value, as an ObjectId, a Decimal or a URL does: its JSON is no object. */
export function isValueObject(value: Data): boolean {
  const { toJSON } = value;
  if (typeof toJSON !== 'function') return false;
  if (!givesOneValue.has(toJSON)) {
    // Set first, since a `toJSON` that calls `toMap` leads back here.
    givesOneValue.set(toJSON, false);
    const json = jsonOf(value);
    if (json == null) givesOneValue.delete(toJSON);
    else givesOneValue.set(toJSON, !isObject(json));
  }
  return !!givesOneValue.get(toJSON);
}

function hasOwnText(value: Data): boolean {
  const toString: unknown = Reflect.get(value, 'toString');
  return typeof toString === 'function' && !String(toString).includes('[native code]');
}

/** Whether an object offers its content in some way other than by its properties. */
export function hasProtocol(value: Data): boolean {
  const protocols = ['toJSON', 'then', Symbol.iterator, Symbol.asyncIterator, Symbol.toPrimitive];
  return (
    protocols.some((name) => typeof value[name] === 'function') ||
    tagOf(value) !== 'Object' ||
    hasOwnText(value)
  );
}
