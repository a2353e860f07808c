import { defineMapping } from 'mapwright';
import { describeFields, FileError, type InferInput, inferMapping } from 'mapwright/infer';
import { describe, expect, it } from 'vitest';
import { named, rows } from './tables.ts';

const typesOf = (input: InferInput) =>
  describeFields(input).map(({ name, type, required }) => `${name}${required ? '!' : ''}: ${type}`);

describe('describeFields', () => {
  it('profiles samples', () => {
    expect(
      describeFields({
        csvText: 'n;mail\n1;a@example.com\n2;\n3;a@example.com\n4;b@example.com',
      })[1],
    ).toEqual({
      name: 'mail',
      type: 'string',
      required: false,
      aliases: [],
      count: 4,
      nullRate: 0.25,
      distinct: 2,
      uniqueness: 0.667,
      pattern: 'email',
      samples: ['a@example.com', 'b@example.com'],
    });
  });

  it.each([
    [['1', '-2'], 'integer'],
    [['1', '2.5'], 'number'],
    [['1', '007'], 'string'],
    [['1', '+4470'], 'string'],
    [['1', '12345678901234567890'], 'string'],
    [['TRUE', false], 'boolean'],
    [['2031-05-06'], 'date'],
    [['2031-04-31'], 'string'],
    [['2031-05-06', new Date(0)], 'datetime'],
    [[new Date(NaN)], 'datetime'],
    [[[1], []], 'array'],
    [[{ a: 1 }, 2], 'unknown'],
    [[new URL('https://example.com')], 'object'],
    [[null, ' '], 'unknown'],
  ])('reads %j as %s', (values, type) => {
    expect(typesOf({ records: values.map((value) => ({ value })) })).toEqual([`value: ${type}`]);
  });

  it.each([
    ['1b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed', 'uuid'],
    ['https://example.com/a', 'url'],
    ['192.0.2.7', 'ip'],
    ['6 May 2031', 'date'],
    ['07:30', 'time'],
    ['02134', 'postalCode'],
    ['+44 20 7946 0000', 'phone'],
    ['€1,200.50', 'currency'],
    ['12.5 %', 'percent'],
    ['1234567', null],
  ])('finds in %s the pattern %s', (value, pattern) => {
    expect(describeFields({ records: [{ value }] })[0]!.pattern).toBe(pattern);
  });

  it('finds nested fields, and keeps a dotted key apart from a path', () => {
    const jsonText = '[{"a":null},{"a":{"b":1},"a.b":"x","c.d":true,"legs":[{"to":"Leith"}]}]';
    expect(typesOf({ jsonText })).toEqual([
      'a.b: integer',
      '["a.b"]: string',
      'c.d: boolean',
      'legs: array',
      'legs[].to: string',
    ]);
  });

  it('keeps the digits of a long integer in JSON', () => {
    expect(describeFields({ jsonText: '{"id":12345678901234567891}' })[0]!.samples).toEqual([
      '12345678901234567891',
    ]);
  });

  it('ends at a cycle', () => {
    const ship: Record<string, unknown> = { name: 'Tern' };
    Object.assign(ship, { self: ship, fleet: [ship] });
    expect(typesOf({ records: [ship] })).toEqual(['name: string', 'self: object', 'fleet: array']);
    const Leg: never = defineMapping({ fields: { to: String, next: () => Leg } }) as never;
    expect(typesOf(Leg)).toEqual(['to: string', 'next: object']);
  });

  it('reads no more than sampleSize', () => {
    function* endless() {
      for (let row = 0; ; row++) yield { row };
    }
    expect(describeFields({ records: endless() }, { sampleSize: 7 })[0]!.count).toBe(7);
  });

  it('reads a list of fields, also as text', () => {
    const fields = [
      { name: 'a', dtype: 'float', required: true, description: 'passed over' },
      { name: 'b', type: 'VARCHAR(20)', samples: [1] },
      { name: 'c', samples: ['2031-05-06'] },
    ];
    expect(typesOf({ schemaDefinition: JSON.stringify({ fields }) })).toEqual([
      'a!: number',
      'b: string',
      'c: date',
    ]);
  });

  it('reads a JSON Schema', () => {
    const schemaDefinition = {
      $defs: { port: { required: ['code'], properties: { code: { type: 'string' } } } },
      required: ['home', 'built', 'sold'],
      allOf: [{ properties: { built: { type: 'string', format: 'date' } } }],
      properties: {
        home: { $ref: '#/$defs/port' },
        next: { anyOf: [{ $ref: '#/$defs/port' }, { type: 'null' }] },
        sold: { type: ['boolean', 'null'] },
        calls: { type: 'array', items: { $ref: '#/$defs/port' } },
        tender: { $ref: '#' },
      },
    };
    expect(typesOf({ schemaDefinition })).toEqual([
      'home.code!: string',
      'next.code: string',
      'sold: boolean',
      'calls: array',
      'calls[].code!: string',
      'tender: unknown',
      'built!: date',
    ]);
  });
});

describe('bad input', () => {
  it.each([
    [
      [{ a: 1 }],
      'expected { records }, { csvText }, { jsonText }, { schemaDefinition } or a model, got array',
    ],
    [undefined, 'or a model, got undefined'],
    [Date, 'a class without mapped fields'],
    [{ records: [], csvText: '' }, 'give only one of records and csvText'],
    [{ records: [{}, 3] }, 'the record at index 1 must be an object'],
    [{ csvText: new Uint8Array() }, 'csvText must be a string'],
    [{ schemaDefinition: {} }, 'needs an array of fields, or the properties of a JSON Schema'],
    [{ schemaDefinition: { version: 1, fields: {} } }, 'pass loadMapping(spec)'],
    [
      { schemaDefinition: { fields: [{ name: 'a', type: 'nmber' }] } },
      'fields[0]: unknown type "nmber"',
    ],
    [named('a', 'a'), 'fields[1]: the name "a" is given twice'],
    [
      { schemaDefinition: { properties: { a: { $ref: 'other.json' } } } },
      'the $ref "other.json" leads nowhere',
    ],
    [{ schemaDefinition: { properties: { a: { $ref: '#/%ff' } } } }, 'leads nowhere'],
  ])('%j is refused with its side', (input, message) => {
    const call = () => inferMapping(named('a'), input as never);
    expect(call).toThrow(/^inferMapping: the target: /);
    expect(call).toThrow(message);
  });

  it.each([[{ jsonText: '[\n{"a":}]' }], [{ csvText: 'a,b\n1,"2' }]])(
    '%j is reported with its side and line',
    (input) => {
      const call = () => inferMapping(input, named('a'));
      expect(call).toThrow(FileError);
      expect(call).toThrow(/^Line 2: .*\(in the source\)$/);
    },
  );

  it('refuses too many fields or pairs', () => {
    const wide = (count: number) =>
      rows(1, () => Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, at])));
    expect(() => describeFields(wide(5001))).toThrow('more than 5,000 fields');
    expect(() => inferMapping(wide(1001), wide(1000))).toThrow('more than 1,000,000 pairs');
  });
});
