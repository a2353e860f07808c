import type { ModelDefinition } from '../contracts/model.ts';
import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { dropCachedPlans, sharedBetweenCopies } from '../shared-state.ts';
import type { Declarations, Derived } from './declarations.ts';

/** A front end that reads what other libraries have declared. It is asked when a class is first used. */
export interface Adopter {
  /** What a class that extends nothing stands for, if another library has made it from models. */
  derive(prototype: object): Derived | undefined;
  /** What other libraries' decorators add to the model of a class. */
  complete(model: ModelDefinition): Declarations | undefined;
  /** The type for a class that is no model. */
  typeOf(candidate: unknown): ValueTypeDefinition | undefined;
}

export const adoption: { adopter?: Adopter } = sharedBetweenCopies('adoption', {});

export function adoptWith(adopter: Adopter): void {
  adoption.adopter = adopter;
  dropCachedPlans();
}
