import type { functionFinder } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import type { Callable } from '../functions/functions.ts';
import type { Budget } from '../limits/budget.ts';
import type { Escape } from '../text/escape.ts';
import type { Context } from './context.ts';
import type { Variables } from './variables.ts';

/** Adds a part's text to the rendering. */
export type Render = (context: Context) => void;

/** What the parts of one template share while it is read. */
export interface Reading {
  readonly budget: Budget;
  readonly variables: Variables;
  readonly escape: Escape | undefined;
  readonly functions: ReadonlyMap<string, Callable>;
  readonly customParts: ReadonlyMap<string, Callable>;
  readonly findFunction: ReturnType<typeof functionFinder>;
  /** For the parts that hold others. */
  readonly readParts: (parts: unknown, place: Place) => Render;
}
