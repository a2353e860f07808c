import { type Data, isPlainObject, type JsonSchema, kindOf } from '@mapwright/core/values';
import { unknownName } from '../unknown-name.ts';
import type { Loading } from './loading.ts';
import { type Definitions, has, type Shape } from './shapes.ts';

/** Beside `use`, `expr` is an argument like any other. */
export function isExpressionStep(value: unknown): boolean {
  return has('expr')(value) && !has('use')(value);
}

/** An editor cannot know the registry, so it allows any name, and checks the arguments of those that it knows. */
function describeUses(
  builtIn: ReadonlyMap<string, Shape<unknown>>,
  definitions: Definitions,
): JsonSchema {
  const name = { type: 'string', anyOf: [{ enum: [...builtIn.keys()] }, {}] };
  const cases = [...builtIn].map(([use, shape]) => {
    const schema = shape.describe(definitions);
    const properties = { use: {}, ...(schema.properties as object) };
    // oxlint-disable-next-line unicorn/no-thenable -- a keyword of JSON Schema
    return { if: { properties: { use: { const: use } } }, then: { ...schema, properties } };
  });
  return {
    anyOf: [name, { type: 'object', properties: { use: name }, required: ['use'], allOf: cases }],
  };
}

/**
 * `"name"` or `{ "use": "name", ...arguments }`. A registered name hides a built-in one, so that a
 * later version's new names cannot change what a stored spec means.
 */
export function namedUse<Value>(
  kind: string,
  builtIn: ReadonlyMap<string, Shape<Value>>,
  table: (loading: Loading) => ReadonlyMap<string, unknown>,
  custom: (entry: never, name: string) => Pick<Shape<Value>, 'read'>,
): Shape<Value> {
  return {
    describe: (definitions) => describeUses(builtIn, definitions),
    read(value, place, loading) {
      const { use: name, ...args }: Data = isPlainObject(value) ? value : { use: value };
      if (typeof name !== 'string') {
        const found = isPlainObject(value) ? 'an object without such a key' : kindOf(value);
        return place.mistake(
          `must be the name of a ${kind}, { "use": name } or { "expr": expression }, got ${found}`,
        );
      }
      const entry = table(loading).get(name);
      const shape = entry ? custom(entry as never, name) : builtIn.get(name);
      if (shape) return shape.read(args, place, loading);
      return place.mistake(unknownName(kind, name, [...table(loading).keys(), ...builtIn.keys()]));
    },
  };
}
