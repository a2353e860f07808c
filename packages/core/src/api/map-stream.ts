import type { ConcurrencyOptions, MapOptions } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import type { MappingError } from '../issues/errors.ts';
import type { Boxed } from '../issues/halt.ts';
import { lastingOptions } from '../runtime/call.ts';
import { under } from '../runtime/failures.ts';
import { inOrder } from '../runtime/in-order.ts';
import { errorOf } from '../runtime/outcome.ts';
import { readerOf, type RecordSource } from '../runtime/record-reader.ts';
import type { Signal } from '../runtime/unless-aborted.ts';
import { modelOfType, nameOfType } from '../types/resolve-type.ts';
import { beginCall } from './begin-call.ts';
import { routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';

/** The options of `mapStream`. Its `concurrency` is 1 by default. */
export interface StreamOptions extends MapOptions, ConcurrencyOptions {
  /** Takes a bad record, which is then skipped. Without it, the first one ends the stream. */
  readonly onError?: ((error: MappingError, index: number, record: unknown) => unknown) | undefined;
  /** Ends the stream with the signal's reason, also while it is waiting. */
  readonly signal?: Signal | undefined;
}

/** Maps one record after another with the same options. It gives a promise only if it has to wait. */
export function recordMapper(
  type: unknown,
  options: StreamOptions | undefined,
): { call: Call; start: (record: unknown) => Boxed | Promise<Boxed> } {
  const call = beginCall({ ...options });
  lastingOptions.add(call.options);
  const route = routesFor(options).in;
  const convert = route.converter(type);
  const model = modelOfType(type);
  if (model?.relations?.foldsRows(model, route.planner.variant)) {
    throw new TypeError(
      `${model.name} folds repeated rows, so it needs all of them at once. Use mapMany.`,
    );
  }
  // A given limit is used up by the records, which leaves none for the lists inside them.
  const innerLimit = options?.concurrency ? 1 : Infinity;
  return { call, start: (record) => runAsync(convert, record, call, innerLimit) };
}

/**
 * Maps records as they arrive, in order, reading no further ahead than `concurrency`. It takes any
 * iterable or async iterable, Node streams and web streams.
 *
 * @example
 * for await (const order of mapStream(rows, Order, { onError: logAndSkip })) await save(order);
 */
export function mapStream<const T extends TypeLike>(
  records: RecordSource,
  type: T,
  options?: StreamOptions,
): AsyncGenerator<Infer<T>, void, undefined> {
  const { call, start } = recordMapper(type, options);
  const { onError, ...ordering } = call.options as StreamOptions;
  const heading = `Cannot map to ${nameOfType(type)}`;
  return inOrder(readerOf(records), start, ordering, (failure, index, record) => {
    if (onError) return onError(errorOf(failure, call, heading), index, record);
    throw errorOf(under([index], failure), call, heading);
  }) as never;
}
