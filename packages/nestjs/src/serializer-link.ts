import {
  dtoOptionsIn,
  type ModelWriter,
  nativeOptions,
  withDtoOptions,
} from '@mapwright/compat/internal';
import { toMap } from '@mapwright/core';
import { LEAVES_FOREIGN } from '@mapwright/core/running';
import { sharedBetweenCopies } from '@mapwright/core/values';
import type { ClassSerializerContextOptions, ExecutionContext } from '@nestjs/common';
import { showResult } from './graphql/show-result.ts';
import type { CallOptions } from './options.ts';
import { isGraphQl } from './request.ts';

// Our ClassSerializerInterceptor and a MapInterceptor inside it write one response. Each model gets the options of both.

interface Link {
  readonly ofSerializer: ClassSerializerContextOptions;
  ofInterceptor?: CallOptions;
}

const shared = sharedBetweenCopies('nestjsSerializerLinks', {
  links: new WeakMap<ExecutionContext, Link>(),
  hasInterceptor: false,
});

export function noteInterceptor(): void {
  shared.hasInterceptor = true;
}

function optionsOf({ ofSerializer, ofInterceptor = {} }: Link): CallOptions {
  const outer = nativeOptions(ofSerializer);
  const groups = [...(outer.groups ?? []), ...(ofInterceptor.groups ?? [])];
  const version = ofInterceptor.version ?? outer.version;
  const merged = { ...ofInterceptor, groups: groups.length > 0 ? groups : undefined, version };
  return withDtoOptions(merged, dtoOptionsIn(outer));
}

/** For the serializer: what writes the models that it meets, unless a plain `toMap` will do. */
export function modelWriterFor(
  context: ExecutionContext,
  ofSerializer: ClassSerializerContextOptions,
): ModelWriter | undefined {
  if (!shared.hasInterceptor && !isGraphQl(context)) return undefined;
  const link: Link = { ofSerializer };
  shared.links.set(context, link);
  return (value, model): unknown =>
    isGraphQl(context)
      ? showResult(context, value, value instanceof model ? undefined : model, optionsOf(link))
      : toMap(value, { ...optionsOf(link), as: model });
}

/** For the interceptor: its options with the serializer's, and whether that has a type to write the response by. */
export function besideSerializer(
  context: ExecutionContext,
  own: CallOptions,
): { options: CallOptions; hasType: boolean } {
  const link = shared.links.get(context);
  if (!link) return { options: own, hasType: false };
  link.ofInterceptor = own;
  const options = { ...optionsOf(link), [LEAVES_FOREIGN]: true };
  return { options, hasType: !!link.ofSerializer.type };
}
