import { map, toMap, tryMap } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { generateClasses } from '../../packages/cli/src/generate/generate-classes.ts';
import {
  generateFromSchema,
  type SchemaOptions,
} from '../../packages/cli/src/generate/schema/generate-from-schema.ts';
import { isSchemaDocument } from '../../packages/cli/src/generate/schema/recognise.ts';
import { DECORATORS, exportsOf, typeErrors } from './generated.ts';

const [text, integer] = [{ type: 'string' }, { type: 'integer' }];
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const object = (properties: object, ...required: string[]) => ({
  type: 'object',
  properties,
  required,
});
const list = (items: object) => ({ type: 'array', items });
const api = (schemas: object, rest = {}) => ({
  openapi: '3.0.3',
  components: { schemas },
  ...rest,
});

function generated(document: Record<string, unknown>, options?: SchemaOptions) {
  const { source, warnings } = generateFromSchema(document, options);
  const types = exportsOf(source, DECORATORS.experimental);
  const faultsOf = (value: unknown, name = 'Root') => {
    const result = tryMap(value, types[name]!);
    return result.ok ? [] : result.issues.map(({ path, code }) => `${path.join('.')}: ${code}`);
  };
  return {
    source,
    types,
    faultsOf,
    warnings: warnings.map(({ place, message }) => `${place}: ${message}`),
  };
}

const json = (schema: object) => ({ content: { 'application/json': { schema } } });
const HOSTILE = "*/ throw 1; /* \u2028 ' \\ ` ${x}\n@internal";

const FLEET = api(
  {
    Vehicle: {
      ...object(
        {
          kind: text,
          fleet_id: { ...integer, readOnly: true, description: 'Set by the depot.' },
          door_code: { ...text, writeOnly: true, minLength: 4 },
          depot: ref('Depot'),
        },
        'kind',
        'fleet_id',
      ),
      discriminator: { propertyName: 'kind', mapping: { van: '#/components/schemas/Van' } },
    },
    Van: {
      allOf: [
        ref('Vehicle'),
        object(
          {
            kind: { enum: ['van'] },
            max_load: { type: 'number', minimum: 0, exclusiveMinimum: true },
          },
          'max_load',
        ),
      ],
    },
    Bike: { allOf: [ref('Vehicle'), object({ gears: { ...integer, default: 3 } })] },
    Depot: {
      ...object({
        state: ref('State'),
        vehicles: list(ref('Vehicle')),
        flagship: { allOf: [ref('Van')], nullable: true },
        opened_on: { ...text, format: 'date', deprecated: true },
        loading_bays: list(object({ width: { type: 'number' } })),
      }),
      description: 'Where vehicles are kept.',
    },
    State: { ...text, enum: ['open', 'closed'] },
  },
  {
    paths: {
      '/depots': {
        post: {
          operationId: 'openDepot',
          requestBody: json(object({ name: text }, 'name')),
          responses: { 201: json(list(ref('Depot'))) },
        },
      },
    },
  },
);

const ODD = api({
  Date: {
    ...object({ [HOSTILE]: { enum: [HOSTILE], description: HOSTILE, default: HOSTILE } }),
    description: HOSTILE,
  },
  '2fa': object({
    constructor: text,
    ['__proto__']: text,
    'a.b': { ...text, pattern: '^a/[/,)]\n' },
  }),
  Min: object({
    at: ref('Date'),
    n: { ...integer, minimum: 1 },
    never: false,
    id: { ...text, format: 'uuid' },
  }),
  Tree: { anyOf: [text, list(ref('Tree')), ref('Branch')] },
  Branch: {
    ...object({ tree: ref('Tree'), links: list({ ...text, format: 'uri' }) }),
    additionalProperties: true,
  },
  Empty: { type: 'object', additionalProperties: false },
  Same: ref('Branch'),
  Loop: ref('Loop'),
  Defaults: object({
    at: { ...text, format: 'date-time', default: '2031-05-06T07:08:09Z' },
    tags: { ...list({ enum: ['a', 'b'] }), default: ['a'] },
    extra: { type: 'object', default: { a: 1 } },
    any: { default: 5 },
    host: { ...text, format: 'hostname' },
    ips: list({ ...text, format: 'ipv4' }),
    bytes: { ...text, format: 'byte' },
  }),
});

test('an API reads like hand-written code', async () => {
  const { source, warnings } = generated(FLEET, { operations: true });
  expect(warnings).toEqual([]);
  await expect(source).toMatchFileSnapshot('fleet.snap');
});

test.for(['standard', 'metadata'] as const)(
  'cycles and odd names compile and run, with %s decorators',
  (mode) => {
    const sources = [FLEET, ODD].map((one) => generateFromSchema(one, { operations: true }).source);
    expect(typeErrors(sources, DECORATORS[mode])).toBe('');
    const { Depot, Van, Bike, Vehicle } = exportsOf(sources[0]!, DECORATORS[mode]);
    const vehicles = [{ kind: 'van', max_load: 2 }, { kind: 'Bike' }, { kind: 'cart', depot: {} }];
    const depot = map({ vehicles, flagship: null }, Depot!);
    expect((depot.vehicles as object[]).map((one) => one.constructor)).toEqual([
      Van,
      Bike,
      Vehicle,
    ]);
    expect(toMap(depot).vehicles).toEqual([vehicles[0], { kind: 'Bike', gears: 3 }, vehicles[2]]);
  },
);

test('a subclass has its own demands and those of its base', () => {
  const { faultsOf } = generated(FLEET);
  expect(faultsOf({ kind: 'Bike', door_code: '1' }, 'Van')).toEqual([
    'kind: invalid_type',
    'door_code: min_length',
    'max_load: required',
  ]);
  expect(faultsOf({ kind: 'van', max_load: '1' }, 'Van')).toEqual(['max_load: invalid_type']);
});

test("users' text stays text", () => {
  const { types, source, faultsOf } = generated(ODD);
  expect(toMap(map({}, types.DateDto!))).toEqual({ [HOSTILE]: HOSTILE });
  expect(source).not.toMatch(/\* @internal/);
  const sent = '{"constructor":"a","__proto__":"b","a.b":"a/,\\n"}';
  expect(JSON.stringify(toMap(map(JSON.parse(sent), types.Schema2fa!)))).toBe(sent);
  expect(faultsOf({ never: 1, id: 'x' }, 'MinDto')).toEqual(['never: is_in', 'id: is_uuid']);
  expect(faultsOf({ links: ['urn:a:b', 'a b'] }, 'Same')).toEqual(['links.1: is_uri']);
  expect([faultsOf({}, 'Empty'), faultsOf({ a: 1 }, 'Empty')]).toEqual([[], ['a: unknown_key']]);
});

test.for([
  ['server', { doorCode: '1234', gears: 3 }, { gears: 3, fleet_id: 7 }],
  ['client', { fleetId: 7 }, { door_code: '1234' }],
  ['both', { fleetId: 7, doorCode: '1234' }, { fleet_id: 7, door_code: '1234' }],
] as const)('what is read and written for %s', ([side, read, written]) => {
  const bike = map(
    { kind: 'Bike', fleet_id: 7, door_code: '1234' },
    generated(FLEET, { side }).types.Bike!,
  );
  expect({ ...bike }).toEqual({ kind: 'Bike', ...read });
  expect(toMap(Object.assign(bike, { fleetId: 7, doorCode: '1234' }))).toEqual({
    kind: 'Bike',
    ...written,
  });
});

test('lenient classes convert, and check no format', () => {
  const schema = object({ n: integer, mail: { ...text, format: 'email' } });
  expect(generated(schema).faultsOf({ n: '1', mail: '' })).toEqual([
    'n: invalid_type',
    'mail: is_email',
  ]);
  expect(generated(schema, { lenient: true }).faultsOf({ n: '1', mail: '' })).toEqual([]);
});

test('a selection has what it needs, and no more', () => {
  const document = api({
    A: object({ b: ref('b-side') }),
    'b-side': object({ n: integer }),
    C: object({ bad: ref('Gone') }),
  });
  expect(Object.keys(generated(document, { schemas: ['A'] }).types).sort()).toEqual(['A', 'BSide']);
  expect(Object.keys(generated(FLEET, { schemas: ['OpenDepotRequest'] }).types)).toEqual([
    'OpenDepotRequest',
  ]);
  expect(() => generated(document)).toThrow(
    '#/components/schemas/C/properties/bad: "#/components/schemas/Gone" leads to nothing.',
  );
});

test.for([
  ['an escaped pointer', '#/$defs/a~1b~0c%20d', { 'a/b~c d': integer }],
  ['an anchor', '#count', { n: { $anchor: 'count', ...integer } }],
  ['an anchor of draft 7', '#count', { n: { $id: '#count', ...integer } }],
  [
    'an id in the document',
    'count.json',
    { n: { $id: 'count.json', $ref: '#/$defs/m', $defs: { m: integer } } },
  ],
  ['its own address', 'https://example.com/root.json#/$defs/n', { n: integer }],
] as const)('follows %s, with its siblings', ([, $ref, $defs]) => {
  const { faultsOf, warnings } = generated({
    $id: 'https://example.com/root.json',
    ...object({ n: { $ref, maximum: 1 } }),
    $defs,
  });
  expect([warnings, faultsOf({ n: 1.5 })]).toEqual([[], ['n: is_int', 'n: max']]);
});

test.for([
  { ...text, nullable: true },
  { ...text, 'x-nullable': true },
  { type: ['string', 'null'] },
  { oneOf: [text, { type: 'null' }] },
  { enum: ['a', null] },
  { ...text, enum: ['a'], nullable: true },
  { allOf: [text], nullable: true },
])('%j allows null', (a) => {
  const { faultsOf, warnings } = generated(object({ a }, 'a'));
  expect([warnings, ...[null, 'a', 1, undefined].map((value) => faultsOf({ a: value }))]).toEqual([
    [],
    [],
    [],
    ['a: invalid_type'],
    ['a: required'],
  ]);
});

test.for([
  [{ $ref: 'https://example.com/a.json' }, 'outside the document'],
  [{ not: text }, 'not is not checked'],
  [{ ...text, format: 'iri' }, '"iri" is not checked'],
  [{ ...text, pattern: '(?P<a>b)' }, 'not one of JavaScript'],
  [{ ...text, minLength: -1 }, 'no valid value'],
  [{ ...integer, minimum: 1, default: 0 }, 'default is not applied'],
  [{ type: ['string', 'number'], minimum: 1 }, 'minimum is not checked inside a union'],
  [{ oneOf: [object({ b: text }), object({ c: text })] }, 'may fit several'],
  [{ ...object({ b: text }), additionalProperties: integer }, 'kept, but not checked'],
  [{ type: 'array', prefixItems: [text], items: integer }, 'no fixed length'],
] as const)('warns of %j', ([a, message]) => {
  expect(generated(object({ a })).warnings).toEqual([
    expect.stringMatching(`^#/properties/a: .*${message}`),
  ]);
});

describe('a discriminator', () => {
  const members = { oneOf: [ref('Card'), ref('Cash')], discriminator: { propertyName: 'by' } };
  const classOf = (schemas: object, value: object) =>
    map(value, generated(api(schemas)).types.Payment!).constructor.name;

  test('may be on a union that its members build on', () => {
    const [Card, Cash] = ['last4', 'till'].map((key) => ({
      allOf: [ref('Payment'), object({ [key]: text })],
    }));
    const Payment = { ...object({ by: text }, 'by'), ...members };
    expect(classOf({ Payment, Card, Cash }, { by: 'Cash' })).toBe('Cash');
  });

  test('may have an optional key', () => {
    const [Card, Cash] = ['last4', 'till'].map((key) => object({ by: text, [key]: text }, key));
    expect(classOf({ Payment: members, Card, Cash }, { till: '1' })).toBe('Cash');
  });

  test('is text in Swagger 2.0', () => {
    const definitions = {
      Payment: { ...object({ by: text }, 'by'), discriminator: 'by' },
      Cash: { allOf: [{ $ref: '#/definitions/Payment' }, object({ till: text })] },
    };
    const { types } = generated({ swagger: '2.0', paths: {}, definitions });
    expect(map({ by: 'Cash' }, types.AnyPayment!)).toBeInstanceOf(types.Cash);
  });
});

test('a long chain of references is read, and unions that multiply are refused', () => {
  const chain = Array.from({ length: 3000 }, (_, at) => [
    `N${at}`,
    object({ next: ref(`N${(at + 1) % 3000}`) }),
  ]);
  expect(
    generateFromSchema(api(Object.fromEntries(chain))).source.match(/^export class/gm),
  ).toHaveLength(3000);
  const allOf = Array.from({ length: 30 }, (_, at) => ({
    oneOf: [object({ [`a${at}`]: text }), object({ [`b${at}`]: text })],
  }));
  expect(() => generateFromSchema({ allOf })).toThrow('too many types');
});

test.for([
  { $schema: 'https://example.com/settings.json', type: 'object', properties: { a: text } },
  { type: 'object', properties: { colour: 'red' } },
  { type: 'Feature', properties: { a: text } },
  { definitions: [{ word: 'tide' }] },
  { swagger: 'plenty', info: {} },
])('%j is a sample', (sample) => {
  expect(isSchemaDocument(sample)).toBe(false);
});

test.for([
  [['1.204,05', '0,5'], 'Number'],
  [['$4.50', '$1,200.00'], 'Number'],
  [['$4.50', '€4.50'], 'String'],
  [['1,5', '1.5'], 'String'],
  [['+47 123 456', '+47 654 321'], 'String'],
  [['25/04/2031', '03/05/2031'], 'calendarDate'],
  [['25/04/2031', '04/25/2031'], 'String'],
  [['03.04.2031'], 'calendarDate'],
  [['25.04.2031 07:08'], 'Date'],
] as const)('a column of %j is a %s', ([cells, type]) => {
  const rows = cells.map((value) => ({ value }));
  expect(generateClasses(rows, { name: 'Row', isText: true })).toContain(`type: ${type},`);
});

test('another column settles a number that is in doubt', () => {
  const rows = [{ weight: '1,250', price: '0,5' }];
  expect(generateClasses(rows, { name: 'Row', isText: true })).toContain('weight!: number');
});

test('inline objects are named after their list and their tag', () => {
  const items = { oneOf: ['sent', 'lost'].map((is) => object({ is: { const: is } }, 'is')) };
  const { types } = generated({ title: 'parcel events', ...list(items) });
  expect(Object.keys(types).sort()).toEqual(['ParcelEventLost', 'ParcelEventSent', 'ParcelEvents']);
});
