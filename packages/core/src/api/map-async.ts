import type { ConcurrencyOptions, InstanceOptions, MapOptions } from '../contracts/call-options.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import { isObject } from '../values/records.ts';
import { beginCall } from './begin-call.ts';
import { classOf, converterForInstance } from './instance-type.ts';
import { forIterable, valueOf } from './results.ts';
import { routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';
import type { Written } from './to-map.ts';

/**
 * Like `map`, and awaits transformers, rules and hooks. A model's fields run one after another, and
 * the items of a list side by side.
 */
export async function mapAsync<const T extends TypeLike>(
  source: unknown,
  type: T,
  options?: MapOptions & ConcurrencyOptions,
): Promise<Infer<T>> {
  const call = beginCall(options);
  const outcome = runAsync(routesFor(options).in.converter(type), source, call);
  return valueOf((outcome instanceof Promise ? await outcome : outcome)[0], call, 'map to', type);
}

async function collected(records: AsyncIterable<unknown>): Promise<unknown[]> {
  const list: unknown[] = [];
  for await (const record of records) list.push(record);
  return list;
}

/**
 * Like `mapMany`, and awaits transformers, rules and hooks. Results keep their order. All records
 * start at once unless `concurrency` limits them.
 */
export async function mapManyAsync<const T extends TypeLike>(
  records: Iterable<unknown> | AsyncIterable<unknown>,
  type: T,
  options?: MapOptions & ConcurrencyOptions,
): Promise<Infer<T>[]> {
  const call = beginCall(options);
  const convert = forIterable(routesFor(options).in.converter([type]));
  const isAsync = isObject(records) && Symbol.asyncIterator in records;
  const list = isAsync ? await collected(records as AsyncIterable<unknown>) : records;
  const [result] = await runAsync(convert, list, call);
  return valueOf(result, call, 'map to', [type]);
}

/** Like `toMap`, and awaits reversers and hooks. */
export async function toMapAsync<Value>(
  value: Value,
  options?: InstanceOptions & ConcurrencyOptions,
): Promise<Written<Value>> {
  const call = beginCall(options);
  const convert = converterForInstance(routesFor(options).out, value, options?.as);
  const [result] = await runAsync(convert, value, call);
  return valueOf(result, call, 'write', options?.as ?? classOf(value));
}
