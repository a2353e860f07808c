import type { JsonSchema } from '../contracts/json-schema.ts';
import type { TypeDescription } from '../contracts/type-description.ts';

/**
 * The schema of a property's value after `JSON.stringify`, where that is not its written form. What JSON
 * cannot hold, such as a Set or a bigint, is left open.
 */
export function asHeld(
  type: TypeDescription,
  schemaOfPart: (part: unknown) => JsonSchema,
): JsonSchema | undefined {
  switch (type.kind) {
    case 'scalar':
      if (type.form === 'timestamp' || type.form === 'day') return schemaOfPart(Date);
      return ['bigint', 'bytes', 'file', 'lookup'].includes(type.form) ? {} : undefined;
    case 'union':
      return { anyOf: type.parts.map(schemaOfPart) };
    case 'encoded':
      return schemaOfPart(type.form === 'separated' ? type.parts : type.parts[0]);
    case 'keyed':
      return type.form === 'mapOf' ? {} : undefined;
    case 'codec':
      return type.form === 'aliased' ? schemaOfPart(type.parts[0]) : {};
    case 'collection':
      return {};
    case 'alternatives':
    case 'foreign':
    case 'invalid':
    case 'list':
    case 'model':
    case 'tuple':
      return undefined;
  }
}
