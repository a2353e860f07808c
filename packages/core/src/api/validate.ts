import type { InstanceOptions } from '../contracts/call-options.ts';
import { Halt } from '../issues/halt.ts';
import type { Issue } from '../issues/issue.ts';
import { withReferences } from '../runtime/call.ts';
import { issuesOf, run } from '../runtime/outcome.ts';
import { beginCall } from './begin-call.ts';
import { converterForInstance } from './instance-type.ts';
import { routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';

/**
 * The issues of an existing instance, or of an array of them: wrong types, missing values and
 * broken rules. Paths are in property names. Nothing is converted or changed.
 */
export function validate(instance: unknown, options?: InstanceOptions): Issue[] {
  const call = withReferences(beginCall(options));
  const result = run(
    converterForInstance(routesFor(options).check, instance, options?.as),
    instance,
    call,
  );
  return result instanceof Halt ? issuesOf(result, call) : [];
}

/** Like `validate`, and awaits async rules. */
export async function validateAsync(
  instance: unknown,
  options?: InstanceOptions,
): Promise<Issue[]> {
  const call = withReferences(beginCall(options));
  const check = converterForInstance(routesFor(options).check, instance, options?.as);
  const [result] = await runAsync(check, instance, call);
  return result instanceof Halt ? issuesOf(result, call) : [];
}
