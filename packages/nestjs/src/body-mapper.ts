import { adoptMixedClasses } from '@mapwright/compat/internal';
import type { Infer, InstanceOptions, TypeLike } from '@mapwright/core';
import { type Data, isObject, readKey } from '@mapwright/core/values';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { type InputOptions, refuse } from './bad-request.ts';
import { sentAsForm } from './form-keys.ts';
import { mapParameter, patchParameter } from './map-parameter.ts';
import { type CallOptions, optionsFor, type PerRequest, requirePerRequest } from './options.ts';
import { isGraphQl, resolverArguments } from './request.ts';

/** The body of a request, a message or a resolver's arguments, not yet mapped. Each call answers bad input with a 400. */
export interface BodyMapper {
  /** `mapAsync` of the body. */
  map<const T extends TypeLike>(type: T, options?: CallOptions): Promise<Infer<T>>;
  /** `patchAsync` of an instance with the body. */
  patch<Instance extends object>(instance: Instance, options?: InstanceOptions): Promise<Instance>;
}

interface Declared {
  readonly given: PerRequest<InputOptions>;
  readonly key: string | undefined;
}

function bodyOf(context: ExecutionContext): unknown {
  if (isGraphQl(context)) return resolverArguments(context).args;
  if (context.getType() === 'ws') return context.switchToWs().getData();
  if (context.getType() === 'rpc') return context.switchToRpc().getData();
  return context.switchToHttp().getRequest<Data>().body;
}

async function bodyMapperOf(
  { given, key }: Declared,
  context: ExecutionContext,
): Promise<BodyMapper> {
  await adoptMixedClasses();
  const whole = bodyOf(context);
  const body = key === undefined ? whole : isObject(whole) ? readKey(whole, key) : undefined;
  const shared = await optionsFor('BodyMapper', given, context);
  const form = sentAsForm(context, 'body');
  const parameter = { key, required: true, form, isGraphQl: isGraphQl(context) };
  const onFailure = (error: unknown): Promise<never> => refuse(error, shared, context);
  return {
    map: (type, options) =>
      mapParameter(body, { ...parameter, type }, { ...shared, ...options }).catch(
        onFailure,
      ) as never,
    patch: (instance, options) =>
      patchParameter(instance, body, parameter, { ...shared, ...options }).catch(onFailure),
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
export function BodyMapper(options?: PerRequest<InputOptions>): ParameterDecorator;
/** The same for one key of the body or the message, or for one argument of a resolver. */
export function BodyMapper(key: string, options?: PerRequest<InputOptions>): ParameterDecorator;
export function BodyMapper(
  first: string | PerRequest<InputOptions> = {},
  second: PerRequest<InputOptions> = {},
): ParameterDecorator {
  const [key, given] = typeof first === 'string' ? [first, second] : [undefined, first];
  requirePerRequest('BodyMapper', given);
  return createParamDecorator(bodyMapperOf)({ given, key });
}
