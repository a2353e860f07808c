// Plain values and paths into them. None of it knows of models.
export type { Unchecked } from '../contracts/call-options.ts';
export type { JsonSchema } from '../contracts/json-schema.ts';
export { deepCopy } from '../copy/deep-copy.ts';
export { prototypeChain } from '../model/class-models.ts';
export { applyNaming, CONVENTIONS } from '../paths/naming.ts';
export { formatPath, parsePath, type Path } from '../paths/path.ts';
export { readPath } from '../paths/read-path.ts';
export { writePath, writePathCopying } from '../paths/write-path.ts';
export { isThenable } from '../runtime/callbacks.ts';
export { isFreeForData } from '../runtime/unknown-keys.ts';
export { dropCachedPlans, sharedBetweenCopies, untilPlansDrop } from '../shared-state.ts';
export { isValidDate, readDate } from '../types/date.ts';
export { readNumber } from '../types/number.ts';
export { isDate, isMap, isUnsafeInteger, isUrl, tagOf } from '../values/built-ins.ts';
export { isDecimalText } from '../values/decimal-text.ts';
export { inert } from '../values/inert.ts';
export { kindOf } from '../values/kind-of.ts';
export { isCollection } from '../values/lists.ts';
export {
  type Data,
  defineKey,
  isBlank,
  isInheritedName,
  isIterable,
  isObject,
  isPlainObject,
  isRecord,
  readKey,
  recordFrom,
  writeKey,
} from '../values/records.ts';
export { remember, rememberRecent } from '../values/remember.ts';
export { shallowCopy } from '../values/shallow-copy.ts';
export { isValueObject } from '../values/value-objects.ts';
