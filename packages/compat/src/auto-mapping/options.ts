import type { Unchecked } from '@mapwright/core/values';

/** Gives a property's value. It also runs where the source has none. */
export type Converter<T = Unchecked> = (
  value: Unchecked,
  source: Unchecked,
  target: T,
  options: MappingOptions,
) => Unchecked;

/** A class, or a constructor such as `Number`. */
export type PropertyType<T = Unchecked> = new (...parameters: Unchecked[]) => T;

/** The options of `@mapping`. */
export interface PropertyOptions<T = Unchecked> {
  /** Stands in for a value that is undefined, null, NaN or an invalid Date after conversion. */
  default?: unknown;
  /** The path of the object that holds a key of the property's name. `path` overrides it. */
  domain?: string;
  /** Lower numbers are mapped first. The default is 0. */
  order?: number;
  /** Such as `a.b[0].c`, or `.` for the source itself. The default is the property's name. */
  path?: string;
  /** The named source that this declaration is for. */
  source?: string | symbol;
  /** In brackets for an array. The default is the type that `emitDecoratorMetadata` recorded. */
  type?: PropertyType<T> | Converter<T> | [PropertyType<T>] | [Converter<T>];
}

/** The options of `map` and `select`. */
export interface MappingOptions {
  /** Is passed on to converters and hooks, and does nothing else. */
  debug?: boolean;
  /** Chooses the declarations for a named source. */
  source?: string | symbol;
  /** Unless false, a property without a declaration for the source takes its default one. */
  useDefaultSource?: boolean;
  /** Null is a value: it is converted, and the default does not replace it. */
  nullable?: boolean;
  /** NaN and invalid Dates are values. */
  allowNaN?: boolean;
  /** By type, for this call. They win over those of `map.setDefaultConverter`. */
  converters?: Map<PropertyType, Converter>;
}
