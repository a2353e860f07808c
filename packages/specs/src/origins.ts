import { sharedBetweenCopies } from '@mapwright/core/values';
import type { Saver } from './save/saver.ts';
import type { MappingSpec } from './spec.ts';

/** The spec that each loaded model came from. */
export const loadedSpecs: WeakMap<object, MappingSpec> = sharedBetweenCopies(
  'loadedSpecs',
  new WeakMap(),
);

/** How each callback or rule that a spec made is written, for a model in code that has taken it over. */
export const origins: WeakMap<object, (saver: Saver) => unknown> = sharedBetweenCopies(
  'specOrigins',
  new WeakMap(),
);

/** The transformers that each automatic reverser undoes. */
export const undoneBy: WeakMap<object, readonly unknown[]> = sharedBetweenCopies(
  'specReversers',
  new WeakMap(),
);

export function writtenAs<Made extends object>(made: Made, write: (saver: Saver) => unknown): Made {
  origins.set(made, write);
  return made;
}
