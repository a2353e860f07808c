import { Controller, Get, Res, Sse, StreamableFile, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { MapField } from 'mapwright';
import { MapInterceptor, MapResponse } from 'mapwright/nestjs';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { Account, ADMIN, groupsOfRequest, Price } from './support/models.ts';
import { serve } from './support/serve.ts';

class Staff extends Account {
  @MapField(Number) salary = 5;
}

class Box {
  constructor(readonly content: unknown) {}
}

class Envelope {
  @MapField() payload: unknown;
}

const WRITTEN = { id: 1, user_name: 'ops' };
const row = () => ({ ...new Account(), hash: 'x' });
const kept = Object.freeze({ box: new Box(new Account()) });

@Controller()
class Routes {
  @Get('instance') instance() {
    return new Account();
  }
  @Get('promise') async promise() {
    return [new Account(), new Price()];
  }
  @Get('observable') observable() {
    return of(new Account());
  }
  @Get('wrapped') wrapped() {
    return { total: 1, items: [new Account(), null], at: new Date(0) };
  }
  @Get('boxed') boxed() {
    return kept;
  }
  @Get('boxed-field') boxedField() {
    return Object.assign(new Envelope(), { payload: new Box(new Account()) });
  }
  @Get('to-json') json() {
    return { toJSON: () => [new Account()] };
  }
  @Get('cycle') cycle() {
    const envelope = new Envelope();
    envelope.payload = new Box([envelope]);
    return envelope;
  }
  @Get('text') text() {
    return 'ready';
  }
  @Get('own-answer') ownAnswer(@Res() response: { send(body: unknown): unknown }) {
    return response.send({ sent: true });
  }
  @Get('spread') @MapResponse(Account) spread() {
    return row();
  }
  @Get('rows') @MapResponse(Account) async rows() {
    return [row(), new Staff()];
  }
  @Get('list') @MapResponse([Account]) list() {
    return of([row()]);
  }
  @Get('own-groups') @MapResponse(Account, { groups: ['admin'] }) ownGroups() {
    return row();
  }
  @Get('nothing') @MapResponse(Account) nothing() {}
  @Get('file') @MapResponse(Account) file() {
    return new StreamableFile(Buffer.from('bytes'));
  }
  @Get('misfit') @MapResponse(Account) misfit() {
    return { id: 'secret' };
  }
  @Sse('events') @MapResponse(Account) events() {
    return of({ id: 'a', data: row() }, { id: 'b', data: 'done' });
  }
}

@Controller('prices')
@MapResponse(Price)
class Prices {
  @Get() price() {
    return { cents: 200, margin: 1 };
  }
  @Get('account') @MapResponse(Account) account() {
    return row();
  }
  @Get('count') @UseInterceptors(new MapInterceptor({ type: undefined })) count() {
    return { count: 1 };
  }
}

const DECLARED: [string, unknown][] = [
  ['spread', WRITTEN],
  ['rows', [WRITTEN, WRITTEN]],
  ['list', [WRITTEN]],
  ['own-groups', { ...WRITTEN, note: 'none' }],
  ['nothing', ''],
  ['file', 'bytes'],
  ['prices', { amount: 2 }],
  ['prices/account', WRITTEN],
  ['prices/count', { count: 1 }],
];

describe('a global interceptor', () => {
  const { send, lastError } = serve({ controllers: [Routes, Prices] }, (app) =>
    app.useGlobalInterceptors(new MapInterceptor(groupsOfRequest)),
  );

  test.each([
    ['instance', WRITTEN],
    ['promise', [WRITTEN, { amount: 2 }]],
    ['observable', WRITTEN],
    ['wrapped', { total: 1, items: [WRITTEN, null], at: '1970-01-01T00:00:00.000Z' }],
    ['boxed-field', { payload: { content: WRITTEN } }],
    ['to-json', [WRITTEN]],
    ['text', 'ready'],
    ['own-answer', { sent: true }],
    ...DECLARED,
  ])('writes /%s', async (path, expected) => {
    expect(await send(`GET /${path}`)).toEqual([200, expected]);
  });

  test("does not change the handler's objects", async () => {
    expect(await send('GET /boxed')).toEqual([200, { box: { content: WRITTEN } }]);
    expect(kept.box.content).toBeInstanceOf(Account);
  });

  test('gives each of several requests at once its own groups', async () => {
    const answers = await Promise.all(
      ['GET /instance', 'GET /spread'].flatMap((route) => [
        send(route, undefined, ADMIN),
        send(route),
      ]),
    );
    expect(answers.map(([, { note }]) => note)).toEqual(['none', undefined, 'none', undefined]);
  });

  test('writes the data of server-sent events', async () => {
    const [, text] = await send('GET /events');
    expect(text.trim()).toBe(`id: a\ndata: ${JSON.stringify(WRITTEN)}\n\nid: b\ndata: done`);
  });

  test.each([
    ['misfit', 'id: expected number'],
    ['cycle', 'contains itself'],
  ])('answers /%s with a bare 500', async (path, logged) => {
    expect(await send(`GET /${path}`)).toEqual([
      500,
      { statusCode: 500, message: 'Internal server error' },
    ]);
    expect(lastError()).toContain(logged);
  });
});

describe.each([
  ['no global interceptor', []],
  ['one that Nest builds', [{ provide: APP_INTERCEPTOR, useClass: MapInterceptor }]],
])('MapResponse with %s', (_name, providers) => {
  const { send } = serve({ controllers: [Routes, Prices], providers });

  test.each(DECLARED)('writes /%s', async (path, expected) => {
    expect(await send(`GET /${path}`)).toEqual([200, expected]);
  });
});

test('a type in place of the options, or an undefined one, is an error', () => {
  expect(() => new MapInterceptor(Account as never)).toThrow('takes an object of options');
  expect(() => MapResponse(undefined as never)).toThrow('lazy(() => Class)');
});
