import type { TypeLike } from './type.ts';

/** Data that nothing has checked yet. It is `any` so that callbacks can read it without casts. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Unchecked = any;

/** What to do with a key that no field reads. */
export type UnknownKeys = 'drop' | 'reject' | 'keep';

/** Replaces the conversion to a type. It also runs on absent and null values. */
export type ValueConverter<Result = unknown> = (
  value: Unchecked,
  source: Unchecked,
  target: Unchecked,
  options: MapOptions,
) => Result;

/** Fetches the records that have one of `keys`. A key of several parts is an array. */
export type Loader = (
  keys: Unchecked[],
  request: {
    /** The columns that the keys are to be found in. */
    readonly columns: readonly string[];
    /** Who asks, such as `Artist.albums`. */
    readonly relation: string;
    readonly context: Unchecked;
  },
) => Iterable<unknown> | PromiseLike<Iterable<unknown>>;

/** Records for relations to join. A link table needs only an alias. */
export interface RelationSource {
  readonly type?: TypeLike | undefined;
  readonly alias?: string | undefined;
  readonly records: Iterable<unknown> | Loader;
}

/** The options of `map` and its relatives. */
export interface MapOptions {
  /** Uses the declarations made for this named source. */
  readonly source?: string | undefined;
  /** The records that relations join. */
  readonly sources?: readonly RelationSource[] | undefined;
  /** The joined relations that `toMap` writes, as paths of properties: `['albums.tracks']`. */
  readonly include?: readonly string[] | undefined;
  /** Maps the fields, and runs the rules, that are limited to one of these groups. */
  readonly groups?: readonly string[] | undefined;
  /** Maps only the fields for which `since <= version < until`. */
  readonly version?: number | undefined;
  /** Accepts only each type's own values and its written form. Overrides the models' setting. */
  readonly strict?: boolean | undefined;
  /** Overrides the models' setting. */
  readonly unknownKeys?: UnknownKeys | undefined;
  /** Finds source keys in any case. Overrides the models' setting. */
  readonly ignoreCase?: boolean | undefined;
  /** `toMap` leaves out the fields that are null. */
  readonly omitNull?: boolean | undefined;
  /** Conversions by type, for this call only: `new Map([[Date, parseLocalDate]])`. */
  readonly converters?: ReadonlyMap<unknown, ValueConverter> | undefined;
  /** Handed to transformers, reversers, conditions, codecs and rules. */
  readonly context?: unknown;
  /** `'preserve'` gives one instance for each source object, cycles included. */
  readonly references?: 'preserve' | undefined;
  /** How deep models may nest. 256 by default. */
  readonly maxDepth?: number | undefined;
  /** The call stops at this many issues. 100 by default. */
  readonly maxIssues?: number | undefined;
}

/** The options of the calls that start from an instance. */
export interface InstanceOptions extends MapOptions {
  /** The type of a value that is not an instance of a model, or should be treated as another. */
  readonly as?: TypeLike | undefined;
}

/** The extra option of the async calls. */
export interface ConcurrencyOptions {
  /** How many records and list items may be waiting at once. */
  readonly concurrency?: number | undefined;
}
