import type { FieldOptions, TypeLike } from '@mapwright/core';
import { type FieldValue, type FinalResult, toFieldOptions } from '@mapwright/core/declaring';
import type { FieldDecorator } from './decorator-types.ts';
import { fieldDecorator } from './record-field.ts';

/**
 * Declares a property as a field of its model. Only declared fields are read or written. Stack one
 * for each named source.
 *
 * @example
 * class Order {
 *   \@MapField(Date) createdAt?: Date;
 *   \@MapField({ src: 'shipping.carrier.code', type: String }) carrier?: string;
 * }
 */
export function MapField<
  const Type extends TypeLike = never,
  Result = never,
  Gather extends readonly string[] | undefined = undefined,
  Always extends boolean = false,
  const List extends readonly unknown[] = readonly unknown[],
>(
  optionsOrType?: Type | FieldOptions<Type, Result, Gather, Always, List>,
): FieldDecorator<FieldValue<Type, FinalResult<Result, List>, Gather>>;
export function MapField(...given: unknown[]): FieldDecorator {
  if (given.length > 1)
    throw new TypeError('Write @MapField with parentheses and one argument: a type, or options.');
  // An undefined argument is a class that is not defined yet, and must not pass for no argument.
  const options = given.length > 0 ? toFieldOptions(given[0]) : {};
  return fieldDecorator(() => ({ options }));
}

/**
 * Wraps a property's type, for classes that import each other. It keeps `emitDecoratorMetadata`
 * from reading the other class before it is defined.
 *
 * @example
 * class Book {
 *   \@MapField(() => Author) author?: Ref<Author>;
 * }
 */
export type Ref<T> = T;
