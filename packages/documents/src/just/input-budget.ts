import { isRecord } from '@mapwright/core/internal';
import type { Place } from '../errors/place.ts';
import { Budget, exceed } from '../limits/budget.ts';
import type { DocumentLimits } from '../limits/limits.ts';

/** What each value and each character of the input adds to the default limits. */
const ALLOWANCE = 10;

function measure(input: unknown): { values: number; characters: number } {
  const size = { values: 0, characters: 0 };
  const containers = new Set<unknown>([[input]]);
  for (const container of containers)
    for (const value of Object.values(container as object) as unknown[]) {
      size.values++;
      if (typeof value === 'string') size.characters += value.length;
      else if (Array.isArray(value) || isRecord(value)) containers.add(value);
    }
  return size;
}

/**
 * Default limits that grow with the input, so that a large one passes and a runaway template still
 * ends soon. The input is measured only when a default is reached.
 */
export class InputBudget extends Budget {
  private stepsUsed = 0;
  private charactersUsed = 0;
  private stepLimit = this.maxSteps;
  private characterLimit = this.maxTextLength;
  private hasGrown = false;

  constructor(
    private readonly given: DocumentLimits,
    private readonly input: unknown,
  ) {
    super(given);
  }

  override spend(steps: number, place: Place): void {
    if ((this.stepsUsed += steps) > this.stepLimit) this.growOrFail(place);
  }

  override spendText(length: number, place: Place): void {
    if ((this.charactersUsed += length) > this.characterLimit) this.growOrFail(place);
  }

  private growOrFail(place: Place): void {
    if (!this.hasGrown) {
      this.hasGrown = true;
      const { values, characters } = measure(this.input);
      if (this.given.maxSteps === undefined) this.stepLimit += values * ALLOWANCE;
      if (this.given.maxTextLength === undefined)
        this.characterLimit += (values + characters) * ALLOWANCE;
    }
    if (this.stepsUsed > this.stepLimit) exceed(place, 'maxSteps', this.stepLimit, 'steps');
    if (this.charactersUsed > this.characterLimit)
      exceed(place, 'maxTextLength', this.characterLimit, 'characters of text');
  }
}
