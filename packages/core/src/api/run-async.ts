import type { ConcurrencyOptions } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import { type Boxed, isPending } from '../issues/halt.ts';
import { AsyncCall } from '../runtime/async-runtime.ts';
import { createCall } from '../runtime/call.ts';
import { run, unlessOverflow } from '../runtime/outcome.ts';

/** Runs a conversion that may wait. It gives a promise only if it really had to. */
export function runAsync(
  convert: Converter,
  value: unknown,
  { options, references }: Call,
  concurrency = (options as ConcurrencyOptions).concurrency,
): Boxed | Promise<Boxed> {
  const async = new AsyncCall(concurrency);
  const result = run(
    convert,
    value,
    createCall(options, { async, references: references && new Map() }),
  );
  return isPending(result)
    ? result.promise.catch((error): Boxed => [unlessOverflow(error)]).finally(() => async.end())
    : [result];
}
