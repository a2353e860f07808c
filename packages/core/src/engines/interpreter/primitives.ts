import type { Primitive } from '../../contracts/nodes.ts';

/** Bits, which V8 compares without the call that names need. */
export const KINDS: Record<Primitive, number> = { string: 1, number: 2, boolean: 4 };

/** Whether the value is a primitive of one of these kinds, and finite if it is a number. */
export function isOfKinds(kinds: number, value: unknown): boolean {
  if (typeof value === 'string') return (kinds & 1) !== 0;
  if (typeof value === 'number') return (kinds & 2) !== 0 && Number.isFinite(value);
  return typeof value === 'boolean' && (kinds & 4) !== 0;
}
