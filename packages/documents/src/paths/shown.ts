import { formatPath, isObject, kindOf, type Path } from '@mapwright/core/values';
import { clipped } from '../text/quoted.ts';

/** A path for a message. */
export function shownPath(path: Path): string {
  return clipped(formatPath(path) || 'the root');
}

/** Names a value that a path cannot lead through. */
export function kindOfLeaf(value: unknown): string {
  return isObject(value) && kindOf(value) === 'object' ? 'a class instance' : kindOf(value);
}
