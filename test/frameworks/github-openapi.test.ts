import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { map, toMap, tryMap } from 'mapwright';
import { expect, test } from 'vitest';
import { generateFromSchema } from '../../packages/cli/src/generate/schema/generate-from-schema.ts';
import { namedSchemas } from '../../packages/cli/src/generate/schema/named-schemas.ts';
import { SchemaDocument } from '../../packages/cli/src/generate/schema/schema-document.ts';
import { canonical, DECORATORS, exportsOf, typeErrors } from '../generate/generated.ts';
import { LIBRARIES } from './support/libraries.ts';

const TEXT = readFileSync(
  join(LIBRARIES, 'node_modules/@octokit/openapi/generated/api.github.com.json'),
  'utf8',
);
const description = JSON.parse(TEXT);
const { source } = generateFromSchema(description, { operations: true, side: 'both' });

/** Each example of a request or a response, with the name of its type. */
function examples() {
  const document = new SchemaDocument(description);
  return namedSchemas(document, '').flatMap(({ name, schema, isBody }) => {
    if (!isBody) return [];
    const media = document
      .keysTo(schema)
      .slice(0, -1)
      .reduce((part, key) => part[key], description);
    const listed = Object.values<Record<string, unknown>>(media.examples ?? {});
    return [media.example, ...listed.map((one) => (one.$ref ? document.follow(one) : one).value)]
      .filter((value) => value !== undefined)
      .map((value) => ({ name, value, place: document.placeOf(schema) }));
  });
}

/** Why Ajv refuses a value, if it does. It knows `nullable` only beside a type, and not for an enum. */
function judge() {
  const ajv = new Ajv({
    strict: false,
    validateSchema: false,
    inlineRefs: false,
    logger: false,
    code: { optimize: false },
  });
  addFormats(ajv, ['date', 'date-time', 'email', 'uri']);
  const plain = JSON.parse(TEXT, (_key, part) => {
    if (typeof part?.nullable !== 'boolean') return part;
    const { nullable, ...rest } = part;
    return nullable ? { if: { type: 'null' }, else: rest } : rest;
  });
  ajv.addSchema(plain, 'api');
  return (place: string, value: unknown) => {
    const isValid = ajv.getSchema(`api#${encodeURI(place.slice(1))}`)!;
    return isValid(value) ? undefined : isValid.errors![0]!.keyword;
  };
}

test('the classes of all schemas and operations compile, with standard decorators', () => {
  expect(typeErrors([source], DECORATORS.standard)).toBe('');
}, 180_000);

test("a server's classes for all schemas compile, with experimental decorators", () => {
  expect(typeErrors([generateFromSchema(description).source], DECORATORS.metadata)).toBe('');
}, 180_000);

test('an example maps and comes back, unless it contradicts its own schema', () => {
  const [types, faultOf] = [exportsOf(source, DECORATORS.metadata), judge()];
  const outcomeOf = ({ name, value, place }: ReturnType<typeof examples>[number]) => {
    const as = types[name]!;
    const result = tryMap(value, as, { strict: true });
    if (!result.ok) {
      const fault = faultOf(place, value);
      if (fault) return `refused, as by Ajv: ${fault}`;
      return value === null ? 'refused: the whole body is null' : `refused: ${name}`;
    }
    if (canonical(toMap(result.value, { as })) === canonical(value)) return 'comes back';
    const options = { unknownKeys: 'keep' } as const;
    const written = toMap(map(value, as, options), { as, ...options });
    return canonical(written) === canonical(value)
      ? 'comes back if undeclared keys are kept'
      : `changed: ${name}`;
  };
  const counts: Record<string, number> = {};
  for (const outcome of examples().map(outcomeOf)) counts[outcome] = (counts[outcome] ?? 0) + 1;
  expect(counts).toEqual({
    'comes back': 1179,
    'comes back if undeclared keys are kept': 43,
    // These send `predicateType` for `predicate_type`, and a kept key never replaces a field.
    'changed: OrgsListAttestationsBulkRequest': 1,
    'changed: UsersListAttestationsBulkRequest': 1,
    'refused: the whole body is null': 4,
    'refused, as by Ajv: additionalProperties': 2,
    'refused, as by Ajv: enum': 2,
    'refused, as by Ajv: format': 1,
    'refused, as by Ajv: pattern': 2,
    'refused, as by Ajv: required': 151,
    'refused, as by Ajv: type': 71,
  });
}, 180_000);
