import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { scalarType } from './scalar.ts';

/** Parsing takes more than linear time, so the length is limited. */
const MAX_DIGITS = 10_000;
const WRITTEN = new RegExp(`^-?\\d{1,${MAX_DIGITS}}$`);

export const bigIntType: ValueTypeDefinition = scalarType<bigint>({
  form: 'bigint',
  name: 'BigInt',
  expected: 'integer',
  isOwn: (value) => typeof value === 'bigint',
  read(value, strict) {
    if (typeof value === 'bigint') return value;
    if (typeof value !== 'string') {
      return !strict && Number.isSafeInteger(value) ? BigInt(value as number) : undefined;
    }
    const text = strict ? value : value.trim().replace(/^\+(?=\d)/, '');
    return WRITTEN.test(text) ? BigInt(text) : undefined;
  },
  write: String,
  hint: (value) =>
    typeof value === 'string'
      ? value.length > MAX_DIGITS && `over ${MAX_DIGITS} digits`
      : Number.isInteger(value) && 'send it as text',
  // RE2 counts to 1,000 at most, so the limit is a length, with room for the sign.
  jsonSchema: { type: 'string', pattern: '^-?[0-9]+$', maxLength: MAX_DIGITS + 1 },
});
