import { adoptMixedClasses } from '@mapwright/compat/internal';
import type { TypeLike } from '@mapwright/core';
import { sharedBetweenCopies } from '@mapwright/core/values';
import {
  type CallHandler,
  type ExecutionContext,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import { concatMap, type Observable } from 'rxjs';
import { handleWithin } from './current-context.ts';
import { type DeclaredOptions, declaredOptions } from './declared-options.ts';
import { showResult } from './graphql/show-result.ts';
import { type CallOptions, optionsFor, type PerRequest, requirePerRequest } from './options.ts';
import { isGraphQl, metadataOf } from './request.ts';
import { besideSerializer, noteInterceptor } from './serializer-link.ts';
import { writeEvent, writeMessage, writeResponse } from './write-response.ts';

/** The options of `MapInterceptor`: those of `toMapAsync`, and `type`. */
export interface MapInterceptorOptions extends CallOptions {
  /** The type of the response, or of its items. A plain object or a spread copy needs one. */
  readonly type?: TypeLike | undefined;
}

/** The options of a request's innermost interceptor so far. All of them get the same context. */
const innermost = sharedBetweenCopies(
  'nestjsResponseOptions',
  new WeakMap<ExecutionContext, MapInterceptorOptions>(),
);

function declared(options: PerRequest<MapInterceptorOptions>): DeclaredOptions {
  return typeof options === 'function' ? { dependsOnRequest: true } : options;
}

function writerFor(context: ExecutionContext): typeof writeResponse {
  if (isGraphQl(context)) return async (...written) => showResult(context, ...written);
  if (context.getType() === 'ws') return writeMessage;
  return metadataOf('__sse__', context.getHandler()) ? writeEvent : writeResponse;
}

/**
 * Writes the instances of models in a response with `toMap`, wherever in it they are. The options
 * of a route's interceptor add to those of the controller's and the global one. It also tells `MapPipe`
 * of the request, which that needs outside HTTP.
 *
 * @example
 * app.useGlobalInterceptors(
 *   new MapInterceptor((_context, request) => ({ groups: request?.user?.roles })),
 * );
 */
export class MapInterceptor implements NestInterceptor {
  readonly #options: PerRequest<MapInterceptorOptions>;

  constructor(options: PerRequest<MapInterceptorOptions> = {}) {
    requirePerRequest('MapInterceptor', options);
    this.#options = options;
    declaredOptions.set(this, declared(options));
    noteInterceptor();
    void adoptMixedClasses();
  }

  async intercept(context: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    await adoptMixedClasses();
    const own = await optionsFor('MapInterceptor', this.#options, context);
    const merged = { ...innermost.get(context), ...own };
    innermost.set(context, merged);
    const { type, ...forModels } = merged;
    const { options, hasType } = besideSerializer(context, forModels);
    if (hasType && !type) return handleWithin(context, next);
    const write = writerFor(context);
    return handleWithin(context, next).pipe(
      // What an inner one has written has other keys and values, and no longer fits any type.
      concatMap((value) =>
        write(value, innermost.get(context) === merged ? type : undefined, options),
      ),
    );
  }
}

/**
 * Declares the type by which a route, or each route of a controller, answers. Only the fields of that
 * type are written, whatever object the handler gives. It works with or without a global interceptor.
 *
 * @example
 * class Orders {
 *   @Get() @MapResponse(Order) list() { return this.rows; }
 * }
 */
export function MapResponse(
  type: TypeLike,
  options: PerRequest<CallOptions> = {},
): MethodDecorator & ClassDecorator {
  if (!type)
    throw new TypeError("MapResponse's type is undefined. Refer to it lazily: lazy(() => Class).");
  requirePerRequest('MapResponse', options);
  const interceptor = new MapInterceptor(async (context) => ({
    ...(await optionsFor('MapResponse', options, context)),
    type,
  }));
  declaredOptions.set(interceptor, { ...declared(options), type });
  return UseInterceptors(interceptor);
}
