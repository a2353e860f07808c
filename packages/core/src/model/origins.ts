import { sharedBetweenCopies } from '../shared-state.ts';
import type { ModelDefinition } from './model-definition.ts';

// A plain result has no class to say where it came from, so that is noted beside it.

// oxlint-disable-next-line typescript/no-extraneous-class -- it makes its argument the `this` of a subclass
class Adopting {
  constructor(object: object) {
    return object;
  }
}

/** A private field on the object itself: as hidden as an entry of a WeakMap, and many times faster. */
class StampOfThisCopy extends Adopting {
  #model: ModelDefinition | undefined;

  static set(object: object, model: ModelDefinition): void {
    (#model in object ? object : new StampOfThisCopy(object)).#model = model;
  }

  static get(object: object): ModelDefinition | undefined {
    return #model in object ? object.#model : undefined;
  }
}

const { Stamp, ofSealed, tags } = sharedBetweenCopies('origins', {
  Stamp: StampOfThisCopy,
  ofSealed: new WeakMap<object, ModelDefinition>(),
  tags: new WeakMap<object, string | undefined>(),
});

/** For the members of a union that do not show it: the tag that each was mapped under. */
export const mappedUnder: WeakMap<object, string | undefined> = tags;

export function noteMappedBy(result: object, model: ModelDefinition): void {
  if (Object.isExtensible(result)) Stamp.set(result, model);
  else ofSealed.set(result, model);
}

/** The model that gave a result, if that was noted. */
export function mappedBy(result: object): ModelDefinition | undefined {
  return Stamp.get(result) ?? (Object.isExtensible(result) ? undefined : ofSealed.get(result));
}

/** Lets a copy pass for its original. */
export function carryOrigin(original: object, copy: object): void {
  const model = mappedBy(original);
  if (model) noteMappedBy(copy, model);
  if (mappedUnder.has(original)) mappedUnder.set(copy, mappedUnder.get(original));
}
