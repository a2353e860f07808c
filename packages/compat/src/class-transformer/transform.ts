import type { ClassTransformOptions } from 'class-transformer';
import type { Direction } from './directions.ts';
import { finalError } from './failures.ts';
import { slotFor } from './slots.ts';
import { type ForModels, Walk } from './walk.ts';

/** Every option is there, since `@Transform` functions get this object and may look at any. */
export function withDefaults(given: ClassTransformOptions | undefined): ClassTransformOptions {
  const options: ClassTransformOptions = {
    enableCircularCheck: false,
    enableImplicitConversion: false,
    excludeExtraneousValues: false,
    excludePrefixes: undefined,
    exposeDefaultValues: false,
    exposeUnsetFields: true,
    groups: undefined,
    ignoreDecorators: false,
    strategy: undefined,
    targetMaps: undefined,
    version: undefined,
  };
  return given ? Object.assign(options, given) : options;
}

export function transform(
  direction: Direction,
  value: unknown,
  options: ClassTransformOptions | undefined,
  type?: unknown,
  existing?: unknown,
  forModels?: ForModels,
): never {
  try {
    return new Walk(direction, withDefaults(options), forModels).value(
      value,
      slotFor(value, type, existing),
    ) as never;
  } catch (error) {
    throw finalError(error, value);
  }
}
