import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import type { Settings } from '../options.ts';
import type { Evaluate } from '../run.ts';

/** The name of a loop or a scope: written out, computed by a call, or not given. */
export type Alias = string | Evaluate<string | undefined> | undefined;

/** A loop or a scope around a part of the template. */
interface Level {
  readonly kind: 'loop' | 'scope';
  readonly alias: Alias;
}

/** What is known where a part of the template is compiled. */
export interface Surroundings {
  readonly settings: Settings;
  /** For the work of compiling. Each run has its own. */
  readonly budget: Budget;
  readonly place: Place;
  readonly levels: readonly Level[];
}

export const ROOT: Level = { kind: 'scope', alias: 'root' };

export function within<Outer extends Surroundings>(outer: Outer, level: Level): Outer {
  outer.budget.checkDepth(outer.levels.length, outer.place);
  return { ...outer, levels: [...outer.levels, level] };
}

export function at<Outer extends Surroundings>(outer: Outer, key: string | number): Outer {
  const place = outer.place.at(key);
  outer.budget.checkDepth(place.depth, place);
  return { ...outer, place };
}

/** The innermost level of a kind, or -1. */
export function innermost({ levels }: Surroundings, kind: Level['kind']): number {
  return levels.map((level) => level.kind).lastIndexOf(kind);
}
