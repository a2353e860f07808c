import { escapeRegExp } from 'lodash-es';
import type { JsonSchema } from '../contracts/json-schema.ts';
import type { Path, PathKey } from '../paths/path.ts';
import { recordFrom } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import { both } from './combine-schemas.ts';

/** What the fields of a model say about one place in its source or output. */
export interface Shape {
  /** Set where a field takes the whole value. */
  schema?: JsonSchema;
  /** Those of the fields that only some calls map, of which any may be the one. */
  alternatives?: JsonSchema[];
  isRequired?: boolean;
  /** It has keys that are not listed. */
  isOpen?: boolean;
  /** Any key that begins with one of these is allowed. */
  prefixes?: string[];
  readonly inner: Map<PathKey, Shape>;
}

export interface ShapeStyle {
  /** The keywords for an array with one schema for each position. */
  readonly positions: (items: readonly JsonSchema[]) => JsonSchema;
  /** No other keys are allowed. */
  readonly isClosed: boolean;
  /** On input, a path that leads through something other than an object is merely absent, unless it is closed. */
  readonly allowsAnyParent: boolean;
}

export function emptyShape(): Shape {
  return { inner: new Map() };
}

function shapeAt(root: Shape, path: Path, isRequired: boolean): Shape {
  let shape = root;
  for (const key of path) {
    shape = remember(shape.inner, key, emptyShape);
    shape.isRequired ||= isRequired;
  }
  return shape;
}

export function place(root: Shape, path: Path, schema: JsonSchema, isRequired: boolean): Shape {
  const shape = shapeAt(root, path, isRequired);
  shape.schema = both(shape.schema ?? {}, schema);
  return root;
}

export function placeAlternative(root: Shape, path: Path, schema: JsonSchema): void {
  (shapeAt(root, path, false).alternatives ??= []).push(schema);
}

function describePositions(inner: [PathKey, Shape][], style: ShapeStyle): JsonSchema {
  const items: JsonSchema[] = [];
  let minItems = 0;
  for (const [index, shape] of inner as [number, Shape][]) {
    items[index] = describeShape(shape, style);
    if (shape.isRequired) minItems = Math.max(minItems, index + 1);
  }
  return {
    ...style.positions(Array.from(items, (item) => item ?? {})),
    ...(minItems ? { minItems } : {}),
  };
}

function describeProperties(inner: [PathKey, Shape][], style: ShapeStyle): JsonSchema {
  const required = inner.filter(([, shape]) => shape.isRequired).map(([key]) => String(key));
  return {
    properties: recordFrom(
      inner.map(([key]) => key),
      inner.map(([, shape]) => describeShape(shape, style)),
    ),
    ...(required.length > 0 ? { required } : {}),
    ...(style.isClosed ? { additionalProperties: false } : {}),
  };
}

export function describeShape(shape: Shape, style: ShapeStyle, isRoot = false): JsonSchema {
  const { alternatives, ...certain } = shape;
  const inner = [...shape.inner];
  if (alternatives) {
    const hasMore = inner.length > 0 || shape.schema;
    const anyOf = [...alternatives, ...(hasMore ? [describeShape(certain, style)] : [])];
    return anyOf.length > 1 ? { anyOf } : anyOf[0]!;
  }
  if (inner.length === 0 && !isRoot) return shape.schema ?? {};
  const isArray = inner.length > 0 && inner.every(([key]) => typeof key === 'number');
  const innerStyle = shape.schema || shape.isOpen ? { ...style, isClosed: false } : style;
  const type = isArray ? 'array' : 'object';
  const hasType = isRoot || !style.allowsAnyParent || inner.some(([, each]) => each.isRequired);
  return both(shape.schema ?? {}, {
    ...(hasType ? { type } : innerStyle.isClosed ? { type: [type, 'null'] } : {}),
    ...(isArray ? describePositions(inner, innerStyle) : describeProperties(inner, innerStyle)),
    ...(shape.prefixes && {
      patternProperties: Object.fromEntries(
        shape.prefixes.map((prefix) => [`^${escapeRegExp(prefix)}`, {}]),
      ),
    }),
  });
}
