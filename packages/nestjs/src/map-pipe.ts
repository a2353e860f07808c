import { adoptMixedClasses, holdsModel, withDtoOptions } from '@mapwright/compat/internal';
import type { TypeLike } from '@mapwright/core';
import { modelOfClass } from '@mapwright/core/describing';
import { remember } from '@mapwright/core/values';
import type { ArgumentMetadata, ExecutionContext, PipeTransform } from '@nestjs/common';
import { type InputOptions, refuse } from './bad-request.ts';
import { currentContext, needContextAlways } from './current-context.ts';
import { declaredOptions } from './declared-options.ts';
import { dtoOptionsOf, KNOWS_MODELS } from './dto-options.ts';
import { isBare, sentAsForm } from './form-keys.ts';
import { isArgument } from './graphql/is-argument.ts';
import { originalOf } from './graphql/view.ts';
import { mapParameter } from './map-parameter.ts';
import { isMapped, noteMapped } from './mapped-values.ts';
import { optionsFor, type OptionsOfRequest, requireOptions } from './options.ts';

/** The options of `MapPipe`: those of `mapAsync`, and these. */
export interface MapPipeOptions extends InputOptions {
  /** The type, where the compiler does not record it: `[Order]`, a union, a codec, a mapping. */
  readonly type?: TypeLike | undefined;
  /** Refuses an absent value. By default a model, a whole body and a route parameter are required. */
  readonly required?: boolean | undefined;
  /** The pipe for the parameters that this one leaves alone, such as Nest's `ValidationPipe`. */
  readonly fallback?: PipeTransform | undefined;
  /** Gives further options for each request. It needs a `MapInterceptor` on the route. */
  readonly perRequest?: OptionsOfRequest<InputOptions> | undefined;
}

const SCALARS = new Set<unknown>([String, Number, Boolean, BigInt, Date]);

/** The type that the compiler recorded, if it is for this pipe to map. */
function declaredType(metadata: ArgumentMetadata, fallback: object = {}): TypeLike | undefined {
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
  // Another pipe would pass a model inside an old class unchecked.
  const isOurs = modelOfClass(metatype) ?? (!(KNOWS_MODELS in fallback) && holdsModel(metatype));
  return isOurs ? metatype : undefined;
}

/** The query or the form that a parameter is, or is a part of. */
function formOf(value: unknown, { type: origin, data }: ArgumentMetadata): unknown {
  const isWhole = !data && (origin === 'query' || (origin === 'body' && isBare(value)));
  return isWhole ? value : sentAsForm(currentContext(), origin);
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
  readonly #byRequest = new WeakMap<ExecutionContext, Promise<InputOptions>>();

  constructor(options: MapPipeOptions = {}) {
    requireOptions('MapPipe', options);
    if ('type' in options && !options.type)
      throw new TypeError("MapPipe's type is undefined. Refer to it lazily: lazy(() => Class).");
    this.#options = options;
    void adoptMixedClasses();
    const { perRequest, ...fixed } = options;
    if (perRequest) needContextAlways();
    declaredOptions.set(this, perRequest ? { ...fixed, dependsOnRequest: true } : options);
  }

  #ofRequest(perRequest: OptionsOfRequest<InputOptions>): Promise<InputOptions> {
    const context = currentContext();
    if (!context)
      throw new TypeError(
        "MapPipe's perRequest needs a MapInterceptor, which shows it the request.",
      );
    return remember(this.#byRequest, context, () => optionsFor('perRequest', perRequest, context));
  }

  async transform(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    await adoptMixedClasses();
    // A field resolver may need what its `@Parent()` withholds from the client.
    value = originalOf(value);
    const {
      fallback,
      type = declaredType(metadata, fallback),
      required,
      perRequest,
      ...fixed
    } = this.#options;
    if (!type) return fallback ? (fallback.transform(value, metadata) as unknown) : value;

    const { exceptionFactory, translate, ...call } = perRequest
      ? { ...fixed, ...(await this.#ofRequest(perRequest)) }
      : fixed;
    const { type: origin, data } = metadata;
    // A URL holds nothing but text, so no number in it could pass a strict call.
    if (origin === 'query' || origin === 'param') call.strict = undefined;
    // A scalar has no named sources, and naming one that nothing declares is an error.
    if (SCALARS.has(type)) call.source = undefined;
    const request = { ...call, type };
    if (isMapped(value, request)) return value;

    const key = origin === 'custom' ? undefined : data;
    const isOfResolver = isArgument(type, metadata);
    // GraphQL has refused the request already if its schema demands an argument that is missing.
    const isExpected =
      !key ||
      (!!modelOfClass(type) && !isOfResolver) ||
      (origin === 'param' && value !== undefined);
    const form = formOf(value, metadata);
    const mapped = await mapParameter(
      value,
      { type, key, required: required ?? isExpected, form, isGraphQl: isOfResolver },
      withDtoOptions(call, dtoOptionsOf(fallback, isOfResolver)),
    ).catch((error: unknown) => refuse(error, { exceptionFactory, translate }, currentContext()));
    noteMapped(mapped, request);
    return mapped;
  }
}
