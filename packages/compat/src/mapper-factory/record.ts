import { type Class, type Library, offerAsFieldTypes } from '../front-ends/as-field-type.ts';
import { type Field, records } from './fields.ts';
import { fromSource } from './from-source.ts';
import type { MapInterface } from './methods.ts';
import { leavingModels, toSource } from './to-source.ts';

/** `new target().from(source)`, for which a class needs no `@MapClass`. */
export function instanceFrom(source: unknown, target: Class): unknown {
  const instance = new target() as Partial<MapInterface<unknown>>;
  return typeof instance.from === 'function' ? instance.from(source) : fromSource(instance, source);
}

const LIBRARY: Library = {
  name: 'mapper-factory',
  isDecorated: (prototype) => !!records.inherited(prototype),
  read: instanceFrom,
  write: (value: Partial<MapInterface<unknown>>, target) =>
    leavingModels((): unknown =>
      typeof value.toMap === 'function'
        ? value.toMap()
        : toSource(value, target.prototype as object),
    ),
};

/** Marks a class as one of this library, and gives the list of its fields. */
export function recordAt(owner: object): Field[] {
  offerAsFieldTypes(LIBRARY);
  return records.open(owner);
}
