import { sharedBetweenCopies } from '../shared-state.ts';
import { isObject } from '../values/records.ts';

/** Outputs that go on to another serializer. They have the source's keys, so writing one by its model again would lose fields. */
export const writtenOutputs: WeakSet<object> = /* @__PURE__ */ sharedBetweenCopies(
  'writtenOutputs',
  new WeakSet(),
);

export function notingWritten(output: unknown): unknown {
  for (const each of Array.isArray(output) ? output : [output])
    if (isObject(each)) writtenOutputs.add(each);
  return output;
}
