import type { ArgumentMetadata } from '@nestjs/common';
import { currentContext } from '../current-context.ts';
import { isGraphQl, metadataOf } from '../request.ts';

/** Whether a parameter is an argument of a resolver. Without an interceptor, only its class can tell. */
export function isArgument(type: unknown, { type: origin }: ArgumentMetadata): boolean {
  if (origin !== 'body') return false;
  const context = currentContext();
  if (context) return isGraphQl(context);
  const kind = typeof type === 'function' && metadataOf('graphql:class_type', type);
  return kind === 'inputType' || kind === 'args';
}
