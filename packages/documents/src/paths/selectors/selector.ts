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
