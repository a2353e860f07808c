import { type Issue, MappingError } from '@mapwright/core';
import { isStackOverflow } from '@mapwright/core/mistakes';
import { issueAt, overflowError } from '@mapwright/core/running';
import { isObject } from '@mapwright/core/values';

/** The keys that lead to where a model's error was thrown, innermost first. */
const keysAbove = new WeakMap<object, (string | number)[]>();

/** Notes the key that an error passes on its way up, if it is one with paths. */
export function underKey(error: unknown, key: unknown): unknown {
  // After an overflow there is no stack left, even for the getter that a module runner makes of an import.
  if (error instanceof RangeError) return error;
  if (error instanceof MappingError) {
    const keys = keysAbove.get(error) ?? [];
    keys.push(typeof key === 'number' ? key : String(key));
    keysAbove.set(error, keys);
  }
  return error;
}

/** What a call throws: an error with whole paths in place of a stack overflow or a nested model's. */
export function finalError(error: unknown, input: unknown): unknown {
  if (isStackOverflow(error)) return overflowError(input);
  const prefix = isObject(error) ? keysAbove.get(error)?.reverse() : undefined;
  if (!prefix) return error;
  const moved = (issue: Issue): Issue => issueAt([...prefix, ...issue.path], issue);
  return new MappingError((error as MappingError).issues.map(moved));
}
