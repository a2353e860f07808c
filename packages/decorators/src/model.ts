import type { ModelOptions } from '@mapwright/core';
import { declare } from '@mapwright/core/declaring';
import { refuseDraftDecorators } from './draft-decorators.ts';

/** A class decorator, standard or experimental. */
export type ModelDecorator = (
  target: { readonly prototype: object },
  context?: ClassDecoratorContext,
) => void;

/**
 * Sets options for a whole class and its subclasses. A class with declared fields is a model
 * without it.
 *
 * @example
 * \@Model({ naming: 'snake_case', unknownKeys: 'reject' })
 * class Order {}
 */
export function Model(options: ModelOptions = {}): ModelDecorator {
  if (typeof options === 'function') throw new TypeError('Write @Model with parentheses.');
  return (target, context) => {
    refuseDraftDecorators(target, context);
    // Stacked decorators are applied from the bottom up, and read from the top down.
    declare(target.prototype).options.unshift({ ...options });
  };
}
