import * as fc from 'fast-check';

/** A schema, with values that mostly fit it. */
interface Case {
  readonly schema: Record<string, unknown>;
  readonly values: fc.Arbitrary<unknown>;
}

const texts = fc.constantFrom('', ' ', 'a', 'ab', 'abc', 'b1', '7', 'true', '😀😀');
const numbers = fc.constantFrom(-2, -0.5, 0, 1, 1.5, 2, 3, 4, 6);
const strays = fc.oneof(
  texts,
  numbers,
  fc.constantFrom(null, true, [], {}, [null], ['a'], { a: 1 }),
);
const size = fc.integer({ min: 0, max: 3 });
const bound = fc.constantFrom(-1, 0, 1.5, 3);
const keys = fc.constantFrom('a', 'b', 'user_id', 'firstName', 'x.y');

const some = (keywords: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(keywords, { requiredKeys: [] });
const valuesOf = ({ values }: Case) =>
  fc.oneof({ weight: 8, arbitrary: values }, { weight: 1, arbitrary: strays });
const orNull = (values: fc.Arbitrary<unknown>) => fc.option(values, { freq: 3 });

const scalar: fc.Arbitrary<Case> = fc.oneof(
  some({ minLength: size, maxLength: size, pattern: fc.constantFrom('^a', '\\d', '^..$') }).map(
    (keywords) => ({ schema: { type: 'string', ...keywords }, values: texts }),
  ),
  fc
    .tuple(
      fc.constantFrom('number', 'integer'),
      fc.oneof(
        some({ minimum: bound, exclusiveMaximum: bound }),
        some({ exclusiveMinimum: bound, maximum: bound, multipleOf: fc.constantFrom(0.5, 2) }),
      ),
    )
    .map(([type, keywords]) => ({ schema: { type, ...keywords }, values: numbers })),
  fc
    .uniqueArray(strays, { minLength: 1, maxLength: 3, selector: (value) => JSON.stringify(value) })
    .map((values) => ({ schema: { enum: values }, values: fc.constantFrom(...values) })),
  strays.map((value) => ({ schema: { const: value }, values: fc.constant(value) })),
  fc.constantFrom<Case>(
    ...['boolean', 'string', 'number', 'null', 'object', 'array', ['string', 'number']].map(
      (type) => ({
        schema: { type },
        values: strays,
      }),
    ),
    { schema: {}, values: strays },
    {
      schema: { type: 'string', format: 'date-time' },
      values: fc.constantFrom('2031-05-06T07:08:09Z', '2031-05-06', '2031-02-30T07:08:09Z'),
    },
    {
      schema: { type: 'string', format: 'email' },
      values: fc.constantFrom('ops@example.com', 'ops@'),
    },
    {
      schema: { $ref: '#/$defs/tree' },
      values: fc.constantFrom({ n: 1 }, { n: 1, next: { n: 2 } }, { n: 1, next: {} }),
    },
    { schema: { $ref: '#/$defs/size', maximum: 3 }, values: numbers },
  ),
);

function objectOf(inner: fc.Arbitrary<Case>, isClosed = fc.constantFrom(undefined, true, false)) {
  return fc
    .tuple(
      fc.uniqueArray(fc.tuple(keys, inner, fc.boolean()), {
        minLength: 1,
        maxLength: 3,
        selector: ([key]) => key,
      }),
      isClosed,
    )
    .map(([fields, additionalProperties]): Case => {
      const required = fields.flatMap(([key, , isRequired]) => (isRequired ? key : []));
      const properties = Object.fromEntries(fields.map(([key, { schema }]) => [key, schema]));
      const model = Object.fromEntries(fields.map(([key, one]) => [key, valuesOf(one)]));
      return {
        schema: { type: 'object', properties, required, additionalProperties },
        values: fc.oneof(
          { weight: 5, arbitrary: fc.record(model, { requiredKeys: required }) },
          { weight: 1, arbitrary: fc.record({ ...model, other: numbers }, { requiredKeys: [] }) },
        ),
      };
    });
}

const merged = (...values: unknown[]) => Object.assign({}, ...values);

const { any } = fc.letrec<{ any: Case }>((tie) => {
  const inner = tie('any');
  const open = objectOf(inner, fc.constant(undefined));
  return {
    any: fc.oneof(
      { maxDepth: 2, depthSize: 'xlarge' },
      { weight: 6, arbitrary: scalar },
      objectOf(inner),
      inner.map(({ schema, values }) => ({
        schema: schema.type
          ? { ...schema, type: [...new Set([schema.type, 'null'].flat())] }
          : { anyOf: [schema, { type: 'null' }] },
        values: orNull(values),
      })),
      fc
        .tuple(inner, some({ minItems: size, maxItems: size, uniqueItems: fc.boolean() }))
        .map(([item, keywords]) => ({
          schema: { type: 'array', items: item.schema, ...keywords },
          values: fc.array(valuesOf(item), { maxLength: 3 }),
        })),
      inner.map((item) => ({
        schema: { type: 'object', additionalProperties: item.schema },
        values: fc.dictionary(keys, valuesOf(item), { maxKeys: 2 }),
      })),
      fc.tuple(inner, inner).map((items) => ({
        schema: {
          type: 'array',
          prefixItems: items.map(({ schema }) => schema),
          minItems: 2,
          items: false,
        },
        values: fc.tuple(...items.map(valuesOf)),
      })),
      fc
        .tuple(fc.constantFrom('anyOf', 'oneOf', 'allOf'), inner, inner)
        .map(([keyword, ...members]) => ({
          schema: { [keyword]: members.map(({ schema }) => schema) },
          values: fc.oneof(...members.map(valuesOf)),
        })),
      fc.tuple(open, open).map((parts) => ({
        schema: { allOf: parts.map(({ schema }) => schema) },
        values: fc.tuple(...parts.map(({ values }) => values)).map((values) => merged(...values)),
      })),
      open.map(({ schema, values }) => ({
        schema: { $ref: '#/$defs/tree', ...schema },
        values: fc.tuple(values, numbers).map(([value, n]) => merged(value, { n })),
      })),
      fc.tuple(open, open).map((members) => ({
        schema: {
          oneOf: members.map(({ schema }, at) => ({
            allOf: [schema, { required: ['kind'], properties: { kind: { const: `k${at}` } } }],
          })),
        },
        values: fc
          .tuple(
            fc.oneof(...members.map(({ values }) => values)),
            fc.constantFrom('k0', 'k1', 'k2'),
          )
          .map(([value, kind]) => merged(value, { kind })),
      })),
    ),
  };
});

const $defs = {
  size: { type: 'integer', minimum: 1 },
  tree: {
    type: 'object',
    required: ['n'],
    properties: { n: { $ref: '#/$defs/size' }, next: { $ref: '#/$defs/tree' } },
  },
};

const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

export function randomSchemas(seed: number, count: number) {
  return fc.sample(objectOf(any), { seed, numRuns: count }).map(({ schema, values }) => ({
    schema: asJson({ ...schema, $defs }),
    values: asJson(fc.sample(values, { seed, numRuns: 40 })),
  }));
}
