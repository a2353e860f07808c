import { isStackOverflow } from '@mapwright/core/mistakes';
import { overflowError } from '@mapwright/core/running';
import { kindOf } from '@mapwright/core/values';
import { setDefaultConverter } from './converters.ts';
import type { Converter, MappingOptions, PropertyType } from './options.ts';
import { mapperOf } from './plan-class.ts';

/** Converters may call `map` again, and only the outermost call has the stack to look for a cycle. */
let isRunning = false;

function run(
  source: unknown,
  type: PropertyType,
  options: MappingOptions | undefined,
  isPlain: boolean,
): unknown {
  if (typeof type !== 'function')
    throw new TypeError(`Expected a class to map to, got ${kindOf(type)}.`);
  const isInner = isRunning;
  isRunning = true;
  try {
    return mapperOf(type, isPlain)(source, options);
  } catch (error) {
    throw !isInner && isStackOverflow(error) ? overflowError(source) : error;
  } finally {
    isRunning = isInner;
  }
}

/**
 * A new instance of a class, filled by its `@mapping` decorators, or null for a source that is no object.
 *
 * @example
 * map({ stats: { visits: '3' } }, Visitor);
 */
export const map: {
  <T extends PropertyType>(
    source: unknown,
    type: T,
    options?: MappingOptions,
  ): InstanceType<T> | null;
  /** Converts the properties of a type, and the items of an array of it, in every later call. */
  setDefaultConverter: (type: PropertyType, converter: Converter) => void;
} = Object.assign(
  (source: unknown, type: PropertyType, options?: MappingOptions) =>
    run(source, type, options, false) as never,
  { setDefaultConverter },
);

/** Like `map`, but gives objects of no class, which have the decorated properties alone. */
export function select<T extends PropertyType>(
  source: unknown,
  type: T,
  options?: MappingOptions,
): Partial<InstanceType<T>> | null {
  return run(source, type, options, true) as never;
}
