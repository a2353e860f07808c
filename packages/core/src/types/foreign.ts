import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { dropCachedPlans, sharedBetweenCopies } from '../shared-state.ts';
import { isObject } from '../values/records.ts';

/** Gives a type for a class that another library has annotated. */
type Recognise = (candidate: {
  readonly prototype: object;
  readonly name: string;
}) => ValueTypeDefinition | undefined;

const recognisers = sharedBetweenCopies<Recognise[]>('foreignTypes', []);

export function addForeignTypes(recognise: Recognise): void {
  recognisers.push(recognise);
  dropCachedPlans();
}

export function foreignTypeOf(candidate: unknown): ValueTypeDefinition | undefined {
  if (typeof candidate !== 'function' || !isObject(candidate.prototype)) return undefined;
  for (const recognise of recognisers) {
    const definition = recognise(candidate);
    if (definition) return definition;
  }
  return undefined;
}

/** The class of a value, if another library has annotated it. */
export function foreignClassOf(value: unknown): unknown {
  const ownClass = isObject(value) && (Object.getPrototypeOf(value) as object | null)?.constructor;
  return foreignTypeOf(ownClass) && ownClass;
}
