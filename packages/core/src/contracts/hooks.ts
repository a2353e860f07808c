import type { ModelDefinition } from './model.ts';

/**
 * Names a method that runs before mapping, with `(source, options)`. It gets a shallow copy of the
 * source, which it may change, or it returns another source.
 */
export const MAPPING: unique symbol = Symbol.for('mapwright.mapping');

/**
 * Names a method that runs after mapping, with `(source, options)`. What it returns, if anything,
 * replaces the instance.
 */
export const MAPPED: unique symbol = Symbol.for('mapwright.mapped');

/**
 * Names a method that runs before `toMap`, with `(options)`. What it returns, if anything, is
 * written in place of the instance.
 */
export const REVERSING: unique symbol = Symbol.for('mapwright.reversing');

/**
 * Names a method that runs after `toMap`, with `(output, options)`. What it returns, if anything,
 * replaces the output.
 */
export const REVERSED: unique symbol = Symbol.for('mapwright.reversed');

export type Hook = (this: unknown, ...parameters: unknown[]) => unknown;

/** Internal. Names a function of `(source, call)` that gives the call for a model's fields. */
export const ENTERING: unique symbol = Symbol.for('mapwright.entering');

export function hookOf({ hookHolders }: ModelDefinition, symbol: symbol): Hook | undefined {
  return hookHolders.map((holder) => (holder as Record<symbol, Hook>)[symbol]).find(Boolean);
}
