import { isEqual, mapValues, uniqWith } from 'lodash-es';
import type { JsonSchema } from '../contracts/json-schema.ts';
import { isObject } from '../values/records.ts';
import { membersWithNull, nullable, typedEnum } from './open-api-null.ts';

/** The keywords that OpenAPI 3.0 takes as they are. It refuses a document with any that it does not know. */
const SHARED = /* @__PURE__ */ new Set(
  /* @__PURE__ */ `title description default deprecated readOnly writeOnly format pattern required multipleOf
  minimum maximum minLength maxLength minItems maxItems uniqueItems minProperties maxProperties`.split(
    /\s+/,
  ),
);
const ANNOTATIONS = ['title', 'description', 'example', 'deprecated', 'default'];
const COMBINING = ['allOf', 'anyOf', 'oneOf', 'not'];
const REFERENCE = '#/definitions/';

type Convert = (schema: JsonSchema) => JsonSchema;

/** It has one schema for all items, and every array needs it. */
function itemsOf({ items = {}, maxItems }: JsonSchema, convert: Convert): JsonSchema {
  if (!Array.isArray(items)) return convert(items as JsonSchema);
  return items.length === maxItems ? convertMembers('anyOf', items as JsonSchema[], convert) : {};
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

/** Positions are lost, so a condition on one holds for more values than it should. */
function testsPosition(value: unknown): boolean {
  return (
    isObject(value) && (Array.isArray(value.items) || Object.values(value).some(testsPosition))
  );
}

function convertMembers(given: string, all: JsonSchema[], convert: Convert): JsonSchema {
  const keyword = given === 'oneOf' && testsPosition(all) ? 'anyOf' : given;
  const isNull = (member: JsonSchema): boolean => keyword === 'anyOf' && member.type === 'null';
  const members = uniqWith(all.filter((member) => !isNull(member)).map(convert), isEqual);
  if (keyword === 'anyOf' && members.some((member) => Object.keys(member).length === 0)) return {};
  if (!all.some(isNull)) return members.length === 1 ? members[0]! : { [keyword]: members };
  if (members.length === 0) return typedEnum([null]);
  return members.length === 1 ? nullable(members[0]!) : { anyOf: membersWithNull(members) };
}

/** Adds `part` to `result`, as a member of `allOf` where its keywords would change those beside them. */
function add(result: JsonSchema, part: JsonSchema): void {
  const own = Object.keys(result);
  const isAlone = own.every((keyword) => ANNOTATIONS.includes(keyword));
  const staysApart = (keyword: string): boolean =>
    COMBINING.includes(keyword) && !(keyword in result);
  // Nothing counts beside a reference.
  const fits = part.$ref ? own.length === 0 : isAlone || Object.keys(part).every(staysApart);
  if (fits) Object.assign(result, { ...part, ...result });
  else result.allOf = [...((result.allOf ?? []) as JsonSchema[]), part];
}

/** What OpenAPI 3.0 cannot say is left out, so the result may accept more. */
export function convertKeywords(schema: JsonSchema, convert: Convert): JsonSchema {
  const { properties, additionalProperties: others, not } = schema as Record<string, JsonSchema>;
  const result: JsonSchema = {
    ...Object.fromEntries(Object.entries(schema).filter(([keyword]) => SHARED.has(keyword))),
    ...exclusiveBounds(schema),
  };
  const allTypes = [schema.type ?? []].flat();
  const types = allTypes.filter((type) => type !== 'null');
  const allowsNull = types.length < allTypes.length;
  const values = 'const' in schema ? [schema.const] : (schema.enum as unknown[] | undefined);
  if (types.length === 1)
    Object.assign(result, { type: types[0] }, allowsNull && { nullable: true });
  if (types.length === 1 && values) result.enum = values;
  if (types[0] === 'array' || schema.items) result.items = itemsOf(schema, convert);
  if (Array.isArray(schema.examples) && schema.examples.length > 0)
    result.example = schema.examples[0];
  if (schema.contentEncoding === 'base64') result.format = 'byte';
  if (properties) result.properties = mapValues(properties as Record<string, JsonSchema>, convert);
  if (others !== undefined && !schema.patternProperties)
    result.additionalProperties = isObject(others) ? convert(others) : others;
  if (types.length !== 1 && values) add(result, typedEnum(values));
  if (types.length > 1 || schema.type === 'null') {
    const members = allTypes.map((type) => ({ type }));
    add(result, convertMembers('anyOf', members, convert));
  }
  for (const keyword of ['allOf', 'anyOf', 'oneOf'])
    if (schema[keyword])
      add(result, convertMembers(keyword, schema[keyword] as JsonSchema[], convert));
  if (not && not.type !== 'null' && !testsPosition(not))
    // Giving its enum a type would make a validator that coerces, as Fastify's does, change the value.
    add(result, { not: Object.keys(not).join() === 'enum' ? not : convert(not) });
  return result;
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
