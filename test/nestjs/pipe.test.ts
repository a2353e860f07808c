import {
  Body,
  Controller,
  createParamDecorator,
  DefaultValuePipe,
  Get,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  UnprocessableEntityException,
  UsePipes,
} from '@nestjs/common';
import { APP_PIPE } from '@nestjs/core';
import { calendarDate, defineMapping, issuesByField, MapField, type Ref } from 'mapwright';
import { BodyMapper, MapPipe } from 'mapwright/nestjs';
import { Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { Account, ADMIN, groupsOfRequest, Price } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

class Filter {
  @MapField(Boolean) open = true;
  @MapField([Number]) ids: number[] = [];
  @MapField(BigInt) @Min(5n) after?: bigint;
}

class Broken {
  @MapField(Map) entries: unknown;
}

class NotAModel {
  count = 0;
}

const Doubled = defineMapping({ fields: { n: { type: Number, transformer: (n) => n * 2 } } });
const Caller = createParamDecorator(() => ({ from: 'session' }));
const lookUp = { transform: (id: string) => ({ found: id }) };
const unprocessable = new MapPipe({
  type: Price,
  exceptionFactory: (issues) => new UnprocessableEntityException(issuesByField(issues)),
});

@Controller()
class Routes {
  @Post('account') account(@Body() account: Account) {
    return { isInstance: account instanceof Account, ...account };
  }
  @Post('keyed') keyed(@Body('price') price: Price, @Body('count') count: number) {
    return { ...price, count };
  }
  @Post('prices') prices(@Body(new MapPipe({ type: [Price] })) prices: Price[]) {
    return prices;
  }
  @Get('filter') filter(@Query() filter: Filter) {
    return filter;
  }
  @Get('params/:amount') params(@Param() price: Price) {
    return price;
  }
  @Get('scalars/:id') scalars(
    @Param('id') id: number,
    @Query('open') open: boolean,
    @Query('since') since: Date,
    @Query('name') name: string,
    @Query('page', new DefaultValuePipe(1), ParseIntPipe) page: number,
  ) {
    return { id, open, year: since?.getUTCFullYear(), name, page };
  }
  @Get('named') named(
    @Query('ids', new MapPipe({ type: [Number] })) ids: number[],
    @Query('day', new MapPipe({ type: calendarDate, required: true })) day: Ref<Date>,
  ) {
    return { ids, day };
  }
  @Post('others/:id') others(
    @Body() body: NotAModel,
    @Query() query: Record<string, string>,
    @Caller() caller: Account,
    @Param('id', lookUp) account: Account,
  ) {
    return { body, query, caller, account };
  }
  @Post('twice') @UsePipes(MapPipe) twice(@Body(new MapPipe()) price: Price) {
    return price;
  }
  @Post('twice-plain') @UsePipes(new MapPipe({ type: [Doubled] })) twicePlain(
    @Body(new MapPipe({ type: [Doubled] })) items: unknown,
  ) {
    return items;
  }
  @Post('conflict') conflict(@Body(new MapPipe({ groups: ['admin'] })) account: Account) {
    return account;
  }
  @Post('admin') admin(
    @Body(new MapPipe({ type: Account, groups: ['admin'] })) account: Ref<Account>,
  ) {
    return account;
  }
  @Post('unprocessable') unprocessable(@Body(unprocessable) price: Ref<Price>) {
    return price;
  }
  @Post('broken') broken(@Body() broken: Broken) {
    return broken;
  }
}

describe('a global pipe', () => {
  const { send, lastError } = serve({
    controllers: [Routes],
    providers: [{ provide: APP_PIPE, useClass: MapPipe }],
  });

  test('gives an instance with only what the client may set', async () => {
    const body = { id: 9, user_name: 'dev', password: 'x', note: 'x', credit: 5 };
    expect(await send('POST /account', body)).toEqual([
      201,
      { isInstance: true, id: 1, userName: 'dev', password: 'x', note: 'none' },
    ]);
  });

  test('answers 400 with every issue, those of async rules too', async () => {
    const [status, answer] = await send('POST /account', { user_name: 'root', password: {} });
    expect([status, answer]).toMatchObject(
      refusal('user_name: is taken', 'password: expected string, got object'),
    );
    expect(answer.issues[0]).toEqual({ code: 'taken', path: ['user_name'], message: 'is taken' });
  });

  test.each([
    ['POST /account', undefined, 'is required'],
    ['POST /account', [], 'expected object, got array'],
    ['POST /keyed', {}, 'price: is required'],
    ['POST /keyed', { price: { amount: 0 } }, 'price.amount: must be at least 1'],
    ['POST /prices', [{ amount: 1 }, {}], '[1].amount: is required'],
    ['GET /filter?after=4', undefined, 'after: must be at least 5'],
    ['GET /scalars/0x1f', undefined, 'id: expected number, got string'],
    ['GET /scalars/%20', undefined, 'id: is required'],
    ['GET /scalars/1?open=maybe', undefined, 'open: expected boolean, got string'],
    ['GET /scalars/1?name=a&name=b', undefined, 'name: expected string, got array'],
    ['GET /named', undefined, 'day: is required'],
  ])('refuses %s with %j', async (route, body, message) => {
    expect(await send(route, body)).toMatchObject(refusal(message));
  });

  test.each([
    ['POST /keyed', { price: { amount: 2 }, count: '3' }, { cents: 200, count: 3 }],
    ['POST /prices', [{ amount: 1 }, { amount: '2' }], [{ cents: 100 }, { cents: 200 }]],
    ['GET /filter?open=false&ids=4', undefined, { open: false, ids: [4] }],
    ['GET /params/3', undefined, { cents: 300 }],
    ['GET /scalars/7?page=', undefined, { id: 7, page: 1 }],
    [
      'GET /scalars/7?open=false&since=2031-05-06&name=007&page=2',
      undefined,
      { id: 7, open: false, year: 2031, name: '007', page: 2 },
    ],
    ['GET /named?ids=1&day=2031-05-06', undefined, { ids: [1], day: '2031-05-06T00:00:00.000Z' }],
  ])('maps %s', async (route, body, expected) => {
    expect((await send(route, body))[1]).toEqual(expected);
  });

  test('leaves other parameters alone', async () => {
    expect((await send('POST /others/7?a=1', { count: '1' }))[1]).toEqual({
      body: { count: '1' },
      query: { a: '1' },
      caller: { from: 'session' },
      account: { found: '7' },
    });
  });

  test('runs a transformer once under several pipes', async () => {
    Price.conversions = 0;
    expect(await send('POST /twice', { amount: 2 })).toEqual([201, { cents: 200 }]);
    expect(Price.conversions).toBe(1);
    expect(await send('POST /twice-plain', [{ n: 2 }])).toEqual([201, [{ n: 4 }]]);
  });

  test('reports options that come too late, and the cure that it names works', async () => {
    const body = { user_name: 'dev', note: 'set' };
    expect((await send('POST /conflict', body))[0]).toBe(500);
    expect(lastError()).toMatch(/other options \(groups\).*Ref<T>/);
    expect(await send('POST /admin', body)).toMatchObject([201, { note: 'set' }]);
  });

  test('throws what exceptionFactory gives', async () => {
    expect(await send('POST /unprocessable', {})).toEqual([422, { amount: ['is required'] }]);
  });

  test("treats a mistake in a model as the server's fault", async () => {
    expect((await send('POST /broken', {}))[0]).toBe(500);
    expect(lastError()).toContain('Broken.entries');
  });
});

describe('a strict pipe that rejects unknown keys', () => {
  const { send } = serve({ controllers: [Routes] }, (app) =>
    app.useGlobalPipes(new MapPipe({ strict: true, unknownKeys: 'reject' })),
  );

  test('is strict with the body, and still reads the text of a URL', async () => {
    expect(await send('POST /twice', { amount: '2', tip: 1 })).toMatchObject(
      refusal('amount: expected number, got string', 'tip: is not a known key'),
    );
    expect(await send('GET /params/3')).toEqual([200, { cents: 300 }]);
  });
});

describe('a pipe for a named source', () => {
  class Customer {
    @MapField(Number) @MapField({ source: 'crm', src: 'Record.Id' }) id?: number;
  }

  @Controller()
  @UsePipes(new MapPipe({ source: 'crm' }))
  class Customers {
    @Post(':page') add(@Param('page') page: number, @Body() customer: Customer) {
      return { page, ...customer };
    }
  }
  const { send } = serve({ controllers: [Customers] });

  test('reads models by that source, and scalars as ever', async () => {
    expect(await send('POST /2', { Record: { Id: '7' } })).toEqual([201, { page: 2, id: 7 }]);
  });
});

describe.each([
  ['with', [new MapPipe()]],
  ['without', []],
])('BodyMapper %s a global pipe', (_name, pipes) => {
  const stored = new Account();

  @Controller()
  class Accounts {
    @Patch() update(@BodyMapper(groupsOfRequest) body: BodyMapper) {
      return body.patch(stored);
    }
    @Post() create(@BodyMapper(groupsOfRequest) body: BodyMapper) {
      return body.map(Account, { unknownKeys: 'reject' });
    }
  }
  const { send } = serve({ controllers: [Accounts] }, (app) => app.useGlobalPipes(...pipes));

  test('patches what was sent and may be set, or nothing', async () => {
    await send('PATCH /', { note: 'admin' }, ADMIN);
    await send('PATCH /', { password: 'new', note: 'anyone', id: 9 });
    expect(await send('PATCH /', { password: 'newer', user_name: 'root' })).toMatchObject(
      refusal('user_name: is taken'),
    );
    expect((await send('PATCH /'))[0]).toBe(400);
    expect({ ...stored }).toEqual({ id: 1, userName: 'ops', password: 'new', note: 'admin' });
  });

  test("maps with the request's groups", async () => {
    const body = { user_name: 'dev', note: 'set' };
    expect(await send('POST /', body, ADMIN)).toMatchObject([201, { note: 'set' }]);
    expect(await send('POST /', body)).toMatchObject(refusal('note: is not a known key'));
  });
});

test('a type in place of the options, or an undefined one, is an error', () => {
  for (const type of [Account, [Account], Doubled]) {
    expect(() => new MapPipe(type as never)).toThrow('MapPipe takes an object of options');
    expect(() => BodyMapper(type as never)).toThrow('BodyMapper takes an object of options');
  }
  expect(() => new MapPipe({ type: undefined })).toThrow('lazy(() => Class)');
});
