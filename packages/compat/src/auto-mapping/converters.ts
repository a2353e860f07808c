import { dropCachedPlans, sharedBetweenCopies } from '@mapwright/core/values';
import type { Converter, MappingOptions, PropertyType } from './options.ts';

/** Whether a value is converted and kept. Any other gives way to the default. */
export function isValue(value: unknown, options: MappingOptions): boolean {
  if (value == null) return value === null && !!options.nullable;
  const isNotANumber =
    typeof value === 'number'
      ? Number.isNaN(value)
      : value instanceof Date && Number.isNaN(value.valueOf());
  return !isNotANumber || !!options.allowNaN;
}

function coercing(coerce: (value: never) => unknown): Converter {
  return (value: unknown, _source, _target, options) =>
    isValue(value, options) ? coerce(value as never) : value;
}

interface Coercion {
  readonly convert: Converter;
  /** It gives the values of this type back as they are. */
  readonly primitive?: 'string' | 'number' | 'boolean';
}

const BUILT_IN = new Map<unknown, Coercion>([
  [String, { convert: coercing(String), primitive: 'string' }],
  [Number, { convert: coercing(Number), primitive: 'number' }],
  [Boolean, { convert: coercing(Boolean), primitive: 'boolean' }],
  [Date, { convert: coercing((value) => new Date(value)) }],
]);

const defaults = sharedBetweenCopies('autoMappingConverters', new Map<unknown, Coercion>());

export function coercionOf(type: unknown): Coercion | undefined {
  return defaults.get(type) ?? BUILT_IN.get(type);
}

export function setDefaultConverter(type: PropertyType, converter: Converter): void {
  // auto-mapping words both mistakes alike, and programs may match its text.
  if (typeof type !== 'function' || typeof converter !== 'function')
    throw new TypeError("The 'type' parameter must be a function type");
  defaults.set(type, { convert: converter });
  dropCachedPlans();
}
