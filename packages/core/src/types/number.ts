import { scalarType } from './scalar.ts';
import type { ValueTypeDefinition } from './type.ts';

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*$/;

function spellsNumber(value: unknown): boolean {
  return typeof value === 'string' ? DECIMAL.test(value) : typeof value === 'bigint';
}

export function readNumber(value: unknown, strict: boolean): number | undefined {
  if (Number.isFinite(value)) return value as number;
  if (strict || !spellsNumber(value)) return undefined;
  const number = Number(value);
  // Past this, neighbouring integers become one number, and an id would silently change.
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

export const numberType: ValueTypeDefinition = scalarType<number>({
  name: 'Number',
  expected: 'number',
  primitive: 'number',
  isOwn: Number.isFinite,
  read: readNumber,
  hint: (value) =>
    spellsNumber(value) &&
    readNumber(value, false) === undefined &&
    'too large to keep exactly; use BigInt',
  jsonSchema: { type: 'number' },
});
