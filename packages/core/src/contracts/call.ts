import type { Halt } from '../issues/halt.ts';
import type { Data } from '../values/records.ts';
import type { MapOptions, UnknownKeys } from './call-options.ts';

export type Side = 'in' | 'out';

/** The options of a call that change its plan. */
export interface Variant {
  readonly source: string;
  readonly groups: readonly string[];
  readonly include: readonly string[];
  readonly version: number | undefined;
  readonly strict: boolean | undefined;
  readonly unknownKeys: UnknownKeys | undefined;
  readonly ignoreCase: boolean | undefined;
  readonly preservesReferences: boolean;
  readonly omitsNull: boolean;
  /** The types that the call brings converters for. The functions are looked up as it runs. */
  readonly convertedTypes: readonly unknown[];
  /** `select`: models give plain objects. */
  readonly isPlain: boolean;
}

/** What only async calls need. They bring it along, so that other bundles do without. */
export interface AsyncRuntime {
  /** Waits for a callback's promise. */
  wait(promise: PromiseLike<unknown>, onRejected: (error: unknown) => Halt): Halt;
  /** Converts the items from `first` on, side by side, leaving values and failures in `results`. */
  convertRest(
    results: unknown[],
    first: number,
    convert: (index: number) => unknown,
    call: Call,
  ): Halt;
  /** The call for the inside of `source`, or a failure if the model is already inside it. */
  enter(call: Call, source: unknown, model: unknown, depth: number): Call | Halt;
}

export interface Ancestor {
  readonly source: unknown;
  readonly model: unknown;
  readonly depth: number;
  readonly parent: Ancestor | undefined;
}

/** The sources that are being mapped, from the inside out. Only models that need them note theirs. */
export interface Enclosing {
  readonly source: unknown;
  readonly outer: Enclosing | undefined;
}

/** The results so far, by model and source object. */
export type References = Map<unknown, Map<unknown, unknown>>;

/** Links the instances of a call that has relations. Only they know the rest of it. */
export interface CallGraph {
  /** A `MAPPING` hook has given another record, which must still be found where its original is. */
  noteReplacement(record: Data, replacement: unknown): void;
}

/** The attempt of one member of an `anyOf`, which must leave no trace in the call if it loses. */
export interface Trial {
  readonly ifWon: (() => void)[];
  readonly ifLost: (() => void)[];
  /** What the unions inside the outermost one have decided, by union and value. */
  readonly decisions: Map<unknown, Map<unknown, unknown>>;
}

/** The options that are read while mapping. The others are already part of the plan. */
export interface Call {
  readonly options: MapOptions;
  readonly context: unknown;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly async: AsyncRuntime | undefined;
  readonly references: References | undefined;
  readonly ancestor: Ancestor | undefined;
  readonly graph: CallGraph | undefined;
  readonly enclosing: Enclosing | undefined;
  readonly trial: Trial | undefined;
}
