import {
  codec,
  defineMapping,
  enumOf,
  MapField,
  mapOf,
  Model,
  oneOf,
  schemaOf,
  tupleOf,
  type TypeLike,
} from 'mapwright';
import { IsEmail, IsInt, IsPositive, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';

@Model({ naming: 'snake_case', unknownKeys: 'reject' })
class Member {
  @MapField({ type: String, required: true }) @IsEmail() emailAddress!: string;
  @MapField({ type: String, only: 'in', required: true }) password!: string;
  @MapField({ type: Date, only: 'out', required: true }) joinedAt?: Date;
  @MapField({ type: Number, default: 1, nullable: false }) @IsInt() @Min(1) seats = 1;
  @MapField({
    type: Number,
    transformer: (cents) => cents / 100,
    reverser: (sum) => sum * 100,
    groups: ['billing'],
  })
  @Min(5)
  balance?: number;
  @MapField([() => Member]) invited?: Member[];
}
const source = { email_address: 'ops@example.com', password: 'p' };
const describeInput = (type: TypeLike, target = 'draft-2020-12') =>
  schemaOf(type)['~standard'].jsonSchema.input({ target });

describe('as a Standard Schema', () => {
  test('validate maps, and is sync unless a callback is not', async () => {
    const { validate, version, vendor } = schemaOf(Member)['~standard'];
    expect([version, vendor]).toEqual([1, 'mapwright']);
    expect(validate(source)).toEqual({ value: expect.any(Member) });
    expect(validate({ password: 'p' })).toEqual({
      issues: [{ code: 'required', path: ['email_address'], message: 'is required' }],
    });
    const Waiting = defineMapping({
      fields: { id: { transformer: (id) => Promise.resolve(id + 1) } },
    });
    await expect(schemaOf(Waiting)['~standard'].validate({ id: 1 })).resolves.toEqual({
      value: { id: 2 },
    });
  });

  test("direction 'out' writes", () => {
    const member = Object.assign(new Member(), { emailAddress: 'a', password: 'p' });
    expect(schemaOf(Member, { direction: 'out' })['~standard'].validate(member)).toEqual({
      value: { email_address: 'a', seats: 1 },
    });
  });
});

describe('as a JSON Schema', () => {
  const invited = { type: ['array', 'null'], items: { $ref: '#' } };
  const email = { type: 'string', format: 'email' };

  test('the input has source names, rules, defaults and recursion', () => {
    expect(describeInput(Member)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        email_address: email,
        password: { type: 'string' },
        seats: { type: 'integer', minimum: 1, default: 1 },
        invited,
      },
      required: ['email_address', 'password'],
      additionalProperties: false,
    });
  });

  test('the output follows only and groups, and leaves out rules about a transformed value', () => {
    expect(
      schemaOf(Member, { groups: ['billing'] })['~standard'].jsonSchema.output({
        target: 'draft-07',
      }),
    ).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: {
        email_address: email,
        joined_at: { type: 'string', format: 'date-time' },
        seats: { type: 'integer', minimum: 1 },
        balance: { type: ['number', 'null'] },
        invited,
      },
      required: ['email_address', 'joined_at'],
      additionalProperties: false,
    });
  });

  test('a union names its tags, and each draft has its place for definitions', () => {
    const Actor = oneOf('kind', { member: Member });
    const tag = { type: 'object', properties: { kind: { const: 'member' } }, required: ['kind'] };
    expect(describeInput(Actor).oneOf).toEqual([{ allOf: [tag, { $ref: '#/$defs/Member' }] }]);
    expect(describeInput(Actor, 'draft-07').definitions).toHaveProperty('Member.properties.kind');
  });

  test('a codec brings its own, and the result is a copy', () => {
    const hex = codec({ decode: String, encode: String, jsonSchema: { enum: ['00', 'ff'] } });
    (describeInput(hex).enum as string[]).pop();
    expect(describeInput(hex).enum).toEqual(['00', 'ff']);
  });

  test('another target is refused', () => {
    expect(() => describeInput(Member, 'draft-04')).toThrow("'draft-07' or 'openapi-3.0'");
  });
});

describe('for OpenAPI 3.0', () => {
  test('uses its keywords alone, and writes nested models in place', () => {
    const Part = defineMapping({ fields: { size: enumOf(['S', 'L']) } });
    const Crate = defineMapping({
      fields: {
        kilos: { type: Number, required: true, rules: [IsPositive()] },
        part: Part,
        pair: tupleOf(String, Number),
        seal: { type: Uint8Array, nullable: false },
        note: { nullable: false },
        counts: mapOf(Number, Boolean),
      },
    });
    expect(describeInput(Crate, 'openapi-3.0')).toEqual({
      type: 'object',
      required: ['kilos'],
      properties: {
        kilos: { type: 'number', minimum: 0, exclusiveMinimum: true },
        part: {
          type: 'object',
          nullable: true,
          properties: { size: { type: 'string', enum: ['S', 'L', null], nullable: true } },
        },
        pair: {
          type: 'array',
          nullable: true,
          items: { anyOf: [{ type: 'string' }, { type: 'number' }] },
          minItems: 2,
          maxItems: 2,
        },
        seal: { type: 'string', format: 'byte', pattern: expect.any(String) },
        note: {},
        counts: { type: 'object', nullable: true, additionalProperties: { type: 'boolean' } },
      },
    });
  });

  test('a model that contains itself has a definition for each side', () => {
    const { jsonSchema } = schemaOf(Member)['~standard'];
    for (const [side, name] of [
      ['input', 'MemberInput'],
      ['output', 'MemberOutput'],
    ] as const) {
      const reference = { $ref: `#/definitions/${name}` };
      expect(jsonSchema[side]({ target: 'openapi-3.0' })).toMatchObject({
        ...reference,
        definitions: { [name]: { properties: { invited: { items: reference } } } },
      });
    }
  });
});
