import type { Issue } from '../issues/issue.ts';
import type { Converter } from '../plan/nodes.ts';
import type { Call } from '../runtime/call.ts';
import { invalidType } from '../runtime/failures.ts';
import { Halt } from '../runtime/halt.ts';
import { convertEach } from '../runtime/items.ts';
import { errorOf, issuesOf } from '../runtime/outcome.ts';
import { nameOfType } from '../types/resolve-type.ts';
import { isIterable } from '../values/records.ts';

/** What `tryMap` returns. */
export type MapResult<Value> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly issues: readonly Issue[] };

/** The value of a result. For a failure it throws "Cannot `action` `type`". */
export function valueOf(result: unknown, call: Call, action: string, type: unknown): never {
  if (!(result instanceof Halt)) return result as never;
  throw errorOf(result, call, `Cannot ${action} ${type ? nameOfType(type) : 'the value'}`);
}

export function toMapResult(result: unknown, call: Call): MapResult<never> {
  if (result instanceof Halt) return { ok: false, issues: issuesOf(result, call) };
  return { ok: true, value: result as never };
}

/** A converter for any iterable of what `convert` takes. */
export function forEachRecord(convert: Converter): Converter {
  return (records, depth, call) => {
    if (!isIterable(records)) return invalidType('array or other iterable', records);
    const list: readonly unknown[] = Array.isArray(records) ? records : [...records];
    return convertEach(list.length, (at) => convert(list[at], depth, call), call);
  };
}
