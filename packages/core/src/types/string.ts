import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isUnsafeInteger } from '../values/built-ins.ts';
import { scalarType } from './scalar.ts';

export const stringType: ValueTypeDefinition = scalarType<string>({
  form: 'string',
  name: 'String',
  expected: 'string',
  primitive: 'string',
  keepsBlank: true,
  isOwn: (value) => typeof value === 'string',
  read(value, strict) {
    if (typeof value === 'string') return value;
    const hasText =
      Number.isFinite(value) || typeof value === 'bigint' || typeof value === 'boolean';
    return hasText && !strict && !isUnsafeInteger(value) ? String(value) : undefined;
  },
  jsonSchema: { type: 'string' },
});
