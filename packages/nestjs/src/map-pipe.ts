import type { TypeLike } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { type InputOptions, refuse } from './bad-request.ts';
import { declaredOptions } from './declared-options.ts';
import { mapParameter } from './map-parameter.ts';
import { isMapped, noteMapped } from './mapped-values.ts';
import { requireOptions } from './options.ts';

/** The options of `MapPipe`: those of `mapAsync`, and these. */
export interface MapPipeOptions extends InputOptions {
  /** The type, where the compiler does not record it: `[Order]`, a union, a codec, a mapping. */
  readonly type?: TypeLike | undefined;
  /** Refuses an absent value. By default a model, a whole body and a route parameter are required. */
  readonly required?: boolean | undefined;
  /** The pipe for the parameters that this one leaves alone, such as Nest's `ValidationPipe`. */
  readonly fallback?: PipeTransform | undefined;
}

const SCALARS = new Set<unknown>([String, Number, Boolean, BigInt, Date]);

/** The type that the compiler recorded, if it is for this pipe to map. */
function declaredType(metadata: ArgumentMetadata): TypeLike | undefined {
  const {
    type: origin,
    metatype,
    data: key,
    schema,
  } = metadata as typeof metadata & { schema?: unknown };
  // Files and the results of custom decorators are not data that the client wrote.
  if (origin === 'custom' || schema) return undefined;
  if (SCALARS.has(metatype)) return metatype;
  // A segment of a path cannot be a model: a later pipe is to look one up by it.
  if (origin === 'param' && key) return undefined;
  return modelOfClass(metatype) && metatype;
}

/**
 * Maps the body, query and route parameters that are declared as a model, string, number, boolean,
 * bigint or Date, and answers bad input with a 400 that lists the issues.
 *
 * @example
 * app.useGlobalPipes(new MapPipe({ unknownKeys: 'reject' }));
 * addMany(@Body(new MapPipe({ type: [Order] })) orders: Order[]) {}
 */
export class MapPipe implements PipeTransform {
  readonly #options: MapPipeOptions;

  constructor(options: MapPipeOptions = {}) {
    requireOptions('MapPipe', options);
    if ('type' in options && !options.type)
      throw new TypeError("MapPipe's type is undefined. Refer to it lazily: lazy(() => Class).");
    this.#options = options;
    declaredOptions.set(this, options);
  }

  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    const {
      type = declaredType(metadata),
      required,
      fallback,
      exceptionFactory,
      ...call
    } = this.#options;
    if (!type) return fallback ? (fallback.transform(value, metadata) as unknown) : value;

    const { type: origin, data } = metadata;
    // A URL holds nothing but text, so no number in it could pass a strict call.
    if (origin === 'query' || origin === 'param') call.strict = undefined;
    // A scalar has no named sources, and naming one that nothing declares is an error.
    if (SCALARS.has(type)) call.source = undefined;
    const request = { ...call, type };
    if (isMapped(value, request)) return value;

    const key = origin === 'custom' ? undefined : data;
    const isExpected = !key || !!modelOfClass(type) || (origin === 'param' && value !== undefined);
    const mapped = await mapParameter(
      value,
      { type, key, required: required ?? isExpected },
      call,
    ).catch((error: unknown) => refuse(error, { exceptionFactory }));
    noteMapped(mapped, request);
    return mapped;
  }
}
