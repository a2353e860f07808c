import type { InstanceOptions } from '../contracts/call-options.ts';
import type { Converter } from '../contracts/nodes.ts';
import { andThen } from '../issues/halt.ts';
import { commit } from '../patch/commit.ts';
import { modelToPatch, patchDraft } from '../patch/plan-patch.ts';
import { invalidType } from '../runtime/failures.ts';
import { run } from '../runtime/outcome.ts';
import { readForm } from '../runtime/read-form.ts';
import { isForm } from '../values/forms.ts';
import { type Data, isRecord } from '../values/records.ts';
import { beginCall } from './begin-call.ts';
import { classOf } from './instance-type.ts';
import { valueOf } from './results.ts';
import { routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';

function patcher(instance: object, type: unknown, options: InstanceOptions | undefined): Converter {
  if (!type || !isRecord(instance)) {
    throw new TypeError(
      'patch needs an instance of a model, or an object and its type in the `as` option.',
    );
  }
  if (Object.isFrozen(instance)) throw new TypeError('patch cannot change a frozen object.');
  const route = routesFor(options).in;
  route.converter(type);
  const root = route.planner.root(type);
  const apply: Converter = (source, depth, call) => {
    if (root.kind !== 'model' && isForm(source))
      return andThen(readForm(source, call), (record) => apply(record, depth, call));
    const node = modelToPatch(root, instance, source);
    if (!node) return invalidType('changes to the same kind of object', source);
    return andThen(patchDraft(node, instance, source, depth, call, route.planner), (draft: Data) =>
      commit(draft),
    );
  };
  return apply;
}

/**
 * Changes an instance by what the source sends, and returns it. Nested models are patched in turn,
 * arrays are replaced, and no default applies. On any issue it throws and nothing changes.
 *
 * @example
 * patch(user, await request.json(), { groups: [session.role] });
 */
export function patch<Instance extends object>(
  instance: Instance,
  source: unknown,
  options?: InstanceOptions,
): Instance {
  const call = beginCall(options);
  const type = options?.as ?? classOf(instance);
  return valueOf(run(patcher(instance, type, options), source, call), call, 'patch', type);
}

/** Like `patch`, and awaits transformers, rules and the `MAPPING` hook. */
export async function patchAsync<Instance extends object>(
  instance: Instance,
  source: unknown,
  options?: InstanceOptions,
): Promise<Instance> {
  const call = beginCall(options);
  const type = options?.as ?? classOf(instance);
  const [result] = await runAsync(patcher(instance, type, options), source, call);
  return valueOf(result, call, 'patch', type);
}
