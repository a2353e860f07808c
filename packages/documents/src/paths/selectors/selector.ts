import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';

/** Gives undefined where nothing matches. */
export type Select = (data: unknown, budget: Budget, place: Place) => unknown;

/** A parsed path. */
export interface Selector {
  /** One match as it is, and several as an array. */
  readonly select: Select;
  /** What a loop runs over, if that differs: a filter with one match still gives a list. */
  readonly selectList?: Select;
}

export type PathLanguage = (path: string, budget: Budget, place: Place) => Selector;

/** Reading this many characters counts as one step. */
export const CHARACTERS_PER_STEP = 32;

export function spendOnReading(text: string, budget: Budget, place: Place): void {
  if (text.length >= CHARACTERS_PER_STEP) budget.spend(text.length / CHARACTERS_PER_STEP, place);
}

/** At worst, the part is compared anew at each position. */
export function spendOnSearch(text: string, part: string, budget: Budget, place: Place): void {
  budget.spend((text.length / CHARACTERS_PER_STEP) * (part.length / CHARACTERS_PER_STEP), place);
}
