import type { TypeLike } from '@mapwright/core';
import { sharedBetweenCopies } from '@mapwright/core/values';
import type { CallOptions } from './options.ts';

/** What a pipe or an interceptor was made with, as far as that is known without a request. */
export interface DeclaredOptions extends CallOptions {
  readonly type?: TypeLike | undefined;
  readonly required?: boolean | undefined;
  /** A function gives further options for each request. */
  readonly dependsOnRequest?: boolean;
}

/** By `MapPipe` or `MapInterceptor`, for those who document an application. */
export const declaredOptions: WeakMap<object, DeclaredOptions> = sharedBetweenCopies(
  'nestjsDeclaredOptions',
  new WeakMap<object, DeclaredOptions>(),
);
