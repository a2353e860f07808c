import type { Place } from '../errors/place.ts';
import type { Join } from './draft.ts';

/** One of several plans that vary independently. */
export interface Factor {
  readonly plan: Plan;
  /** How many permutations of the whole pass before this one changes. */
  readonly stride: number;
}

export interface Property extends Factor {
  readonly key: string;
}

export interface ObjectPlan {
  readonly kind: 'object';
  /** In the order in which they are written out. */
  readonly properties: readonly Property[];
  /** Those that decide whether a permutation is dropped. They are built first. */
  readonly deciding: readonly Property[];
  readonly excluded: readonly Plan[];
  readonly allowed: readonly Plan[];
}

export interface ChoicePlan {
  readonly kind: 'choice';
  readonly options: readonly Plan[];
  /** For each option, the number of its first permutation. */
  readonly starts: readonly number[];
}

interface JoinPlan {
  readonly kind: 'join';
  readonly factors: readonly Factor[];
  /** Between each factor and the next. */
  readonly joins: readonly Join<unknown>[];
}

/** A part of a layout whose permutations are numbered, so that each can be built without the others. */
export type Plan = {
  /** Before any is filtered out. */
  readonly count: number;
  readonly place: Place;
} & (
  | ObjectPlan
  | ChoicePlan
  | JoinPlan
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'list'; readonly factors: readonly Factor[] }
  | { readonly kind: 'reference'; readonly targets: readonly Plan[] }
);
