import { checkOptions, FUNCTION, LIMIT } from '@mapwright/core/mistakes';
import { isObject, remember, type Unchecked } from '@mapwright/core/values';
import DataLoader from 'dataloader';
import { checkFunction } from './check-function.ts';
import { type Identity, identityOf } from './key-identity.ts';
import { lineUp, type Request } from './line-up.ts';

type Results = readonly unknown[] | ReadonlyMap<unknown, unknown>;

/** A Map need not have every key, and an Error in place of a result is thrown. */
type ResultIn<Given> =
  Given extends ReadonlyMap<unknown, infer Result>
    ? WithoutErrors<Result> | undefined
    : Given extends readonly (infer Result)[]
      ? WithoutErrors<Result>
      : never;

/** A record with a name and a message fits `Error` too, but has no `stack`. */
type WithoutErrors<Result> = Result extends Error
  ? 'stack' extends keyof Result
    ? never
    : Result
  : Result;

interface BatchedOptions<Input> {
  /** The most keys in one call. More are split over several calls. No limit by default. */
  readonly maxBatchSize?: number | undefined;
  /** For values that are objects: what tells duplicates, and what a returned Map is keyed by. */
  readonly key?: ((value: Input) => unknown) | undefined;
}

type Loader = DataLoader<Request, unknown, Identity>;

const OPTIONS = { maxBatchSize: LIMIT, key: FUNCTION };

/**
 * A transformer that collects the values of all the records of an async call, and loads them with
 * one call of `load`. That returns a result for each key in order, or a Map by key. An Error in
 * place of a result fails that key alone. Nothing is remembered afterwards; `cached` adds that.
 *
 * @example
 * const owner = batched(async (ids: number[]) => {
 *   const rows = await users.findAll(ids);
 *   return new Map(rows.map((row) => [row.id, row]));
 * });
 */
export function batched<Input, Given extends Results>(
  load: (keys: Input[], context: Unchecked) => Given | PromiseLike<Given>,
  options?: BatchedOptions<Input>,
): (
  value: Input,
  source?: unknown,
  target?: unknown,
  context?: unknown,
) => Promise<ResultIn<Given>>;
export function batched(
  load: (keys: unknown[], context: unknown) => unknown,
  options: BatchedOptions<unknown> = {},
): (value: unknown, source?: unknown, target?: unknown, context?: unknown) => Promise<unknown> {
  checkFunction('batched', load);
  checkOptions('batched', options, OPTIONS);
  const { maxBatchSize, key } = options;
  /** By context, so that one tenant's keys never travel with another's. */
  const collecting = new Map<unknown, Loader>();

  function startCollecting(context: unknown): Loader {
    const loader: Loader = new DataLoader(
      async (requests) => {
        // A loader serves one round, so its cache removes duplicates and is never stale.
        if (collecting.get(context) === loader) collecting.delete(context);
        const sent = requests.map(({ value }) => value);
        return lineUp(requests, sent, await load(sent, context));
      },
      { maxBatchSize, cacheKeyFn: ({ id }) => id },
    );
    return loader;
  }

  const transform = async (value: unknown, ...rest: unknown[]): Promise<unknown> => {
    // A transformer gets the source, the target and the context; a reverser the instance and the context.
    const context = rest.length === 2 && isObject(rest[0]) ? rest[1] : rest[2];
    const id = identityOf(key ? key(value) : value, 'batched');
    return remember(collecting, context, () => startCollecting(context)).load({ id, value });
  };
  // `cached` tells from the length whether the context matters.
  return Object.defineProperty(transform, 'length', { value: load.length > 1 ? 4 : 1 });
}
