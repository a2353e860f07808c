import { groupBy } from 'lodash-es';
import type { JsonSchema } from '../contracts/json-schema.ts';

// OpenAPI 3.0 has no null type. `nullable` widens the `type` beside it and nothing else, so each
// other keyword has to let null through by itself.

const ONLY_NULL: JsonSchema = { type: 'object', nullable: true, enum: [null] };

type Members = Partial<Record<'allOf' | 'anyOf' | 'oneOf', JsonSchema[]>>;

function takesNull(schema: JsonSchema): boolean {
  const { allOf = [], anyOf, oneOf } = schema as Members;
  return (
    !schema.$ref &&
    (!schema.type || !!schema.nullable) &&
    (!Array.isArray(schema.enum) || schema.enum.includes(null)) &&
    !(schema.not && takesNull(schema.not as JsonSchema)) &&
    allOf.every(takesNull) &&
    (!anyOf || anyOf.some(takesNull)) &&
    (!oneOf || oneOf.filter(takesNull).length === 1)
  );
}

/** The members of an `anyOf`, of which one takes null. A further member would be a further generated type. */
export function membersWithNull(members: readonly JsonSchema[]): JsonSchema[] {
  if (members.some(takesNull)) return [...members];
  const typed = members.findIndex(({ type }) => type);
  if (typed < 0) return [...members, ONLY_NULL];
  return members.map((member, at) => (at === typed ? nullable(member) : member));
}

/** A schema of OpenAPI 3.0 that takes null too. */
export function nullable(schema: JsonSchema): JsonSchema {
  if (takesNull(schema)) return schema;
  const { allOf, anyOf, oneOf } = schema as Members;
  const widened = {
    ...schema,
    ...(!!schema.type && { nullable: true }),
    ...(Array.isArray(schema.enum) && { enum: [...new Set([...schema.enum, null])] }),
    ...(allOf && { allOf: allOf.map(nullable) }),
    ...(anyOf && { anyOf: membersWithNull(anyOf) }),
    ...(oneOf && !oneOf.some(takesNull) && { oneOf: [...oneOf, ONLY_NULL] }),
  };
  return takesNull(widened) ? widened : { anyOf: [schema, ONLY_NULL] };
}

/** Generators make no enum of values without a type, and many validators allow no null among them. */
export function typedEnum(values: readonly unknown[]): JsonSchema {
  const given = values.filter((value) => value !== null);
  if (given.some((value) => typeof value === 'object')) return { enum: values };
  const kinds = Object.entries(groupBy(given, (value) => typeof value)).map(([type, members]) => ({
    type,
    enum: members,
  }));
  const members = given.length < values.length ? membersWithNull(kinds) : kinds;
  return members.length > 1 ? { anyOf: members } : (members[0] ?? { not: {} });
}
