import type { MapOptions, Unchecked } from '../contracts/call-options.ts';
import type { Converter, Direction } from '../contracts/nodes.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import type { Issue } from '../issues/issue.ts';
import { createCall } from '../runtime/call.ts';
import { run } from '../runtime/outcome.ts';
import type { RecordSource } from '../runtime/record-reader.ts';
import { untilPlansDrop } from '../shared-state.ts';
import { beginCall } from './begin-call.ts';
import { boundCall } from './bound-call.ts';
import { mapAsync, mapManyAsync, toMapAsync } from './map-async.ts';
import { mapStream, type StreamOptions } from './map-stream.ts';
import { patch, patchAsync } from './patch.ts';
import { forIterable, type MapResult, toMapResult, valueOf } from './results.ts';
import { routesFor } from './routes.ts';
import { toMap } from './to-map.ts';
import { validate, validateAsync } from './validate.ts';

/** The calls of Mapwright for one type and one set of options. Each works detached. */
export interface Mapper<Value> {
  readonly map: (source: unknown) => Value;
  readonly mapMany: (records: Iterable<unknown>) => Value[];
  readonly tryMap: (source: unknown) => MapResult<Value>;
  readonly toMap: (value: Value) => Unchecked;
  readonly patch: (instance: Value, source: unknown) => Value;
  readonly validate: (instance: Value) => Issue[];
  readonly mapAsync: (source: unknown) => Promise<Value>;
  readonly mapManyAsync: (records: Iterable<unknown> | AsyncIterable<unknown>) => Promise<Value[]>;
  readonly toMapAsync: (value: Value) => Promise<Unchecked>;
  readonly patchAsync: (instance: Value, source: unknown) => Promise<Value>;
  readonly validateAsync: (instance: Value) => Promise<Issue[]>;
  readonly mapStream: (records: RecordSource) => AsyncGenerator<Value, void, undefined>;
}

/**
 * Binds a type and options ahead, which is the fastest way to map. The type is planned on first use.
 *
 * @example
 * const orders = mapperFor(Order);
 * const list = rows.map(orders.map);
 */
export function mapperFor<const T extends TypeLike>(
  type: T,
  options?: StreamOptions,
): Mapper<Infer<T>> {
  beginCall(options);
  const bound: MapOptions = { ...options };
  const asType = { ...options, as: type };
  const call = createCall(bound);
  const converter = (direction: Direction, root: unknown): Converter => {
    const convert = routesFor(bound)[direction].converter(root);
    // Only shared references give a call any state.
    return call.references ? (value, depth) => convert(value, depth, createCall(bound)) : convert;
  };
  const throwing = (
    find: () => Converter,
    action: string,
    root: unknown,
  ): ((value: unknown) => never) =>
    boundCall(find, call, (result) => valueOf(result, call, action, root));
  const reading = untilPlansDrop(() => converter('in', type));
  const write = throwing(() => converter('out', type), 'write', type);
  return {
    map: throwing(reading, 'map to', type),
    mapMany: throwing(() => forIterable(converter('in', [type])), 'map to', [type]),
    tryMap: (source) => toMapResult(run(reading(), source, call), call),
    toMap: (value) => (Array.isArray(value) ? toMap(value, asType) : write(value)),
    patch: (instance, source) => patch(instance as object, source, asType) as never,
    validate: (instance) => validate(instance, asType),
    mapAsync: (source) => mapAsync(source, type, bound),
    mapManyAsync: (records) => mapManyAsync(records, type, bound),
    toMapAsync: (value) => toMapAsync(value, asType),
    patchAsync: (instance, source) => patchAsync(instance as object, source, asType) as never,
    validateAsync: (instance) => validateAsync(instance, asType),
    mapStream: (records) => mapStream(records, type, bound),
  };
}
