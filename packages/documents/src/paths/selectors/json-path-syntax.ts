import type { Pattern } from './pattern.ts';

export type Choice =
  | { readonly kind: 'name'; readonly key: string }
  | { readonly kind: 'index'; readonly key: number }
  | { readonly kind: 'all' }
  | Slice
  | { readonly kind: 'filter'; readonly test: Test };

export interface Slice {
  readonly kind: 'slice';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly step: number;
}

export interface Segment {
  readonly choices: readonly Choice[];
  /** After `..`, the choices apply at every depth. */
  readonly isDeep: boolean;
  readonly isBracketed: boolean;
}

export type Operand =
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: '@' | '$'; readonly segments: readonly Segment[] };

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

export type Test =
  | { readonly kind: 'some' | 'every'; readonly tests: readonly Test[] }
  | { readonly kind: 'not'; readonly test: Test }
  | { readonly kind: 'exists'; readonly left: Operand }
  | { readonly kind: 'matches'; readonly left: Operand; readonly pattern: Pattern }
  | {
      readonly kind: 'compare';
      readonly left: Operand;
      readonly comparison: Comparison;
      readonly right: Operand;
    };
