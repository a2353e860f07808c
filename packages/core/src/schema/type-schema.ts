import type { Side, Variant } from '../contracts/call.ts';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { ModelDefinition } from '../contracts/model.ts';
import type { TypeDescription, UnionDescription } from '../contracts/type-description.ts';
import type { TypeLike } from '../contracts/type.ts';
import { describeType } from '../describe/describe-type.ts';
import { parsePath, type Path } from '../paths/path.ts';
import { hasTextKeys } from '../types/keyed.ts';
import { modelOfType } from '../types/resolve-type.ts';
import { tupleOf } from '../types/tuple.ts';
import { notNull, orNull } from './combine-schemas.ts';
import type { Documenting } from './documenting.ts';
import { asHeld } from './held-values.ts';
import { describeShape, emptyShape, place, type ShapeStyle } from './shape.ts';

export interface SchemaContext extends Pick<ShapeStyle, 'positions'> {
  readonly side: Side;
  readonly variant: Variant;
  /** Describes what `map` gives, as far as JSON can hold it, in place of what `toMap` writes. */
  readonly isInstance?: boolean;
  /** The items of collections may be null. */
  readonly nullableItems?: boolean;
  readonly documenting?: Documenting;
  /** Refers to a model's definition. For a member of a union, the tag is a known key. */
  readonly reference: (model: ModelDefinition, tagPath: Path | undefined) => JsonSchema;
}

/** An object that has a value at `path`, which matches `schema`. */
export function requiring(path: Path, schema: JsonSchema, context: SchemaContext): JsonSchema {
  const style = { positions: context.positions, isClosed: false, allowsAnyParent: false };
  return describeShape(place(emptyShape(), path, schema, true), style);
}

/** An object's keys are text, so a scalar that is written otherwise needs its spelling described. */
function keySchema(schema: JsonSchema): JsonSchema {
  if (Array.isArray(schema.enum)) return { enum: schema.enum.map(String) };
  if (schema.type === 'number')
    return { pattern: String.raw`^-?(0|[1-9]\d*)(\.\d*[1-9])?(e[+-]\d+)?$` };
  return schema.type === 'boolean' ? { enum: ['true', 'false'] } : schema;
}

/** The JSON values that count as a tag. */
export function spellings(tag: string): unknown[] {
  if (tag === 'true' || tag === 'false') return [tag, tag === 'true'];
  return String(Number(tag)) === tag && Number.isFinite(Number(tag)) ? [tag, Number(tag)] : [tag];
}

function unionSchema({ tagPath, choices }: UnionDescription, context: SchemaContext): JsonSchema {
  const path = parsePath(tagPath)!;
  const tagIn = (values: unknown[]): JsonSchema =>
    requiring(path, values.length === 1 ? { const: values[0] } : { enum: values }, context);
  const allTags = choices.flatMap(([tag]) => (tag === undefined ? [] : spellings(tag)));
  return {
    oneOf: choices.map(([tag, type]) => ({
      allOf: [
        tag === undefined ? { not: tagIn(allTags) } : tagIn(spellings(tag)),
        context.reference(modelOfType(type)!, path),
      ],
    })),
  };
}

export function typeSchema(given: unknown, context: SchemaContext): JsonSchema {
  const type = describeType(given);
  const schema = describedSchema(type, context);
  return given && context.documenting ? context.documenting.editType(schema, type, given) : schema;
}

function describedSchema(type: TypeDescription, context: SchemaContext): JsonSchema {
  const item = (part: unknown): JsonSchema =>
    (context.nullableItems ? orNull : notNull)(typeSchema(part, context));
  const ofInstance = context.isInstance && asHeld(type, (part) => typeSchema(part, context));
  if (ofInstance) return ofInstance;
  if (type.kind === 'scalar') return type.jsonSchema;
  if (type.kind === 'list' || type.kind === 'collection')
    return { type: 'array', items: item(type.parts[0]) };
  switch (type.form) {
    case 'model':
      return context.reference(type.model, undefined);
    case 'oneOf':
      return unionSchema(type, context);
    case 'anyOf':
      return { anyOf: type.parts.map((member) => typeSchema(member, context)) };
    case 'separated': {
      const list = { type: 'array', items: item(type.parts[0]) };
      return context.side === 'in' ? { anyOf: [{ type: 'string' }, list] } : { type: 'string' };
    }
    case 'jsonText': {
      const text = { type: 'string', contentMediaType: 'application/json' };
      return context.side === 'in' ? { anyOf: [text, typeSchema(type.parts[0], context)] } : text;
    }
    case 'tupleOf': {
      const [items, count] = [context.positions(type.parts.map(item)), type.parts.length];
      return { type: 'array', ...items, minItems: count, maxItems: count };
    }
    case 'recordOf':
      return { type: 'object', additionalProperties: item(type.parts[0]) };
    case 'mapOf': {
      const [key, value] = type.parts as [TypeLike, TypeLike];
      if (!hasTextKeys(key)) return typeSchema([tupleOf(key, value)], context);
      const keys = key !== String && { propertyNames: keySchema(typeSchema(key, context)) };
      return { type: 'object', ...keys, additionalProperties: item(value) };
    }
    case 'aliased':
      return {
        anyOf: [typeSchema(type.parts[0], context), { enum: Object.values(type.aliases).flat() }],
      };
    case 'codec':
      return type.jsonSchema;
    case 'foreign':
      return { type: 'object' };
    case 'convert':
    case 'convertKeys':
    case 'invalid':
      return {};
  }
}
