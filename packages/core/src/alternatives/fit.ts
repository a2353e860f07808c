// How well a value suits a type, judged without running users' code and without entering nested models.
import type { Variant } from '../contracts/call.ts';
import type { PathKey } from '../paths/path.ts';

/** A fit is a cost: less is better. Each part outweighs all that the smaller ones can add up to. */
export const AS_IT_IS = 0;
export const CONVERTED = 1;
/** For each key that a model does not read. */
export const DROPPED = 2;
/** For each required key that is missing, and each value that is of the wrong kind. */
export const MISS = 2 ** 24;
/** The value is of another kind altogether. */
export const UNFIT = Infinity;
/** The value is an instance of the model, or of a descendant that is a few steps away. */
export const OWN = -1000;

export type Fit = (value: unknown) => number;

export function isRuledOut(fit: number): boolean {
  return fit >= MISS;
}

export function droppedKeys(fit: number): number {
  return fit < 0 ? 0 : Math.floor((fit % MISS) / DROPPED);
}

/** How many things keep a value from being of the type. */
export function distanceOf(fit: number): number {
  return fit === UNFIT ? UNFIT : Math.floor(Math.max(fit, 0) / MISS) + droppedKeys(fit);
}

export interface Judging {
  readonly variant: Variant;
  /** The values come from a source, and are no properties. */
  readonly isInput: boolean;
  readonly strict: boolean;
  /** A source need not have the required keys. */
  readonly isPatch?: boolean;
  /** Gives the fit of a field's type. */
  readonly fitOf: (type: unknown, judging: Judging) => Fit;
  /** Models are judged only by their kind, which keeps the work linear. */
  readonly isShallow?: boolean;
}

/** A key without which a model is ruled out. An enum's value has to fit too, since it often serves as a tag. */
export interface Sign {
  readonly key: PathKey;
  readonly fit: Fit | undefined;
}
