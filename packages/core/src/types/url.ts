import { scalarType } from './scalar.ts';
import type { ValueTypeDefinition } from './type.ts';

export const urlType: ValueTypeDefinition = scalarType<URL>({
  name: 'URL',
  expected: 'absolute URL',
  isOwn: (value) => value instanceof URL,
  read(value) {
    try {
      return typeof value === 'string' || value instanceof URL ? new URL(value) : undefined;
    } catch {
      return undefined;
    }
  },
  write: (url) => url.href,
  jsonSchema: { type: 'string', format: 'uri' },
});
