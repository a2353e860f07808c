/** The source of a `@mapping` or a call that names none. */
export const DEFAULT_SOURCE: unique symbol = Symbol.for('mapwright.auto-mapping.defaultSource');

/**
 * Names a method that runs first, on the prototype, with `(source, options)`. It may change the
 * source, or return another.
 */
export const MAPPING: unique symbol = Symbol.for('mapwright.auto-mapping.mapping');

/**
 * Names a method that runs last, on the result, with `(source, options)`. What it returns, if
 * anything, replaces the result.
 */
export const MAPPED: unique symbol = Symbol.for('mapwright.auto-mapping.mapped');

/** An older name of `MAPPED`. */
export const after: typeof MAPPED = MAPPED;
