import { type Data, isRecord, parsePath, type Path, readPath } from '@mapwright/core/values';
import { type FieldType, quoted } from '@mapwright/csv';
import { LIMITS } from '../limits.ts';
import type { InputField, Reading } from './field.ts';

const TYPES = new Set<unknown>(['string', 'integer', 'number', 'boolean', 'array', 'object']);

/** One of the schemas that describe a value. Not certain for one of several alternatives. */
interface Part {
  readonly schema: Data;
  readonly isCertain: boolean;
}

function listIn(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** A `%` that is no valid escape stands for itself. */
function decoded(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}

function typesIn(parts: readonly Part[]): unknown[] {
  return parts.flatMap(({ schema }) => schema.type ?? []);
}

function typeOf(parts: readonly Part[]): FieldType | undefined {
  const types = new Set(typesIn(parts).filter((type) => TYPES.has(type)));
  if (types.has('number')) types.delete('integer');
  if (types.size !== 1) return undefined;
  const format = types.has('string') && parts.find(({ schema }) => schema.format)?.schema.format;
  if (format === 'date') return 'date';
  return format === 'date-time' ? 'datetime' : ([...types][0] as FieldType);
}

function choicesOf(parts: readonly Part[]): unknown[] | undefined {
  const listed = ({ schema }: Part): unknown[] =>
    'const' in schema ? [schema.const] : listIn(schema.enum);
  const isOpen = (part: Part): boolean =>
    !part.isCertain && TYPES.has(part.schema.type) && listed(part).length === 0;
  const choices = parts.flatMap(listed);
  return choices.length > 0 && !parts.some(isOpen) ? choices : undefined;
}

/** The leaves of a JSON Schema. The properties of alternatives are taken together. */
export function fieldsOfJsonSchema(root: Data, reading: Reading): InputField[] {
  function referenced(reference: string): unknown {
    const pointer = decoded(reference).slice(1);
    const path = pointer ? parsePath(pointer) : [];
    return (
      (reference.startsWith('#') && path ? readPath(root, path) : undefined) ??
      reading.refuse(`the $ref ${quoted(reference)} leads nowhere within the schema`)
    );
  }

  function partsOf(schemas: readonly unknown[]): Part[] {
    const parts = new Map<Data, boolean>();
    const add = (list: readonly unknown[], isCertain: boolean): void => {
      for (const each of list) if (isRecord(each) && !parts.has(each)) parts.set(each, isCertain);
    };
    add(schemas, schemas.length === 1);
    for (const [schema, isCertain] of parts) {
      if (typeof schema.$ref === 'string') add([referenced(schema.$ref)], isCertain);
      add(listIn(schema.allOf), isCertain);
      for (const options of [listIn(schema.anyOf), listIn(schema.oneOf)]) {
        const others = options.filter((each) => !isRecord(each) || each.type !== 'null');
        add(options, isCertain && others.length === 1);
      }
    }
    return Array.from(parts, ([schema, isCertain]) => ({ schema, isCertain }));
  }

  function propertiesOf(
    parts: readonly Part[],
    parent: Path,
    isRequired: boolean,
    outer: readonly (readonly Part[])[],
  ): InputField[] {
    const owners = parts.filter(({ schema }) => isRecord(schema.properties));
    const isCycle = ({ schema }: Part): boolean =>
      outer.some((around) => around.some((part) => part.schema === schema));
    if (outer.length >= LIMITS.depth || owners.every(isCycle)) return [];
    const properties = new Map<string, unknown[]>();
    for (const { schema } of owners) {
      for (const [key, property] of Object.entries(schema.properties as Data))
        properties.set(key, [...(properties.get(key) ?? []), property]);
    }
    const required = new Set(
      parts.flatMap(({ schema, isCertain }) => (isCertain ? listIn(schema.required) : [])),
    );
    return [...properties].flatMap(([key, schemas]) =>
      leavesOf(schemas, [...parent, key], isRequired && required.has(key), [...outer, owners]),
    );
  }

  function leafOf(parts: readonly Part[], path: Path): InputField {
    return {
      path,
      values: parts.flatMap(({ schema }) => listIn(schema.examples)).slice(0, reading.sampleSize),
      declaredType: typeOf(parts),
      choices: choicesOf(parts),
      description: parts
        .map(({ schema }) => schema.description)
        .find((each) => typeof each === 'string'),
      aliases: parts.flatMap(({ schema: { title } }) => (typeof title === 'string' ? title : [])),
    };
  }

  function leavesOf(
    schemas: readonly unknown[],
    path: Path,
    isListed: boolean,
    outer: readonly (readonly Part[])[],
  ): InputField[] {
    reading.count();
    const parts = partsOf(schemas);
    // A required field of ours refuses null.
    const required = isListed && !typesIn(parts).includes('null');
    const nested = propertiesOf(parts, path, required, outer);
    if (nested.length > 0) return nested;
    const leaf = { ...leafOf(parts, path), required };
    const members = partsOf(parts.map(({ schema }) => schema.items).filter(isRecord));
    if (members.length === 0) return [leaf];
    const items = propertiesOf(members, [], true, outer);
    const content = items.length > 0 ? { items } : { item: leafOf(members, path) };
    return [{ ...leaf, declaredType: 'array', ...content }];
  }

  const parts = partsOf([root]);
  const records = [...parts, ...partsOf(parts.map(({ schema }) => schema.items).filter(isRecord))];
  if (!records.some(({ schema }) => isRecord(schema.properties)))
    reading.refuse('schemaDefinition needs an array of fields, or the properties of a JSON Schema');
  return propertiesOf(records, [], true, []);
}
