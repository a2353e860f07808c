import type { ModelDefinition } from '../contracts/model.ts';
import type { TypeDescription } from '../contracts/type-description.ts';
import { resolveType } from '../types/resolve-type.ts';

/** What a type is. A reader that switches on its `kind` or `form` must cover them all to compile. */
export const describeType: (type: unknown) => TypeDescription = resolveType;

/** A type and those inside it, down to its models. */
export function typesIn(type: unknown): TypeDescription[] {
  const described = describeType(type);
  return [described, ...described.parts.flatMap(typesIn)];
}

export function modelsIn(type: unknown): ModelDefinition[] {
  return typesIn(type).flatMap((each) => (each.kind === 'model' ? each.model : []));
}
