import { isRecord } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import { Budget, exceed } from './budget.ts';
import type { DocumentLimits } from './limits.ts';

/** What each value and each character of the input adds to the default limits. */
const ALLOWANCE = 10;

/**
 * Default limits that grow with the input, so that a large one passes and a runaway template still
 * ends soon. The input is measured only when a default is reached, and only as far as needed.
 */
export class InputBudget extends Budget {
  private stepsUsed = 0;
  private charactersUsed = 0;
  private stepLimit = this.maxSteps;
  private characterLimit = this.maxTextLength;
  private measuring: Iterator<void> | undefined;

  constructor(
    private readonly given: DocumentLimits,
    private readonly input: unknown,
  ) {
    super(given);
  }

  override spend(steps: number, place: Place): void {
    this.stepsUsed += steps;
    while (this.stepsUsed > this.stepLimit)
      if (this.given.maxSteps !== undefined || !this.grow())
        exceed(place, 'maxSteps', this.stepLimit, 'steps');
  }

  override spendText(length: number, place: Place): void {
    this.charactersUsed += length;
    while (this.charactersUsed > this.characterLimit)
      if (this.given.maxTextLength !== undefined || !this.grow())
        exceed(place, 'maxTextLength', this.characterLimit, 'characters of text');
  }

  private grow(): boolean {
    return !(this.measuring ??= this.measure()).next().done;
  }

  /** Raises the limits by one object or array at a time. One that is shared counts once. */
  private *measure(): Iterator<void> {
    const seen = new Set<object>();
    const waiting: object[] = [[this.input]];
    for (const container of waiting) {
      if (seen.has(container)) continue;
      seen.add(container);
      const values: unknown[] = Object.values(container);
      let characters = values.length;
      for (const value of values)
        if (typeof value === 'string') characters += value.length;
        else if (Array.isArray(value) || isRecord(value)) waiting.push(value);
      if (this.given.maxSteps === undefined) this.stepLimit += values.length * ALLOWANCE;
      if (this.given.maxTextLength === undefined) this.characterLimit += characters * ALLOWANCE;
      yield;
    }
  }
}
