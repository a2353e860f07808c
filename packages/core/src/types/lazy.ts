import type { BothForms } from '../contracts/forms/forms.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Infer, Type, TypeLike } from '../contracts/type.ts';

/**
 * Refers to a type that is not defined yet: the class itself, or one from a file that imports this
 * one. Except in `@mapping`, a bare arrow does the same.
 *
 * @example
 * defineMapping({ fields: { author: lazy(() => Author) } });
 */
export function lazy<T extends TypeLike>(resolve: () => T): Type<Infer<T>, BothForms<T>> {
  return defineType({ kind: 'lazy', resolve });
}
