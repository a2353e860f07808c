import type { MapOptions } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import type { Data } from '../values/records.ts';

const DEFAULT_MAX_DEPTH = 256;
const DEFAULT_MAX_ISSUES = 100;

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
    trial: state?.trial,
  };
}

export function deriveCall(call: Call, changes: Partial<Call>): Call {
  return createCall(call.options, { ...call, ...changes });
}

export function withReferences(call: Call): Call {
  return call.references ? call : deriveCall(call, { references: new Map() });
}

/** The hook that lets the models inside a record read it. A flattened model has its parent's record. */
export function noteEnclosing(source: Data, call: Call): Call {
  const outer = call.enclosing;
  return outer?.source === source ? call : deriveCall(call, { enclosing: { source, outer } });
}
