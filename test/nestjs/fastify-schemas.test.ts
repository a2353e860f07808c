import { FastifyAdapter } from '@nestjs/platform-fastify';
import { anyOf, defineMapping, enumOf, lazy, map, oneOf, schemaOf, toMap } from 'mapwright';
import { IsIn, Max, Min, NotContains } from 'mapwright/validators';
import { expect, onTestFinished, test } from 'vitest';

const EACH = { each: true } as const;
const Link = defineMapping({ name: 'Link', fields: { to: String, next: lazy(() => Link) } });
const Parcel = defineMapping({
  fields: {
    scan: Uint8Array,
    either: anyOf(Uint8Array, [Number]),
    serial: BigInt,
    size: enumOf(['S', 'L']),
    code: enumOf(['none', 4]),
    route: Link,
    payment: oneOf('kind', {
      card: defineMapping({ fields: { kind: String, last: String } }),
      cash: defineMapping({ fields: { kind: String, tip: Number } }),
    }),
    memo: { type: String, rules: [NotContains('<')] },
    rank: { type: Number, rules: [Min(0), Min(-1), IsIn([0, 1])] },
    gaps: { type: [Number], nullable: true, rules: [Min(0, EACH), Max(9, EACH)] },
    note: {},
  },
});

const FULL = {
  scan: 'QUJD',
  either: [1],
  serial: '-12',
  size: 'S',
  code: 4,
  route: { to: 'a', next: { to: 'b', next: null } },
  payment: { kind: 'cash', tip: 2 },
  memo: '',
  rank: 0,
  gaps: [0, null],
  note: { any: [1] },
};
const NULLS = Object.fromEntries(Object.keys(FULL).map((key) => [key, null]));

function route(target: string) {
  const { input, output } = schemaOf(Parcel)['~standard'].jsonSchema;
  const server = new FastifyAdapter({ bodyLimit: 30_000_000 }).getInstance();
  onTestFinished(() => server.close());
  const schema = { body: input({ target }), response: { 200: output({ target }) } };
  server.post('/', { schema }, async ({ body }) => toMap(map(body, Parcel), { as: Parcel }));
  return async (payload: object) => {
    const response = await server.inject({ method: 'POST', url: '/', payload });
    return [response.statusCode, response.json()];
  };
}

test.each(['draft-07', 'openapi-3.0'])('Fastify checks and writes by %s', async (target) => {
  const send = route(target);
  expect(await send(FULL)).toEqual([200, FULL]);
  expect(await send(NULLS)).toEqual([200, NULLS]);
  for (const bad of [{ size: 'M' }, { serial: '1.5' }, { scan: 'Q' }, { payment: { kind: 'iou' } }])
    expect(await send(bad)).toMatchObject([400, { code: 'FST_ERR_VALIDATION' }]);
});

test('megabytes of base64 get in and out', async () => {
  const send = route('draft-07');
  const scan = 'QUJD'.repeat(1_500_000);
  const [status, body] = await send({ scan, either: scan });
  expect([status, body.scan === scan, body.either === scan]).toEqual([200, true, true]);
  expect((await send({ scan: `${scan}!` }))[0]).toBe(400);
});
