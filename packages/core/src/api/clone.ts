import { instanceCopier } from '../copy/copy-instance.ts';
import { deepCopy } from '../copy/deep-copy.ts';
import { nameOfClass } from '../model/class-models.ts';

/**
 * A deep copy that keeps classes, shared references and cycles, and runs no transformer or hook.
 * Objects of classes that are not models, such as a Decimal, are shared with the original.
 */
export function clone<Value>(instance: Value): Value {
  const copyInstance = instanceCopier((unknown) => {
    if (unknown !== instance) return unknown;
    throw new TypeError(`Cannot clone a ${nameOfClass(unknown.constructor)}: it is not a model.`);
  });
  return deepCopy(instance, copyInstance);
}
