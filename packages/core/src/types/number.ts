import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isDecimalText } from '../values/decimal-text.ts';
import { scalarType } from './scalar.ts';

const DIGIT_0 = 48;
const DIGIT_9 = 57;

/** `Number` also reads `0x1f` and blank text. Text that begins with 1 to 9 is neither, and needs no pattern. */
function mayBeNumber(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'bigint';
  const first = value.charCodeAt(0);
  return (first > DIGIT_0 && first <= DIGIT_9) || isDecimalText(value.trim());
}

export function readNumber(value: unknown, strict: boolean): number | undefined {
  if (Number.isFinite(value)) return value as number;
  if (strict || !mayBeNumber(value)) return undefined;
  const number = Number(value);
  // Past this, neighbouring integers become one number, and an id would silently change.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

export const numberType: ValueTypeDefinition = scalarType<number>({
  form: 'number',
  name: 'Number',
  expected: 'number',
  primitive: 'number',
  isOwn: Number.isFinite,
  read: readNumber,
  hint: (value) =>
    mayBeNumber(value) &&
    Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER &&
    'too large to keep exactly; use BigInt',
  jsonSchema: { type: 'number' },
});
