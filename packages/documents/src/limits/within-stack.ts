import { isStackOverflow } from '@mapwright/core/mistakes';
import { Place } from '../errors/place.ts';

/** With `maxDepth` raised far enough, the stack ends first. */
export function withinStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    return Place.root().fail('nested deeper than the stack allows', { limit: 'maxDepth', cause });
  }
}
