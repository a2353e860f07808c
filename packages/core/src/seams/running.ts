// For code that runs inside a call: steps, failures, waiting and streams.
export { findModels, isBinary } from '../access/find-models.ts';
export { beginCall } from '../api/begin-call.ts';
export { mapInto } from '../api/map-into.ts';
export { recordMapper } from '../api/map-stream.ts';
export { nestedConverter } from '../api/nested-converter.ts';
export { routesFor } from '../api/routes.ts';
export type { Call, Enclosing } from '../contracts/call.ts';
export type { Converter, Direction, StepFunction } from '../contracts/nodes.ts';
export { andThen, type Boxed, Halt } from '../issues/halt.ts';
export { issueAt } from '../issues/issue.ts';
export { KEEPS_CLASSES } from '../plan/untyped.ts';
export { deriveCall } from '../runtime/call.ts';
export { callbackName, type StepName } from '../runtime/callback-name.ts';
export {
  asCallback,
  keysReadBy,
  makerOf,
  reverserStep,
  transformerStep,
} from '../runtime/callback-steps.ts';
export { failureFrom, guard, RULE_THREW, stackOverflow } from '../runtime/callbacks.ts';
export { cycleIssue, fail, invalidType, under } from '../runtime/failures.ts';
export { inOrder } from '../runtime/in-order.ts';
export { convertEach } from '../runtime/items.ts';
export { errorOf } from '../runtime/outcome.ts';
export { readerOf } from '../runtime/record-reader.ts';
export { unlessAborted } from '../runtime/unless-aborted.ts';
