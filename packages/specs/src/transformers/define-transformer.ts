import type { Infer, TypeLike } from '@mapwright/core';
import type { Unchecked } from '@mapwright/core/values';

/** A transformer that a spec can give arguments to. */
export interface NamedTransformer<Arguments = Unchecked> {
  /** The model of its arguments. They are mapped once, strictly, when the spec is loaded. */
  readonly args?: TypeLike | undefined;
  /** May return a promise. */
  readonly transform: (
    value: Unchecked,
    args: Arguments,
    source: Unchecked,
    target: Unchecked,
    context: Unchecked,
  ) => unknown;
  /** The way back, for `toMap`. `'identity'` if there is nothing to undo. */
  readonly reverse?:
    | ((value: Unchecked, args: Arguments, instance: Unchecked, context: Unchecked) => unknown)
    | 'identity'
    | undefined;
  /** Runs on absent and null values too. */
  readonly always?: boolean | undefined;
}

/**
 * A transformer with checked arguments or an inverse, for the `transformers` of a registry.
 *
 * @example
 * const shift = defineTransformer({
 *   args: defineMapping({ fields: { by: { type: Number, required: true } } }),
 *   transform: (value, { by }) => value + by,
 *   reverse: (value, { by }) => value - by,
 * });
 */
export function defineTransformer<const Arguments extends TypeLike = never>(
  transformer: NamedTransformer<NoInfer<Infer<Arguments>>> & { readonly args?: Arguments },
): NamedTransformer {
  return transformer as NamedTransformer;
}
