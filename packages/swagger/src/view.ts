import { keyOfVariant, type Undecided, type Variant, variantOf } from '@mapwright/core/describing';
import type { DeclaredOptions } from '@mapwright/nestjs/internal';

/** How one place in an application sees its models. */
export interface View {
  readonly side: 'in' | 'out';
  readonly variant: Variant;
  readonly undecided: Undecided;
  /** Equal for equal views. */
  readonly key: string;
}

/** `layers` go from the outermost inwards. Each overrides those before it key by key, so a function may override any. */
export function viewOf(side: 'in' | 'out', layers: readonly DeclaredOptions[] = []): View {
  const options = Object.assign({}, ...layers) as DeclaredOptions;
  const isUndecided = (name: keyof Undecided): boolean =>
    !!layers.filter((layer) => name in layer || layer.dependsOnRequest).at(-1)?.dependsOnRequest;
  const undecided = {
    groups: isUndecided('groups'),
    version: isUndecided('version'),
    omitNull: isUndecided('omitNull'),
  };
  const variant = variantOf({
    ...options,
    ...(undecided.groups && { groups: undefined }),
    ...(undecided.version && { version: undefined }),
    ...(undecided.omitNull && { omitNull: undefined }),
  });
  return {
    side,
    variant,
    undecided,
    key: JSON.stringify([side, keyOfVariant(variant), undecided]),
  };
}
