import { readNumber } from '@mapwright/core/values';

/** Text that spells a number or a boolean, as that value. A number too large to be exact stays text. */
export function infer(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (value === 'true' || value === 'false') return value === 'true';
  return readNumber(value, false) ?? value;
}
