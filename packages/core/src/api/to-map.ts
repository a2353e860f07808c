import type { InstanceOptions, Unchecked } from '../contracts/call-options.ts';
import { Halt } from '../issues/halt.ts';
import { run } from '../runtime/outcome.ts';
import { beginCall } from './begin-call.ts';
import { classOf, converterForInstance } from './instance-type.ts';
import { valueOf } from './results.ts';
import { routesFor } from './routes.ts';

/** JSON-ready data. Its keys are the source's, which TypeScript does not know. */
export type Written<Value> = Value extends readonly unknown[] ? Unchecked[] : Unchecked;

/**
 * Writes an instance, or an array of them, as JSON-ready data in the shape that it came from. Only
 * declared fields are written, and undefined ones are left out.
 *
 * @example
 * toMap(order);
 * toMap({ ...account }, { as: Account, groups: ['admin'] });
 */
export function toMap<Value>(value: Value, options?: InstanceOptions): Written<Value> {
  const call = beginCall(options);
  const result = run(converterForInstance(routesFor(options).out, value, options?.as), value, call);
  return result instanceof Halt
    ? valueOf(result, call, 'write', options?.as ?? classOf(value))
    : (result as never);
}
