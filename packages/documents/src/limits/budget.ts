import { isStackOverflow } from '@mapwright/core/internal';
import { counted } from '@mapwright/specs/internal';
import { Place } from '../errors/place.ts';
import { DEFAULT_LIMITS, type DocumentLimits } from './limits.ts';

/** Fails with the name of the option that raises the limit. */
export function exceed(place: Place, limit: string, value: number, unit: string): never {
  return place.fail(`more than ${counted(value)} ${unit}; \`${limit}\` raises the limit`, {
    limit,
  });
}

/** What one call has used of its limits. */
export class Budget {
  readonly maxDepth: number;
  readonly maxSteps: number;
  readonly maxTextLength: number;
  private steps = 0;
  private characters = 0;

  constructor(limits: DocumentLimits) {
    this.maxDepth = limits.maxDepth ?? DEFAULT_LIMITS.maxDepth;
    this.maxSteps = limits.maxSteps ?? DEFAULT_LIMITS.maxSteps;
    this.maxTextLength = limits.maxTextLength ?? DEFAULT_LIMITS.maxTextLength;
  }

  spend(steps: number, place: Place): void {
    if ((this.steps += steps) > this.maxSteps) exceed(place, 'maxSteps', this.maxSteps, 'steps');
  }

  /** To be called before the text is built. */
  spendText(length: number, place: Place): void {
    if ((this.characters += length) > this.maxTextLength)
      exceed(place, 'maxTextLength', this.maxTextLength, 'characters of text');
  }

  checkDepth(depth: number, place: Place): void {
    if (depth > this.maxDepth) exceed(place, 'maxDepth', this.maxDepth, 'levels of nesting');
  }
}

/** With `maxDepth` raised far enough, the stack ends first. */
export function withinStack<Result>(run: () => Result): Result {
  try {
    return run();
  } catch (cause) {
    if (!isStackOverflow(cause)) throw cause;
    return Place.root().fail('nested deeper than the stack allows', { limit: 'maxDepth', cause });
  }
}
