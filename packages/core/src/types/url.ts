import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isUrl } from '../values/built-ins.ts';
import { scalarType } from './scalar.ts';

export const urlType: ValueTypeDefinition = scalarType<URL>({
  form: 'url',
  name: 'URL',
  expected: 'absolute URL',
  isOwn: isUrl,
  read(value) {
    try {
      return typeof value === 'string' || isUrl(value) ? new URL(String(value)) : undefined;
    } catch {
      return undefined;
    }
  },
  write: (url) => url.href,
  jsonSchema: { type: 'string', format: 'uri' },
});
