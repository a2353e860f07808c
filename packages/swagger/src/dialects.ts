import { openApiKeywords, orNull } from '@mapwright/core/describing';
import { isPlainObject, type JsonSchema } from '@mapwright/core/values';
import { mapValues } from 'lodash-es';

// Our schemas are JSON Schema until they enter the document.

/** On a schema of text or a value, what the text is: JSON, or items between a separator. No document has it. */
export const ENCODED = 'mapwright:encoded';
export type Encoded = { readonly separator: string } | 'json';

const HOLD_SCHEMAS = 'items prefixItems additionalProperties not allOf anyOf oneOf'.split(' ');
const ONLY_IN_OPEN_API = /^(x-.*|discriminator|externalDocs|xml)$/;

type Convert = (schema: JsonSchema) => JsonSchema;

export interface Dialect {
  readonly write: Convert;
  /** The keyword for an array with a schema for each position. */
  readonly positions: 'items' | 'prefixItems';
}

function mapInner(schema: JsonSchema, convert: Convert): JsonSchema {
  const each = (inner: unknown): unknown =>
    Array.isArray(inner) ? inner.map(each) : isPlainObject(inner) ? convert(inner) : inner;
  return mapValues(schema, (value, keyword) => {
    if (keyword === 'properties') return mapValues(value as JsonSchema, each);
    return HOLD_SCHEMAS.includes(keyword) ? each(value) : value;
  });
}

function asOpenApi30(given: JsonSchema): JsonSchema {
  const { $ref, ...rest } = without(given, [ENCODED]);
  if ($ref && Object.keys(rest).length === 0) return { $ref };
  const schema = $ref ? { ...rest, allOf: [{ $ref }, ...((rest.allOf ?? []) as unknown[])] } : rest;
  const own = Object.entries(rest).filter(([keyword]) => ONLY_IN_OPEN_API.test(keyword));
  const converted = openApiKeywords(schema, asOpenApi30);
  // Nothing counts beside a reference.
  const open = converted.$ref && own.length > 0 ? { allOf: [converted] } : converted;
  return { ...open, ...Object.fromEntries(own) };
}

function asOpenApi31(schema: JsonSchema): JsonSchema {
  return mapInner(without(schema, [ENCODED]), asOpenApi31);
}

export function dialectOf(version: string): Dialect {
  return version.startsWith('3.0')
    ? { write: asOpenApi30, positions: 'items' }
    : { write: asOpenApi31, positions: 'prefixItems' };
}

/** What `@ApiProperty` says is in the dialect of 3.0, whatever the document's. */
export function fromOpenApi({ nullable, example, ...given }: JsonSchema): JsonSchema {
  const schema = { ...mapInner(given, fromOpenApi) } as Record<string, unknown>;
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (typeof schema[flag] !== 'boolean') continue;
    if (schema[flag]) [schema[flag], schema[bound]] = [schema[bound], undefined];
    else schema[flag] = undefined;
  }
  if (example !== undefined) schema.examples = [example];
  else if (isPlainObject(schema.examples))
    schema.examples = Object.values(schema.examples).map((each) =>
      isPlainObject(each) && 'value' in each ? each.value : each,
    );
  const defined = Object.fromEntries(
    Object.entries(schema).filter(([, value]) => value !== undefined),
  );
  return nullable ? orNull(defined) : defined;
}

function isBlankOnly({ type, const: value, enum: values }: JsonSchema): boolean {
  if (type) return type === 'null';
  return value === null || (Array.isArray(values) && values.every((each) => (each ?? '') === ''));
}

function refusesBlanks({ not, ...rest }: JsonSchema): boolean {
  return !!not && isBlankOnly(not as JsonSchema) && Object.keys(rest).length === 0;
}

/** What a schema says of a value that is there, with its notes beside it even if it is a reference. */
export function whenPresent(schema: JsonSchema): JsonSchema {
  const { anyOf, allOf, ...rest } = schema as JsonSchema & Record<string, JsonSchema[] | undefined>;
  const members = anyOf?.filter((member) => !isBlankOnly(member)).map(whenPresent);
  const [only, other] = [
    ...(members ?? []),
    ...(allOf ?? []).filter((part) => !refusesBlanks(part)),
  ];
  if (only && !other) return whenPresent({ ...only, ...rest });
  const types = [schema.type].flat().filter((type) => type !== 'null');
  return {
    ...schema,
    ...(members && { anyOf: members }),
    ...(Array.isArray(schema.enum) && { enum: schema.enum.filter((value) => value !== null) }),
    ...(Array.isArray(schema.type) && { type: types.length === 1 ? types[0] : types }),
  };
}

/** lodash's `omit` would bring its deep clone into the file that every user of schemas loads. */
export function without(options: JsonSchema, names: readonly string[]): JsonSchema {
  return Object.fromEntries(Object.entries(options).filter(([name]) => !names.includes(name)));
}
