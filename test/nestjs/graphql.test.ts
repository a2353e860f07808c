import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { ApolloDriver } from '@nestjs/apollo';
import { Body, Controller, Post } from '@nestjs/common';
import {
  Args,
  ArgsType,
  createUnionType,
  Field,
  GraphQLModule,
  GraphQLSchemaHost,
  InputType,
  Int,
  InterfaceType,
  Mutation,
  ObjectType,
  Parent,
  Query,
  registerEnumType,
  ResolveField,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { enumOf, lazy, MapField, Model } from 'mapwright';
import { BodyMapper, MapInterceptor, MapPipe, MapResponse } from 'mapwright/nestjs';
import { Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { ADMIN } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

const { GraphQLScalarType, parse, subscribe } = createRequire(
  `${import.meta.dirname}/v${process.env.NEST}/`,
)('graphql');

const Json = new GraphQLScalarType({ name: 'Json' });
const OPTIONAL = { nullable: true };
const JOINED = '2031-05-06T00:00:00.000Z';

enum Tier {
  Free,
  Gold,
}
registerEnumType(Tier, { name: 'Tier' });

@InterfaceType()
abstract class Named {
  @Field() nickName!: string;
}

@ObjectType({ implements: Named })
@Model({ naming: 'snake_case' })
class Member {
  #serial = 7;
  @Field() @MapField(String) nickName: string = 'ops';
  @Field() @MapField(Date) joinedAt: Date = new Date(JOINED);
  @Field(() => Tier) @MapField(enumOf(Tier)) tier = Tier.Gold;
  @Field(OPTIONAL) @MapField({ type: String, only: 'in' }) password: string = 'secret';
  @Field({ name: 'remark', ...OPTIONAL })
  @MapField({ type: String, groups: ['admin'] })
  note: string = 'late';
  @Field()
  @MapField({ type: String, reverser: (card) => setTimeout(1, card.slice(-2)) })
  card: string = '1234';
  @Field(() => Member, OPTIONAL) @MapField(lazy(() => Member)) friend?: unknown;
  @Field(() => Json, OPTIONAL) @MapField() extra?: unknown;
  @MapField(lazy(() => Member)) mentor?: unknown;
  @MapField({ type: [String], groups: ['admin'] }) warnings?: string[];
  @Field(() => Int) get serial() {
    return this.#serial;
  }
}

@ObjectType()
class Robot {
  @Field() @MapField(String) make: string = 'tin';
  @MapField({ type: String, only: 'in' }) key = 'secret';
}

@ObjectType()
class Page {
  @Field(() => [Member]) items = new Set([new Member()]);
  @Field(() => Member) later = setTimeout(1, new Member());
}

const Actor = createUnionType({ name: 'Actor', types: () => [Member, Robot] });

@InputType()
@Model({ naming: 'snake_case' })
class Line {
  @Field(() => Int) @MapField({ type: Number, required: true }) @Min(1) unitCount!: number;
}

@InputType()
@Model({ naming: 'snake_case' })
class Order {
  @Field(OPTIONAL) @MapField(Date) dueAt?: Date;
  @Field(() => Tier, OPTIONAL) @MapField(enumOf(Tier)) tier?: Tier;
  @Field(() => [Line], OPTIONAL) @MapField([Line]) orderLines?: Line[];
  @Field(OPTIONAL) @MapField({ type: String, only: 'out' }) state?: string;
}

@ArgsType()
class Paging {
  @Field(() => Int) @MapField(Number) @Min(1) first: number = 10;
}

const described = (order?: Order) =>
  order == null ? String(order) : `${order.constructor.name} ${JSON.stringify(order)}`;

@Resolver(() => Member)
class Members {
  @Query(() => Member) member() {
    const member = new Member();
    return Object.freeze(
      Object.assign(member, {
        friend: member,
        extra: { by: [Object.assign(new Robot(), { hash: 'x' })] },
      }),
    );
  }
  @Query(() => [Actor]) actors() {
    return [new Member(), new Robot()];
  }
  @Query(() => Named) named() {
    return new Member();
  }
  @Query(() => Page) page() {
    return new Page();
  }
  @Query(() => [Member]) @MapResponse(Member) rows() {
    return [{ ...new Member(), friend: { ...new Member() } }];
  }
  @Query(() => Int) count(@Args() paging: Paging) {
    return paging.first;
  }
  @Mutation(() => String) place(@Args('order', OPTIONAL) order?: Order) {
    return described(order);
  }
  @Mutation(() => String) async change(
    @Args('order') _order: Order,
    @BodyMapper('order') body: BodyMapper,
  ) {
    return described(await body.patch(Object.assign(new Order(), { state: 'open' })));
  }
  @ResolveField(() => Int) passwordLength(@Parent() member: Member) {
    return member.password.length;
  }
  @ResolveField(() => Member) async sponsor() {
    return new Member();
  }
  @ResolveField(() => Member) mentor() {
    return { ...new Member() };
  }
  @ResolveField(() => [String], OPTIONAL) warnings() {
    return ['rude'];
  }
  @ResolveField(() => String) quote(@Args('order', OPTIONAL) order?: Order) {
    return described(order);
  }
  @Subscription(() => Member, { filter: ({ joined }) => joined.nickName === 'ops' })
  async *joined() {
    yield { joined: Object.assign(new Member(), { nickName: 'other' }) };
    yield { joined: new Member() };
  }
  @Subscription(() => Member) @MapResponse(Member) async *left() {
    yield { left: { ...new Member() } };
  }
}

@Controller()
class Orders {
  @Post('orders') add(@Body('order') order: Order) {
    return order;
  }
}

const groups = (_context, request) => ({ groups: [request?.headers['x-role'] ?? 'guest'] });

describe.each([[[]], [['interceptors']]])('with the enhancers %j', (fieldResolverEnhancers) => {
  const options = { driver: ApolloDriver, autoSchemaFile: true, fieldResolverEnhancers };
  const { app, send } = serve(
    {
      imports: [GraphQLModule.forRoot(options)],
      providers: [Members],
      controllers: [Orders],
    },
    (each) => each.useGlobalPipes(new MapPipe()).useGlobalInterceptors(new MapInterceptor(groups)),
  );
  const ask = async (query: string, variables = {}, headers = {}) =>
    (await send('POST /graphql', { query, variables }, headers))[1];

  const SECRETS = '{ nickName password remark }';
  const SHOWN = { nickName: 'ops', password: null, remark: null };

  test("fields keep the schema's names, and scalars and enums get their values", async () => {
    expect(await ask('{ member { nickName joinedAt tier serial card } }')).toEqual({
      data: { member: { nickName: 'ops', joinedAt: JOINED, tier: 'Gold', serial: 7, card: '34' } },
    });
  });

  test.each([
    [`member ${SECRETS}`, { member: SHOWN }],
    [`member { friend { friend ${SECRETS} } }`, { member: { friend: { friend: SHOWN } } }],
    [`member { sponsor { sponsor ${SECRETS} } }`, { member: { sponsor: { sponsor: SHOWN } } }],
    [`member { mentor ${SECRETS} }`, { member: { mentor: SHOWN } }],
    ['member { warnings }', { member: { warnings: null } }],
    [`page { items ${SECRETS} later ${SECRETS} }`, { page: { items: [SHOWN], later: SHOWN } }],
    [`rows { password friend ${SECRETS} }`, { rows: [{ password: null, friend: SHOWN }] }],
    [`named { ... on Member ${SECRETS} }`, { named: SHOWN }],
    [
      `actors { ... on Member ${SECRETS} ... on Robot { make } }`,
      { actors: [SHOWN, { make: 'tin' }] },
    ],
  ])('%s withholds', async (query, data) => {
    expect(await ask(`{ ${query} }`)).toEqual({ data });
  });

  test('a model in a JSON scalar is written as over HTTP', async () => {
    expect(await ask('{ member { extra } }')).toEqual({
      data: { member: { extra: { by: [{ make: 'tin' }] } } },
    });
  });

  test('each request has its own groups', async () => {
    const query = '{ member { warnings sponsor { remark } } }';
    const answers = await Promise.all([ask(query, {}, ADMIN), ask(query)]);
    expect(answers.map(({ data }) => data.member)).toEqual([
      { warnings: ['rude'], sponsor: { remark: 'late' } },
      { warnings: null, sponsor: { remark: null } },
    ]);
  });

  test('a field resolver gets its whole parent', async () => {
    expect(await ask('{ member { passwordLength } }')).toEqual({
      data: { member: { passwordLength: 6 } },
    });
  });

  test('a nullable argument may be left out, or null', async () => {
    expect(await ask('mutation { a: place b: place(order: null) }')).toEqual({
      data: { a: 'undefined', b: 'null' },
    });
    expect(await ask('{ count member { quote } }')).toEqual({
      data: { count: 10, member: { quote: 'undefined' } },
    });
    expect(await send('POST /orders', {})).toMatchObject(refusal('order: is required'));
  });

  test("input is read by the schema's names, from literals and variables", async () => {
    const mapped = `Order {"dueAt":"${JOINED}","tier":1,"orderLines":[{"unitCount":2}]}`;
    const order = { dueAt: JOINED, tier: 'Gold', orderLines: [{ unitCount: 2 }], state: 'paid' };
    const literal = `{ dueAt: "${JOINED}", tier: Gold, orderLines: [{ unitCount: 2 }] }`;
    const both = (field: string) => `a: ${field}(order: $order) b: ${field}(order: ${literal})`;
    expect(await ask(`mutation($order: Order) { ${both('place')} }`, { order })).toEqual({
      data: { a: mapped, b: mapped },
    });
    expect(await ask(`query($order: Order) { member { ${both('quote')} } }`, { order })).toEqual({
      data: { member: { a: mapped, b: mapped } },
    });
  });

  test('BodyMapper patches with an argument', async () => {
    expect(await ask('mutation { change(order: { orderLines: [], state: "paid" }) }')).toEqual({
      data: { change: 'Order {"orderLines":[],"state":"open"}' },
    });
  });

  test('a refusal reaches the client with its issues', async () => {
    const { errors } = await ask('mutation { place(order: { orderLines: [{ unitCount: 0 }] }) }');
    const issues = [{ code: 'min', path: ['order', 'orderLines', 0, 'unitCount'] }];
    expect(errors).toMatchObject([
      {
        message: 'order.orderLines[0].unitCount: must be at least 1',
        extensions: { code: 'BAD_REQUEST', issues },
      },
    ]);
    expect((await ask('{ count(first: 0) }')).errors[0].message).toBe('first: must be at least 1');
    expect(
      (await ask('{ member { quote(order: { orderLines: [{ unitCount: 0 }] }) } }')).errors,
    ).toMatchObject([{ extensions: { code: 'BAD_REQUEST', issues } }]);
  });

  test.each(['joined', 'left'])('the events of the subscription %s withhold too', async (name) => {
    const { schema } = app().get(GraphQLSchemaHost);
    const document = parse(`subscription { ${name} { nickName joinedAt password remark } }`);
    const events: unknown[] = [];
    for await (const event of await subscribe({ schema, document, contextValue: {} }))
      events.push(event);
    expect(events).toEqual([{ data: { [name]: { ...SHOWN, joinedAt: JOINED } } }]);
  });
});

describe('MapPipe without an interceptor', () => {
  const options = { driver: ApolloDriver, autoSchemaFile: true };
  const { send } = serve(
    { imports: [GraphQLModule.forRoot(options)], providers: [Members] },
    (app) => app.useGlobalPipes(new MapPipe()),
  );
  const ask = async (query: string) => (await send('POST /graphql', { query }))[1];

  test('knows an input type by its class', async () => {
    expect(await ask('mutation { a: place b: place(order: { orderLines: [] }) }')).toEqual({
      data: { a: 'undefined', b: 'Order {"orderLines":[]}' },
    });
    expect((await ask('{ count(first: 0) }')).errors).toMatchObject([
      { extensions: { originalError: { issues: [{ code: 'min', path: ['first'] }] } } },
    ]);
  });
});
