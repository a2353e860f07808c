import { type Infer, type InstanceOptions, patchAsync, type TypeLike } from '@mapwright/core';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { type InputOptions, refuse } from './bad-request.ts';
import { mapParameter } from './map-parameter.ts';
import { type CallOptions, optionsFor, type PerRequest, requirePerRequest } from './options.ts';

/** The body of a request, not yet mapped. Each call answers bad input with a 400. */
export interface BodyMapper {
  /** `mapAsync` of the body. */
  map<const T extends TypeLike>(type: T, options?: CallOptions): Promise<Infer<T>>;
  /** `patchAsync` of an instance with the body. */
  patch<Instance extends object>(instance: Instance, options?: InstanceOptions): Promise<Instance>;
}

interface Declared {
  readonly given: PerRequest<InputOptions>;
}

async function bodyMapperOf({ given }: Declared, context: ExecutionContext): Promise<BodyMapper> {
  const { body } = context.switchToHttp().getRequest<{ body?: unknown }>();
  const shared = await optionsFor('BodyMapper', given, context);
  const onFailure = (error: unknown): Promise<never> => refuse(error, shared);
  return {
    map: (type, options) =>
      mapParameter(body, { type, key: undefined, required: true }, { ...shared, ...options }).catch(
        onFailure,
      ) as never,
    patch: (instance, options) =>
      patchAsync(instance, body, { ...shared, ...options }).catch(onFailure),
  };
}

/**
 * Lets the handler map the body, for what a pipe cannot know: the instance to patch, or options that
 * depend on the request.
 *
 * @example
 * async update(@Param('id') id: number, @BodyMapper() body: BodyMapper) {
 *   return body.patch(await this.orders.find(id));
 * }
 */
export function BodyMapper(options: PerRequest<InputOptions> = {}): ParameterDecorator {
  requirePerRequest('BodyMapper', options);
  return createParamDecorator(bodyMapperOf)({ given: options });
}
