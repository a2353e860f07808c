import type { Unchecked } from '@mapwright/core/values';
import type { Shape } from '../load/shapes.ts';

/** A transformer that needs nothing but its value and arguments, so expressions can use it too. */
export interface BuiltIn {
  readonly about: string;
  /** In the order in which an expression gives them. */
  readonly args?: Readonly<Record<string, Shape<unknown>>>;
  readonly required?: readonly string[];
  readonly transform: (value: unknown, args: Unchecked) => unknown;
  readonly reverse?: ((value: unknown, args: Unchecked) => unknown) | 'identity';
  readonly always?: boolean;
}

export type BuiltIns = Readonly<Record<string, BuiltIn>>;
