import type { Call } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import { Halt } from '../issues/halt.ts';
import type { Issue } from '../issues/issue.ts';
import { invalidType } from '../runtime/failures.ts';
import { errorOf, issuesOf } from '../runtime/outcome.ts';
import { nameOfType } from '../types/resolve-type.ts';
import { denseItemsOf } from '../values/lists.ts';
import { isIterable } from '../values/records.ts';

/** What `tryMap` returns. */
export type MapResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issues: readonly Issue[] };

function throwFailure(failure: Halt, call: Call, action: string, type: unknown): never {
  throw errorOf(failure, call, `Cannot ${action} ${type ? nameOfType(type) : 'the value'}`);
}

/** The value of a result. For a failure it throws "Cannot `action` `type`". */
export function valueOf(result: unknown, call: Call, action: string, type: unknown): never {
  return result instanceof Halt ? throwFailure(result, call, action, type) : (result as never);
}

export function toMapResult(result: unknown, call: Call): MapResult<never> {
  if (result instanceof Halt) return { ok: false, issues: issuesOf(result, call) };
  return { ok: true, value: result as never };
}

/** Makes the converter of an array take any iterable, and nothing else. */
export function forIterable(convertArray: Converter): Converter {
  return (records, depth, call) => {
    if (Array.isArray(records)) return convertArray(records, depth, call);
    const list = isIterable(records) ? [...records] : denseItemsOf(records);
    return list ? convertArray(list, depth, call) : invalidType('array or other iterable', records);
  };
}
