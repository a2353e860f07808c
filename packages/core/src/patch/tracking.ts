import type { Field } from '../contracts/model.ts';
import { prototypeChain } from '../model/class-models.ts';
import { readProperty } from '../model/fields.ts';
import { carryOrigin, isOriginKey } from '../model/origins.ts';
import { writePathCopying } from '../paths/write-path.ts';
import { type Data, defineKey, isObject, isPlainObject } from '../values/records.ts';
import { type Changes, changesOf } from './draft.ts';

// An owner sees a change by its setter, often by comparing the new value with the one that it holds.

export function hasSetter(
  instance: Data,
  { key, access, place }: Pick<Field, 'key' | 'access'> & Partial<Field>,
): boolean {
  if (access || place) return false;
  const holder = [instance, ...prototypeChain(instance)].find((each) => Object.hasOwn(each, key));
  return !!holder && !!Object.getOwnPropertyDescriptor(holder, key)!.set;
}

function nestedIn({ sent }: Changes, value: Data): [Field, Changes, Data][] {
  return [...sent.values()].flatMap(({ field, value: draft }): [Field, Changes, Data][] => {
    const changes = changesOf(draft);
    const current = changes && readProperty(field, value);
    return isObject(current) ? [[field, changes!, current]] : [];
  });
}

/** An entity or an observable has more to it than data properties, and a copy would be another one. */
function isMereData(changes: Changes, value: Data): boolean {
  const isData = (key: PropertyKey): boolean => {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    return typeof key === 'string' && !!descriptor.enumerable && 'value' in descriptor;
  };
  return (
    Reflect.ownKeys(value).every((key) => isOriginKey(key) || isData(key)) &&
    [...changes.sent.values()].every(({ field }) => !field.access && !hasSetter(value, field))
  );
}

/** A library has given the object itself accessors for all that changes, and so sees the changes there. */
export function isInstrumented({ sent, touched }: Changes, value: Data): boolean {
  return (
    touched.size === 0 &&
    [...sent.values()].every(
      ({ field }) => !field.place && !!Object.getOwnPropertyDescriptor(value, field.key)?.set,
    )
  );
}

/** Whether a value is more than data, or else whether all objects on the way to its changes are plain. */
export function natureOf(changes: Changes, value: Data): 'plain' | 'instances' | 'tracked' {
  if (!isMereData(changes, value)) return 'tracked';
  const isPlain =
    isPlainObject(value) &&
    nestedIn(changes, value).every(([, inner, current]) => natureOf(inner, current) === 'plain');
  return isPlain ? 'plain' : 'instances';
}

/** A copy of a value, and of the mere data in it on the way to the changes. */
export function copyAlong(changes: Changes, value: Data): Data {
  const copy = Object.setPrototypeOf(
    { ...value },
    Object.getPrototypeOf(value) as object | null,
  ) as Data;
  carryOrigin(value, copy);
  for (const [{ key, place }, inner, current] of nestedIn(changes, value)) {
    if (!isMereData(inner, current)) continue;
    if (place) writePathCopying(copy, place, copyAlong(inner, current));
    else defineKey(copy, key, copyAlong(inner, current));
  }
  return copy;
}
