import { AsyncLocalStorage } from 'node:async_hooks';
import { sharedBetweenCopies } from '@mapwright/core/values';
import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { Observable } from 'rxjs';
import { hasNestedKeys, sentAsForm } from './form-keys.ts';

// Nest tells a pipe nothing of the request, but runs it inside the interceptors, which can.

const shared = sharedBetweenCopies('nestjsCurrentContext', {
  storage: new AsyncLocalStorage<ExecutionContext>(),
  isAlwaysNeeded: false,
});

export function currentContext(): ExecutionContext | undefined {
  return shared.storage.getStore();
}

export function needContextAlways(): void {
  shared.isAlwaysNeeded = true;
}

/** Before Node 24, the first use of the storage slows every promise of the process. */
function isNeeded(context: ExecutionContext): boolean {
  if (shared.isAlwaysNeeded || context.getType() !== 'http' || currentContext()) return true;
  // With @nestjs/graphql loaded, a pipe must be able to tell a route from a resolver.
  if ('GqlTypeMetadataStorage' in globalThis) return true;
  return hasNestedKeys(sentAsForm(context, 'query')) || hasNestedKeys(sentAsForm(context, 'body'));
}

export function runWithin<Result>(context: ExecutionContext, run: () => Result): Result {
  return shared.storage.run(context, run);
}

/** `next.handle()`, with the context at hand for the pipes. */
export function handleWithin(context: ExecutionContext, next: CallHandler): Observable<unknown> {
  if (!isNeeded(context)) return next.handle();
  return new Observable((subscriber) =>
    runWithin(context, () => next.handle().subscribe(subscriber)),
  );
}
