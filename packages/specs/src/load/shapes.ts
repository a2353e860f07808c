import { FIELD_OPTIONS } from '@mapwright/core/declaring';
import { counted, FLAG, NUMBER, oneOfTexts, type OptionKind, TEXT } from '@mapwright/core/mistakes';
import {
  type Data,
  isPlainObject,
  type JsonSchema,
  kindOf,
  recordFrom,
} from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import { unknownName } from '../unknown-name.ts';
import type { Loading } from './loading.ts';
import type { Place } from './place.ts';

/** The schemas that others refer to, by name. */
export type Definitions = Map<string, JsonSchema>;

/** One part of the format: how it is read, and its JSON Schema, which therefore cannot drift apart. */
export interface Shape<Value> {
  /** Gives undefined after noting a mistake. */
  read(value: unknown, place: Place, loading: Loading): Value | undefined;
  describe(definitions: Definitions): JsonSchema;
}

export function simple<Value>([description, fits]: OptionKind, schema: JsonSchema): Shape<Value> {
  return {
    read: (value, place) =>
      fits(value as never) ? (value as Value) : place.mistake(`must be ${description}`),
    describe: () => schema,
  };
}

export const anything: Shape<unknown> = simple(['', () => true], {});
export const text: Shape<string> = simple(TEXT, { type: 'string' });
export const flag: Shape<boolean> = simple(FLAG, { type: 'boolean' });
export const number: Shape<number> = simple(NUMBER, { type: 'number' });
export const count: Shape<number> = simple(
  ['a whole number of at least 0', (value: number) => Number.isSafeInteger(value) && value >= 0],
  { type: 'integer', minimum: 0 },
);
export const path: Shape<string> = pathOfKind(FIELD_OPTIONS.src);
export const texts: Shape<string[]> = listOf(text);

export function pathOfKind(kind: OptionKind): Shape<string> {
  const shape = simple<string>(kind, { type: 'string', maxLength: LIMITS.pathLength });
  return {
    ...shape,
    read: (value, place, loading) =>
      typeof value === 'string' && value.length > LIMITS.pathLength
        ? place.mistake(`is longer than ${counted(LIMITS.pathLength)} characters`)
        : shape.read(value, place, loading),
  };
}

/** Counts each value towards a limit on the whole spec, before it is read. */
export function counting<Value>(total: 'fields' | 'steps', shape: Shape<Value>): Shape<Value> {
  return {
    ...shape,
    read(value, place, loading) {
      loading.count(total, 1, place);
      return shape.read(value, place, loading);
    },
  };
}

export function choice<const Word extends string>(...words: Word[]): Shape<Word> {
  return simple(oneOfTexts(...words), { enum: words });
}

export function about<Value>(description: string, shape: Shape<Value>): Shape<Value> {
  return { ...shape, describe: (definitions) => ({ description, ...shape.describe(definitions) }) };
}

/** Goes on with what `shape` has read. */
export function refined<Value, Result>(
  shape: Shape<Value>,
  build: (value: Value, place: Place, loading: Loading) => Result | undefined,
): Shape<Result> {
  return {
    describe: (definitions) => shape.describe(definitions),
    read(given, place, loading) {
      const value = shape.read(given, place, loading);
      return value === undefined ? undefined : build(value, place, loading);
    },
  };
}

/** A shape that is described once, and may contain itself. */
export function named<Value>(name: string, create: () => Shape<Value>): Shape<Value> {
  let shape: Shape<Value> | undefined;
  return {
    read: (...parameters) => (shape ??= create()).read(...parameters),
    describe(definitions) {
      if (!definitions.has(name))
        definitions.set(name, {}).set(name, (shape ??= create()).describe(definitions));
      return { $ref: `#/definitions/${name}` };
    },
  };
}

export function listOf<Item>(
  item: Shape<Item>,
  size: { minItems?: number; maxItems?: number } = {},
): Shape<Item[]> {
  const { minItems = 0, maxItems = Infinity } = size;
  const wrongSize = (bound: string, limit: number, place: Place): undefined =>
    place.mistake(
      `must have ${minItems === maxItems ? 'exactly' : bound} ${counted(limit)} ${limit === 1 ? 'item' : 'items'}`,
    );
  return {
    describe: (definitions) => ({ type: 'array', items: item.describe(definitions), ...size }),
    read(value, place, loading) {
      if (!Array.isArray(value)) return place.mistake(`must be an array, got ${kindOf(value)}`);
      if (value.length > maxItems) return wrongSize('at most', maxItems, place);
      const items = value.map((each, at) => item.read(each, place.at(at), loading));
      if (items.length < minItems) return wrongSize('at least', minItems, place);
      return items.includes(undefined) ? undefined : (items as Item[]);
    },
  };
}

/** Any keys. Those with mistakes are left out, so that the rest is still checked. */
export function recordOf<Item>(item: Shape<Item>): Shape<Record<string, Item>> {
  return {
    describe: (definitions) => ({
      type: 'object',
      additionalProperties: item.describe(definitions),
    }),
    read(value, place, loading) {
      if (!isPlainObject(value)) return place.mistake(`must be an object, got ${kindOf(value)}`);
      const keys = Object.keys(value);
      return recordFrom(
        keys,
        keys.map((key) => item.read(value[key], place.at(key), loading)),
      ) as Record<string, Item>;
    },
  };
}

export type Members = Readonly<Record<string, Shape<unknown>>>;
export type Read<Shapes, Required = never> = {
  [Key in keyof Shapes]?: Shapes[Key] extends Shape<infer Value> ? Value : never;
} & { [Key in keyof Shapes & Required]: Shapes[Key] extends Shape<infer Value> ? Value : never };

/** Known keys. An optional one with a mistake is left out, so that the rest is still checked. */
export function objectOf<Shapes extends Members, const Required extends string = never>(
  members: Shapes,
  required: readonly Required[] = [],
): Shape<Read<Shapes, Required>> {
  const names = Object.keys(members);
  return {
    describe: (definitions) => ({
      type: 'object',
      properties: recordFrom(
        names,
        names.map((name) => members[name]!.describe(definitions)),
      ),
      ...(required.length > 0 && { required }),
      additionalProperties: false,
    }),
    read(value, place, loading) {
      if (!isPlainObject(value)) return place.mistake(`must be an object, got ${kindOf(value)}`);
      const found: Data = {};
      for (const key of Object.keys(value)) {
        const member = names.includes(key)
          ? members[key]!.read(value[key], place.at(key), loading)
          : place.at(key).mistake(unknownName('option', key, names));
        if (member !== undefined) found[key] = member;
      }
      for (const key of required)
        if (!Object.hasOwn(value, key)) place.at(key).mistake('is required');
      return required.every((key) => key in found) ? (found as Read<Shapes, Required>) : undefined;
    },
  };
}

export type Alternative<Value> = readonly [
  applies: (value: unknown) => boolean,
  shape: Shape<Value>,
];

export const isText = (value: unknown): value is string => typeof value === 'string';

export function has(key: string): (value: unknown) => boolean {
  return (value) => isPlainObject(value) && Object.hasOwn(value, key);
}

/** The first alternative that applies reads the value, and reports its own mistakes. */
export function either<Value>(
  description: string,
  ...alternatives: Alternative<Value>[]
): Shape<Value> {
  return {
    describe: (definitions) => ({
      anyOf: alternatives.map(([, shape]) => shape.describe(definitions)),
    }),
    read(value, place, loading) {
      const shape = alternatives.find(([applies]) => applies(value))?.[1];
      return shape
        ? shape.read(value, place, loading)
        : place.mistake(`must be ${description}, got ${kindOf(value)}`);
    },
  };
}

/** A name from one of the registry's tables. */
export function registered<Value>(
  kind: string,
  table: (loading: Loading) => ReadonlyMap<string, Value>,
): Shape<Value> {
  return refined(
    text,
    (name, place, loading) =>
      table(loading).get(name) ?? place.mistake(unknownName(kind, name, table(loading).keys())),
  );
}
