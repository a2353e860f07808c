import { mapValues } from 'lodash-es';
import type { JsonSchema } from '../contracts/json-schema.ts';
import { isObject } from '../values/records.ts';

/** The keywords that OpenAPI 3.0 takes as they are. It refuses a document with any that it does not know. */
const SHARED = new Set(
  `title description default deprecated readOnly writeOnly enum format pattern required multipleOf
  minimum maximum minLength maxLength minItems maxItems uniqueItems minProperties maxProperties`.split(
    /\s+/,
  ),
);
const ANNOTATIONS = ['description', 'examples', 'deprecated'];
const REFERENCE = '#/definitions/';

type Convert = (schema: JsonSchema) => JsonSchema;

function nullable(schema: JsonSchema): JsonSchema {
  // Nothing counts beside a reference.
  if (schema.$ref) return { allOf: [schema], nullable: true };
  const values = Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] };
  return { ...schema, ...values, nullable: true };
}

/** It has one schema for all items, and every array needs it. */
function itemsOf({ items = {}, maxItems }: JsonSchema, convert: Convert): JsonSchema {
  if (!Array.isArray(items)) return convert(items as JsonSchema);
  return items.length === maxItems ? { anyOf: items.map(convert) } : {};
}

/** There an exclusive bound is a flag on the ordinary one. */
function exclusiveBounds(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum: above, exclusiveMaximum: below, minimum, maximum } = schema;
  return {
    ...(typeof above === 'number' &&
      !((minimum as number) > above) && { minimum: above, exclusiveMinimum: true }),
    ...(typeof below === 'number' &&
      !((maximum as number) < below) && { maximum: below, exclusiveMaximum: true }),
  };
}

/** What OpenAPI 3.0 cannot say is left out, so the result may accept more. */
function convertKeywords(schema: JsonSchema, convert: Convert): JsonSchema {
  const { properties, additionalProperties: others, not } = schema as Record<string, JsonSchema>;
  const result: JsonSchema = {
    ...Object.fromEntries(Object.entries(schema).filter(([keyword]) => SHARED.has(keyword))),
    ...exclusiveBounds(schema),
  };
  const allTypes = [schema.type ?? []].flat();
  const types = allTypes.filter((type) => type !== 'null');
  let allowsNull = types.length < allTypes.length;
  if (types.length === 1) result.type = types[0];
  if (types[0] === 'array' || schema.items) result.items = itemsOf(schema, convert);
  if (Array.isArray(schema.examples) && schema.examples.length > 0)
    result.example = schema.examples[0];
  if ('const' in schema) result.enum = [schema.const];
  if (schema.contentEncoding === 'base64') result.format = 'byte';
  if (properties) result.properties = mapValues(properties as Record<string, JsonSchema>, convert);
  if (others !== undefined && !schema.patternProperties)
    result.additionalProperties = isObject(others) ? convert(others) : others;
  if (not && not.type !== 'null') result.not = convert(not);
  if (types.length > 1) result.anyOf = types.map((type) => convert({ type }));
  for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
    const all = schema[keyword] as JsonSchema[] | undefined;
    if (!all) continue;
    const members = all.filter(({ type }) => type !== 'null').map(convert);
    allowsNull ||= members.length < all.length;
    const isAlone = Object.keys(schema).every(
      (key) => key === keyword || ANNOTATIONS.includes(key),
    );
    const hasNotes = Object.keys(schema).length > 1;
    if (members.length === 1 && isAlone && !(hasNotes && members[0]!.$ref))
      Object.assign(result, { ...members[0], ...result });
    else if (members.length === 1 && isAlone) result.allOf = members;
    else result[keyword] = members;
  }
  return allowsNull ? nullable(result) : result;
}

function referencesIn(value: unknown): string[] {
  if (!isObject(value)) return [];
  return typeof value.$ref === 'string' && value.$ref.startsWith(REFERENCE)
    ? [value.$ref.slice(REFERENCE.length)]
    : Object.values(value).flatMap(referencesIn);
}

function containsItself(name: string, definitions: ReadonlyMap<string, JsonSchema>): boolean {
  const reached = new Set(referencesIn(definitions.get(name)));
  for (const each of reached)
    for (const next of referencesIn(definitions.get(each))) reached.add(next);
  return reached.has(name);
}

/**
 * A draft-07 schema in the dialect of OpenAPI 3.0. Tools pour the definitions of all routes into one
 * table, where equal names overwrite each other. So only a model that contains itself stays a
 * definition, and `suffix` keeps its two sides apart.
 */
export function toOpenApi(
  root: JsonSchema,
  definitions: ReadonlyMap<string, JsonSchema>,
  suffix: string,
): JsonSchema {
  const kept = [...definitions.keys()].filter((name) => containsItself(name, definitions));
  const convert: Convert = (schema) => {
    const [name] = '$ref' in schema ? referencesIn(schema) : [];
    if (name === undefined || !definitions.has(name)) return convertKeywords(schema, convert);
    return kept.includes(name)
      ? { $ref: REFERENCE + name + suffix }
      : convert(definitions.get(name)!);
  };
  const shared = kept.map((name) => [name + suffix, convert(definitions.get(name)!)] as const);
  return { ...convert(root), ...(kept.length > 0 && { definitions: Object.fromEntries(shared) }) };
}
