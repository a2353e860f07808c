import { isEqual } from 'lodash-es';
import type { PlainFieldOptions } from '../contracts/field-options.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import { recordFrom } from '../values/records.ts';

/** Keywords that constrain null too, or (in draft-07) hide their siblings. */
const NOT_BY_TYPE = ['$ref', 'enum', 'const', 'not', 'allOf', 'anyOf', 'oneOf'];

function narrowedType(first: unknown, second: unknown): unknown {
  const both = [first, second];
  return both.includes('integer') && both.includes('number') ? 'integer' : undefined;
}

/** A schema that both must hold for, merged into one object where no keyword clashes. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (Object.keys(first).length === 0) return second;
  if (Object.keys(second).length === 0) return first;
  const type = narrowedType(first.type, second.type);
  const clashes = Object.keys(second).some(
    (key) => key in first && first[key] !== second[key] && !(key === 'type' && type),
  );
  const shapesObject = 'properties' in first || 'properties' in second;
  if (clashes || shapesObject || '$ref' in first || '$ref' in second)
    return { allOf: [first, second] };
  return { ...first, ...second, ...(type ? { type } : {}) };
}

/** Fastify has Ajv coerce, so null becomes '', 0 or false at the first such type that it meets. */
function wouldCoerceNull({ type, allOf = [], anyOf = [] }: JsonSchema): boolean {
  if (type) return type !== 'object' && type !== 'array';
  return ([allOf, anyOf].flat() as JsonSchema[]).some(wouldCoerceNull);
}

/** Whether null is sure to fail the schema, and so to pass its `not`. */
function excludesNull({ enum: values, not }: JsonSchema): boolean {
  return Array.isArray(values) ? !values.includes(null) : isEqual(not, { enum: [null] });
}

/** Lets null through each keyword, if that can be done. */
function widened(schema: JsonSchema): JsonSchema | undefined {
  const { const: only, ...rest } = schema;
  const { allOf, anyOf, oneOf } = schema as Record<string, JsonSchema[] | undefined>;
  if (oneOf || schema.$ref || (schema.not && !excludesNull(schema.not as JsonSchema)))
    return undefined;
  const values = 'const' in schema ? [only] : (schema.enum as unknown[] | undefined);
  const first = Math.max(anyOf?.findIndex(wouldCoerceNull) ?? 0, 0);
  return {
    ...rest,
    ...(!!schema.type && { type: [...new Set([schema.type, 'null'].flat())] }),
    ...(values && { enum: [...new Set([...values, null])] }),
    ...(allOf && { allOf: allOf.map(orNull) }),
    ...(anyOf && { anyOf: anyOf.map((member, at) => (at === first ? orNull(member) : member)) }),
  };
}

export function orNull(schema: JsonSchema): JsonSchema {
  if (Object.keys(schema).length === 0) return schema;
  if (typeof schema.type === 'string' && !NOT_BY_TYPE.some((key) => key in schema))
    return { ...schema, type: [schema.type, 'null'] };
  return (wouldCoerceNull(schema) && widened(schema)) || { anyOf: [schema, { type: 'null' }] };
}

export function notNull(schema: JsonSchema): JsonSchema {
  return Object.keys(schema).length === 0 ? { not: { type: 'null' } } : schema;
}

/** Adds what a declaration says for people. */
export function annotated(
  schema: JsonSchema,
  {
    description,
    examples,
    deprecated,
  }: Pick<PlainFieldOptions, 'description' | 'examples' | 'deprecated'>,
): JsonSchema {
  const notes = recordFrom(
    ['description', 'examples', 'deprecated'],
    [description, examples, deprecated],
  );
  if (Object.keys(notes).length === 0) return schema;
  return '$ref' in schema ? { allOf: [schema], ...notes } : { ...schema, ...notes };
}
