import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { scalarType } from './scalar.ts';

const TRUE = new Set<unknown>([1, '1', 'true', 'yes', 'on']);
const FALSE = new Set<unknown>([0, '0', 'false', 'no', 'off']);

export const booleanType: ValueTypeDefinition = scalarType<boolean>({
  form: 'boolean',
  name: 'Boolean',
  expected: 'boolean',
  primitive: 'boolean',
  isOwn: (value) => typeof value === 'boolean',
  read(value, strict) {
    if (typeof value === 'boolean') return value;
    if (strict) return undefined;
    if (value === 'true' || value === 'false') return value === 'true';
    const word = typeof value === 'string' ? value.trim().toLowerCase() : value;
    return TRUE.has(word) || (FALSE.has(word) ? false : undefined);
  },
  jsonSchema: { type: 'boolean' },
});
