import { toMap as writeModel } from '@mapwright/core';
import { nameOfClass } from '@mapwright/core/declaring';
import { type FillFields, ownModelOf, type PlannedField } from '@mapwright/core/running';
import {
  type Data,
  isObject,
  isPlainObject,
  remember,
  untilPlansDrop,
  writePathCopying,
} from '@mapwright/core/values';
import { propertyWrite, setProperty } from '../front-ends/set-property.ts';
import { linkByKeys, ownKeyRead } from './by-keys.ts';
import { type Field, fieldsOf } from './fields.ts';

const writers = untilPlansDrop(() => new WeakMap<object, FillFields>());

let leavesModels = false;

/** For a call of Mapwright's own, which goes on to write the models by its groups and version. */
export function leavingModels(write: () => unknown): unknown {
  const outer = leavesModels;
  leavesModels = true;
  try {
    return write();
  } finally {
    leavesModels = outer;
  }
}

/** One of Mapwright's own models has no method, but must not show what it withholds. */
export function writtenItem(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (typeof value.toMap === 'function') return (value as { toMap(): unknown }).toMap();
  return leavesModels || isPlainObject(value) || !ownModelOf(value) ? value : writeModel(value);
}

function written(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  return Array.isArray(value) ? value.map((item) => writtenItem(item)) : writtenItem(value);
}

/** A class field without a value is an own property too, and few reversers are written to expect it. */
function reversedAbsent(reverser: NonNullable<Field['reverser']>, instance: unknown): unknown {
  try {
    return reverser(undefined, instance);
  } catch (error) {
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

function planField({ property, path, reverser }: Field): PlannedField {
  return {
    property,
    read: ownKeyRead(property),
    steps: [
      reverser
        ? {
            kind: 'apply',
            role: 'reverser',
            on: 'both',
            run: (value, _depth, _call, instance) =>
              value === undefined ? reversedAbsent(reverser, instance) : reverser(value, instance),
          }
        : { kind: 'apply', role: 'write', on: 'value', run: written },
    ],
    write:
      path.length === 1
        ? propertyWrite(Object.prototype, String(path[0]))
        : { kind: 'custom', write: (output, value) => writePathCopying(output, path, value) },
  };
}

function planWriter(prototype: object): FillFields {
  const byProperty = new Map(
    [...fieldsOf(prototype)].map(([name, field]) => [name, [planField(field)]]),
  );
  return linkByKeys(nameOfClass(prototype.constructor), {
    declared: (key) => byProperty.get(key),
    other: (key) => planField({ property: key, path: [key] }),
    runOther(key, instance, output) {
      const value = written(instance[key]);
      if (value !== undefined) setProperty(output, key, value);
    },
  });
}

/** The own properties of an object, in the shape of the source of the class with this prototype. */
export function toSource(instance: object, prototype: object): Data {
  const write =
    writers().get(prototype) ?? remember(writers(), prototype, () => planWriter(prototype));
  const output: Data = {};
  write(instance as Data, output);
  return output;
}
