import { isStackOverflow } from '@mapwright/core/mistakes';
import { isObject } from '@mapwright/core/values';

const ofModels = new WeakSet();

/** Runs one of Mapwright's own models. If its error were only logged, the data would pass unchecked. */
export function failingClosed(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    if (isObject(error)) ofModels.add(error);
    throw error;
  }
}

function hasNoStackLeft(error: unknown): boolean {
  try {
    return isStackOverflow(error);
  } catch {
    // At the very end of the stack even the test fails, and not always with a RangeError.
    return true;
  }
}

/** What auto-mapping does with an exception. After a stack overflow, each level would try its other fields. */
export function report(error: unknown): void {
  if (ofModels.has(error as object) || hasNoStackLeft(error)) throw error;
  console.error(error);
}
