import { type Data, isPlainObject } from '@mapwright/core/values';

const TYPE = /^(object|array|string|number|integer|boolean|null)$/;
const TELLING_KEYWORDS = ['$ref', 'properties', 'enum', 'const', 'allOf', 'anyOf', 'oneOf'];

export function isApiDescription({ openapi, swagger, info, paths, components }: Data): boolean {
  const version = openapi ?? swagger;
  return (
    ['string', 'number'].includes(typeof version) &&
    /^\d/.test(String(version)) &&
    [info, paths, components].some(isPlainObject)
  );
}

function looksLikeSchema(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const hasType = [value.type].flat().every((type) => typeof type === 'string' && TYPE.test(type));
  return hasType || TELLING_KEYWORDS.some((keyword) => keyword in value);
}

function holdsSchemas(holder: unknown): boolean {
  const members = isPlainObject(holder) || Array.isArray(holder) ? Object.values(holder) : [];
  return (
    members.some(looksLikeSchema) &&
    members.every((member) => isPlainObject(member) || typeof member === 'boolean')
  );
}

/** Whether a document describes data. Data may have a `$schema` too, or a `type` and `properties`. */
export function isSchemaDocument(document: unknown): document is Data {
  if (!isPlainObject(document)) return false;
  const { $schema, type = 'object', properties, items, $defs, definitions } = document;
  if (isApiDescription(document)) return true;
  if (typeof $schema === 'string') return $schema.includes('json-schema.org');
  if (type === 'array') return looksLikeSchema(items);
  const holders = [properties, $defs, definitions, document.allOf, document.anyOf, document.oneOf];
  return [type].flat().includes('object') && holders.some(holdsSchemas);
}
