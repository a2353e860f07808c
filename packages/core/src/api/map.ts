import type { MapOptions, ValueConverter } from '../contracts/call-options.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import { run } from '../runtime/outcome.ts';
import { dropCachedPlans, settings } from '../shared-state.ts';
import { beginCall, WITHOUT_OPTIONS } from './begin-call.ts';
import { forIterable, type MapResult, toMapResult, valueOf } from './results.ts';
import { routesFor, standardConverter } from './routes.ts';

interface MapFunction {
  /**
   * Maps a source to a model or any other type. The source is never changed.
   *
   * @throws {MappingError} with every issue of the source.
   * @example
   * const order = map(await response.json(), Order);
   */
  <const T extends TypeLike>(source: unknown, type: T, options?: MapOptions): Infer<T>;
  /**
   * Replaces the conversion to `type` in every `@mapping` field of the process. Leave `converter`
   * out to get the built-in one back.
   */
  setDefaultConverter(this: void, type: TypeLike, converter?: ValueConverter): void;
}

function mapOne(source: unknown, type: TypeLike, options?: MapOptions): never {
  if (options !== undefined) return mapWithOptions(source, type, options);
  return valueOf(
    run(standardConverter(type), source, WITHOUT_OPTIONS),
    WITHOUT_OPTIONS,
    'map to',
    type,
  );
}

function mapWithOptions(source: unknown, type: TypeLike, options: MapOptions): never {
  const call = beginCall(options);
  return valueOf(run(routesFor(options).in.converter(type), source, call), call, 'map to', type);
}

function setDefaultConverter(type: TypeLike, converter?: ValueConverter): void {
  if (converter === undefined) settings.defaultConverters.delete(type);
  else if (typeof converter === 'function') settings.defaultConverters.set(type, converter);
  else throw new TypeError('A converter must be a function.');
  dropCachedPlans();
}

/** Maps a source to a model or any other type, or throws a `MappingError` with every issue. */
export const map: MapFunction = /* @__PURE__ */ Object.assign(mapOne, { setDefaultConverter });

/** Maps each record of an array or other iterable. The paths of issues begin with its index. */
export function mapMany<const T extends TypeLike>(
  records: Iterable<unknown>,
  type: T,
  options?: MapOptions,
): Infer<T>[] {
  const call = beginCall(options);
  const convert = forIterable(routesFor(options).in.converter([type]));
  return valueOf(run(convert, records, call), call, 'map to', [type]);
}

/**
 * Like `map`, but gives the issues back instead of throwing.
 *
 * @example
 * const result = tryMap(body, SignUp);
 * if (!result.ok) return reply(400, result.issues);
 */
export function tryMap<const T extends TypeLike>(
  source: unknown,
  type: T,
  options?: MapOptions,
): MapResult<Infer<T>> {
  const call = beginCall(options);
  return toMapResult(run(routesFor(options).in.converter(type), source, call), call);
}

/** Like `map`, but gives plain objects that hold the mapped fields and nothing else. */
export function select<const T extends TypeLike>(
  source: unknown,
  type: T,
  options?: MapOptions,
): Partial<Infer<T>> {
  const call = beginCall(options);
  return valueOf(
    run(routesFor(options, true).in.converter(type), source, call),
    call,
    'map to',
    type,
  );
}
