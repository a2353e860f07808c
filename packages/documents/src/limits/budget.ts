import { counted } from '@mapwright/core/mistakes';
import type { Place } from '../errors/place.ts';
import { DEFAULT_LIMITS, type DocumentLimits } from './limits.ts';
import { measure, type Size } from './measure.ts';

/** Fails with the name of the option that raises the limit. */
export function exceed(place: Place, limit: string, value: number, unit: string): never {
  return place.fail(`more than ${counted(value)} ${unit}; \`${limit}\` raises the limit`, {
    limit,
  });
}

/** How many times its own size an input adds to the default limits. */
const ALLOWANCE = 10;

/**
 * What one call has used of its limits. With an input, the defaults grow by its size, so that a
 * large one passes and a runaway template still ends soon. It is measured only when a default is
 * reached, and only as far as needed.
 */
export class Budget {
  private readonly maxDepth: number;
  private maxSteps: number;
  private maxTextLength: number;
  private steps = 0;
  private characters = 0;
  private sizes: Iterator<Size, void> | undefined;

  constructor(
    private readonly given: DocumentLimits,
    private readonly input?: unknown,
  ) {
    this.maxDepth = given.maxDepth ?? DEFAULT_LIMITS.maxDepth;
    this.maxSteps = given.maxSteps ?? DEFAULT_LIMITS.maxSteps;
    this.maxTextLength = given.maxTextLength ?? DEFAULT_LIMITS.maxTextLength;
  }

  spend(steps: number, place: Place): void {
    if ((this.steps += steps) > this.maxSteps) this.checkSteps(this.steps, 'steps', place);
  }

  /** Refuses a count that the whole call could not afford. */
  checkSteps(count: number, unit: string, place: Place): void {
    while (count > this.maxSteps)
      if (this.given.maxSteps !== undefined || !this.grow())
        exceed(place, 'maxSteps', this.maxSteps, unit);
  }

  /** To be called before the text is built. */
  spendText(length: number, place: Place): void {
    this.characters += length;
    while (this.characters > this.maxTextLength)
      if (this.given.maxTextLength !== undefined || !this.grow())
        exceed(place, 'maxTextLength', this.maxTextLength, 'characters of text');
  }

  checkDepth(depth: number, place: Place): void {
    if (depth > this.maxDepth) exceed(place, 'maxDepth', this.maxDepth, 'levels of nesting');
  }

  private grow(): boolean {
    if (this.input === undefined) return false;
    const { value: size } = (this.sizes ??= measure(this.input)).next();
    if (!size) return false;
    if (this.given.maxSteps === undefined) this.maxSteps += size.steps * ALLOWANCE;
    if (this.given.maxTextLength === undefined) this.maxTextLength += size.characters * ALLOWANCE;
    return true;
  }
}
