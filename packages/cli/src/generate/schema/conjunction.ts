import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '@mapwright/core/values';
import { entriesOf } from './named-schemas.ts';
import type { Schema, SchemaDocument } from './schema-document.ts';

export interface Union {
  readonly owner: Schema;
  readonly keyword: 'oneOf' | 'anyOf';
  readonly members: readonly Schema[];
}

/** Schemas that all hold for one value, with `$ref` and `allOf` followed. */
export interface Conjunction {
  /** The nearest first. */
  readonly parts: readonly Schema[];
  /** Those of which no member has been chosen yet. */
  readonly unions: readonly Union[];
}

const JSON_TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'] as const;
export type JsonType = (typeof JSON_TYPES)[number];

function partsOf(document: SchemaDocument, schemas: readonly Schema[]): Set<Schema> {
  const parts = new Set<Schema>();
  const open = [...schemas].reverse();
  for (let part = open.pop(); part; part = open.pop()) {
    if (parts.has(part)) continue;
    parts.add(part);
    open.push(...document.schemasIn(part, 'allOf').reverse());
    if ('$ref' in part) open.push(document.follow(part));
  }
  return parts;
}

export function conjoin(document: SchemaDocument, schemas: readonly Schema[]): Conjunction {
  const parts = partsOf(document, schemas);
  // A subtype that refers back to the union of its family has chosen itself.
  const isChosen = (member: Schema): boolean =>
    parts.has(member) ||
    (Object.keys(member).length === 1 && '$ref' in member && parts.has(document.follow(member)));
  const unions = [...parts].flatMap((owner) =>
    (['oneOf', 'anyOf'] as const).flatMap((keyword) => {
      const members = document.schemasIn(owner, keyword);
      return members.length === 0 || members.some(isChosen) ? [] : { owner, keyword, members };
    }),
  );
  return { parts: [...parts], unions };
}

export function isMarkedNullable(schema: Schema): boolean {
  return schema.nullable === true || schema['x-nullable'] === true;
}

function ownTypes(document: SchemaDocument, schema: Schema): readonly JsonType[] | undefined {
  if (schema.type === undefined || schema.type === 'file') return undefined;
  // YAML reads a bare null in a list of types as the value.
  const types = [schema.type].flat().map((type) => type ?? 'null') as JsonType[];
  const other = types.find((type) => !JSON_TYPES.includes(type));
  if (other === undefined) return types;
  document.warn(schema, `the type ${JSON.stringify(other)} is unknown, and is left out`);
  return undefined;
}

/** The types that all parts allow, but for null. Undefined if none states any. */
export function typesOf(
  document: SchemaDocument,
  parts: readonly Schema[],
): JsonType[] | undefined {
  const stated = parts.map((part) => ownTypes(document, part)).filter((types) => !!types);
  if (stated.length === 0) return undefined;
  const allows = (type: JsonType): boolean =>
    stated.every(
      (types) => types.includes(type) || (type === 'integer' && types.includes('number')),
    );
  return [...new Set(stated.flat())].filter(
    (type) => type !== 'null' && allows(type) && !(type === 'integer' && allows('number')),
  );
}

export function isOfType(value: unknown, type: JsonType): boolean {
  if (type === 'integer') return Number.isInteger(value);
  if (type === 'array') return Array.isArray(value);
  return type === 'object' ? isPlainObject(value) : typeof value === type;
}

/** The values that every `enum` and `const` lists. Undefined if there is neither. */
export function listedValues(parts: readonly Schema[]): unknown[] | undefined {
  const [first, ...others] = parts.flatMap((part): unknown[][] => [
    ...(Array.isArray(part.enum) ? [part.enum] : []),
    ...('const' in part ? [[part.const]] : []),
  ]);
  return first?.filter((value) =>
    others.every((list) => list.some((other) => isDeepStrictEqual(value, other))),
  );
}

/** `nullable` counts wherever it stands, since that is what its authors mean by it. */
export function allowsNull(document: SchemaDocument, schema: Schema): boolean {
  const verdicts = new Map<Schema, boolean>();
  const judge = (part: Schema): boolean =>
    isMarkedNullable(part) ||
    (ownTypes(document, part)?.includes('null') !== false &&
      listedValues([part])?.includes(null) !== false &&
      (!('$ref' in part) || allows(document.follow(part))) &&
      document.schemasIn(part, 'allOf').every(allows) &&
      ['anyOf', 'oneOf'].every((key) => !part[key] || document.schemasIn(part, key).some(allows)));
  const allows = (part: Schema): boolean => {
    if (!verdicts.has(part)) verdicts.set(part, false).set(part, judge(part));
    return verdicts.get(part)!;
  };
  return allows(schema);
}

export function requiredKeys(parts: readonly Schema[]): Set<string> {
  return new Set(
    parts.flatMap(({ required }) => (Array.isArray(required) ? required.map(String) : [])),
  );
}

/** Each key that the parts name, with the schemas that they give it. */
export function propertiesOf(
  document: SchemaDocument,
  parts: readonly Schema[],
): Map<string, Schema[]> {
  const properties = new Map<string, Schema[]>();
  // What a schema builds on comes before what it adds.
  const buildsOn = (part: Schema): boolean => '$ref' in part || 'allOf' in part;
  for (const part of [
    ...parts.filter((one) => !buildsOn(one)),
    ...parts.filter(buildsOn).reverse(),
  ])
    for (const [key, given] of entriesOf(part.properties)) {
      const schema = document.schemaIn(part.properties as object, given);
      properties.set(key, [schema, ...(properties.get(key) ?? [])]);
    }
  for (const key of requiredKeys(parts)) if (!properties.has(key)) properties.set(key, []);
  for (const { properties: own, additionalProperties: others, patternProperties } of parts) {
    if (!isPlainObject(others) || patternProperties) continue;
    for (const [key, schemas] of properties)
      if (!Object.hasOwn(own ?? {}, key)) schemas.push(others);
  }
  return properties;
}
