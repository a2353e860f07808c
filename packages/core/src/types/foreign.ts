import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { dropCachedPlans, sharedBetweenCopies } from '../shared-state.ts';
import { isObject } from '../values/records.ts';

/** Gives a type for a class that another library has annotated. */
type Recognise = (candidate: {
  readonly prototype: object;
  readonly name: string;
}) => ValueTypeDefinition | undefined;

const recognisers = sharedBetweenCopies<Recognise[]>('foreignTypes', []);

/** One that `yields` is asked after the others, in whatever order they were loaded. */
export function addForeignTypes(recognise: Recognise, yields = false): void {
  if (yields) recognisers.push(recognise);
  else recognisers.unshift(recognise);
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
