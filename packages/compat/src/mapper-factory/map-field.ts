import { map as mapModel } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import { kindOf, type Unchecked } from '@mapwright/core/values';
import type { Class } from '../front-ends/as-field-type.ts';
import { decoratedProperty } from '../front-ends/class-records.ts';
import { type FieldOptions, pathOf, records } from './fields.ts';
import { instanceFrom, recordAt } from './record.ts';
import { writtenItem } from './to-source.ts';

/** A class whose instances are `T`. */
export type ClassType<T = Unchecked> = new (...parameters: Unchecked[]) => T;

/** A property decorator, standard or experimental. */
type FieldDecorator = (
  target: unknown,
  property: string | symbol | ClassMemberDecoratorContext,
) => void;

/**
 * Says where a property is in the source, and how it is converted each way.
 *
 * @example
 * \@MapField({ src: 'flags.active', transformer: (flag) => flag === 'Y' }) isActive?: boolean;
 */
export function MapField({
  src,
  transformer,
  reverser,
  initialize,
}: FieldOptions = {}): FieldDecorator {
  return (target, context) => {
    const member = decoratedProperty(target, context);
    // The library goes by `Object.keys`, which has no symbols.
    if (typeof member?.name !== 'string') return;
    const property = member.name;
    const path = src ? pathOf(src) : [property];
    recordAt(member.owner).push({ property, path, transformer, reverser, initialize });
  };
}

/** A Date, or null for a falsy value. It is written as ISO text, or null. */
export function DateField({ src }: Pick<FieldOptions, 'src'> = {}): FieldDecorator {
  return MapField({
    src,
    transformer: (value: string) => (value ? new Date(value) : null),
    reverser: (value: string) => (value ? new Date(value).toJSON() : null),
  });
}

/** The class is tested once there is a value: with an import cycle, a program that never has one still runs. */
function nestedReader(type: ClassType): (value: unknown) => unknown {
  let isOwnModel: boolean | undefined;
  return (value) => {
    if (!value) return null;
    if (typeof type !== 'function')
      throw new TypeError(
        `Expected a class for the field, got ${kindOf(type)}. If it is defined later or imports this file, use a transformer.`,
      );
    isOwnModel ??= !records.inherited(type.prototype as object) && !!modelOfClass(type);
    return isOwnModel ? mapModel(value, type as Class) : instanceFrom(value, type);
  };
}

/** An instance of a class, or null for a falsy value. */
export function ObjectField<T>(
  type: ClassType<T>,
  { src }: Pick<FieldOptions, 'src'> = {},
): FieldDecorator {
  return MapField({
    src,
    transformer: nestedReader(type),
    reverser: (value) => writtenItem(value) ?? null,
  });
}

function eachItem(convert: (item: unknown) => unknown): (value: unknown) => unknown[] {
  return (value) => (Array.isArray(value) ? value.map((item) => convert(item)) : []);
}

/** An array of instances of a class. What is no array gives `[]`, both ways. */
export function ArrayField<T>(
  type: ClassType<T>,
  { src }: Pick<FieldOptions, 'src'> = {},
): FieldDecorator {
  return MapField({
    src,
    transformer: eachItem(nestedReader(type)),
    reverser: eachItem(writtenItem),
  });
}
