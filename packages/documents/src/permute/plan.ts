import type { Place } from '../errors/place.ts';
import type { Join } from './draft.ts';

export interface ObjectPlan {
  readonly kind: 'object';
  readonly keys: readonly string[];
  readonly parts: readonly Plan[];
  /** Mapped keys are written last, as in jrevolver: the order of keys is part of a default name. */
  readonly order: readonly number[];
  readonly excluded: readonly Plan[];
  readonly allowed: readonly Plan[];
}

export interface ChoicePlan {
  readonly kind: 'choice';
  readonly options: readonly Plan[];
  /** For each option, the number of its first permutation. */
  readonly starts: readonly number[];
}

/** A part of a layout whose permutations are numbered, so that each can be built without the others. */
export type Plan = {
  /** Before any is filtered out. */
  readonly count: number;
  readonly place: Place;
} & (
  | ObjectPlan
  | ChoicePlan
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'list'; readonly parts: readonly Plan[] }
  | {
      readonly kind: 'join';
      readonly parts: readonly Plan[];
      readonly joins: readonly Join<unknown>[];
    }
  | { readonly kind: 'reference'; readonly targets: readonly Plan[] }
);
