import type { MapOptions } from '../model/call-options.ts';
import type { Graph } from '../relations/graph.ts';
import type { Halt } from './halt.ts';

const DEFAULT_MAX_DEPTH = 256;
const DEFAULT_MAX_ISSUES = 100;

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

/** The options that are read while mapping. The others are already part of the plan. */
export interface Call {
  readonly options: MapOptions;
  readonly context: unknown;
  readonly maxDepth: number;
  readonly maxIssues: number;
  readonly async: AsyncRuntime | undefined;
  readonly references: References | undefined;
  readonly ancestor: Ancestor | undefined;
  readonly graph: Graph | undefined;
  readonly enclosing: Enclosing | undefined;
}

/** Options that serve many calls unchanged, as those of a stream do. */
export const lastingOptions = new WeakSet<MapOptions>();

/** Every call comes from here, so that all have one shape and reading them stays fast. */
export function createCall(options: MapOptions, state?: Partial<Call>): Call {
  return {
    options,
    context: options.context,
    maxDepth: options.maxDepth ?? DEFAULT_MAX_DEPTH,
    maxIssues: options.maxIssues ?? DEFAULT_MAX_ISSUES,
    async: state?.async,
    references: state?.references ?? (options.references ? new Map() : undefined),
    ancestor: state?.ancestor,
    graph: state?.graph,
    enclosing: state?.enclosing,
  };
}

export function deriveCall(call: Call, changes: Partial<Call>): Call {
  return createCall(call.options, { ...call, ...changes });
}

export function withReferences(call: Call): Call {
  return call.references ? call : deriveCall(call, { references: new Map() });
}
