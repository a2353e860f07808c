import { type Data, isObject } from '@mapwright/core/values';
import type { ExecutionContext } from '@nestjs/common';

export function isGraphQl(context: ExecutionContext | undefined): boolean {
  return context?.getType<string>() === 'graphql';
}

/** Federation's reference resolvers get no arguments, and those of `__resolveType` get a type last. */
export function resolverArguments(context: ExecutionContext): {
  args: unknown;
  shared: Data | undefined;
  info: unknown;
} {
  const all = context.getArgs<unknown[]>();
  const hasArgs = isObject(all[3]) && 'schema' in all[3];
  const [args, shared, info] = hasArgs ? all.slice(1) : [undefined, ...all.slice(1)];
  return { args, shared: shared as Data | undefined, info };
}

/** The HTTP request, if there is one. `switchToHttp` would give a message, which its sender wrote. */
export function requestOf(context: ExecutionContext): Data | undefined {
  if (context.getType() === 'http') return context.switchToHttp().getRequest<Data>();
  return isGraphQl(context) ? (resolverArguments(context).shared?.req as Data) : undefined;
}

/** Nest loads reflect-metadata, in which its decorators keep what they say. */
export function metadataOf(key: string, target: object): unknown {
  const reflect = Reflect as { getMetadata?(key: string, target: object): unknown };
  return reflect.getMetadata?.(key, target);
}
