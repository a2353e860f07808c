import {
  Body,
  ConflictException,
  Controller,
  ForbiddenException,
  Get,
  Patch,
  Post,
} from '@nestjs/common';
import { codec, defineMapping, InvalidValue, map, MapField } from 'mapwright';
import { BodyMapper, MapInterceptor, MapPipe, MapResponse } from 'mapwright/nestjs';
import { defineRule } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { LoadedCollection, ObservableMap } from '../behaviour/support/stand-ins.ts';
import { Account } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

const SERVER_FAULT = [500, { statusCode: 500, message: 'Internal server error' }];

describe('what a callback throws', () => {
  function react(seat: string): string {
    if (seat === 'down') throw new Error('no connection');
    if (seat === 'taken') throw new ConflictException('The seat is taken.');
    if (seat === 'odd') throw new InvalidValue('is no seat');
    return seat;
  }
  const IsOpen = defineRule({ code: 'closed', test: (seat: string) => !!react(seat) });
  const IsOpenLater = defineRule({ code: 'closed', test: async (seat: string) => !!react(seat) });
  const Inner = defineMapping({ fields: { seat: { type: String, rules: [IsOpen] } } });

  class Booking {
    @MapField({ type: String, rules: [IsOpen] }) rule?: string;
    @MapField({ type: String, rules: [IsOpenLater] }) asyncRule?: string;
    @MapField({ transformer: react, only: 'in' }) transformed?: string;
    @MapField(codec({ decode: react, encode: String })) decoded?: string;
    @MapField({ transformer: (seat: string) => map({ seat }, Inner).seat!, only: 'in' })
    inner?: string;
    @MapField(Number) count?: number;
  }
  class Manifest {
    @MapField({
      reverser() {
        throw new ForbiddenException();
      },
    })
    names = 'all';
  }

  @Controller()
  class Routes {
    @Post('pipe') pipe(@Body() booking: Booking) {
      return booking;
    }
    @Post('list') list(@Body(new MapPipe({ type: [Booking] })) bookings: Booking[]) {
      return bookings;
    }
    @Post('factory') factory(
      @Body(new MapPipe({ type: Booking, exceptionFactory: () => new ForbiddenException() }))
      booking: unknown,
    ) {
      return booking;
    }
    @Patch('patch') patch(@BodyMapper() body: BodyMapper) {
      return body.patch(new Booking());
    }
    @Get('manifest') manifest() {
      return new Manifest();
    }
  }
  const { send, lastError } = serve({ controllers: [Routes] }, (app) =>
    app.useGlobalPipes(new MapPipe()).useGlobalInterceptors(new MapInterceptor()),
  );

  describe.each(['POST /pipe', 'PATCH /patch'])('in %s', (route) => {
    test.each(['rule', 'asyncRule', 'inner'])("is the server's fault, from %s", async (key) => {
      expect(await send(route, { [key]: 'down' })).toEqual(SERVER_FAULT);
      expect(lastError()).toContain('no connection');
    });

    test.each(['rule', 'asyncRule', 'transformed', 'decoded', 'inner'])(
      'keeps its status as an HttpException, from %s',
      async (key) => {
        expect(await send(route, { [key]: 'taken' })).toEqual([
          409,
          { statusCode: 409, error: 'Conflict', message: 'The seat is taken.' },
        ]);
      },
    );

    test('is a 400 from a transformer, or as an InvalidValue', async () => {
      expect(await send(route, { transformed: 'down' })).toMatchObject(
        refusal('transformed: the transformer failed'),
      );
      expect(await send(route, { rule: 'odd' })).toMatchObject(refusal('rule: is no seat'));
    });
  });

  test('is not hidden by other issues, or by exceptionFactory', async () => {
    expect(await send('POST /list', [{ count: 'x' }, { rule: 'down' }])).toEqual(SERVER_FAULT);
    expect(await send('POST /factory', { rule: 'down' })).toEqual(SERVER_FAULT);
  });

  test('keeps its status while the response is written', async () => {
    expect(await send('GET /manifest')).toEqual([403, { statusCode: 403, message: 'Forbidden' }]);
  });
});

describe('a response keeps the secrets', () => {
  class Anonymous extends Account {
    @MapField({ only: 'in' }) override userName = 'ops';
  }
  const Login = defineMapping({ fields: { name: String, pin: { type: String, only: 'in' } } });
  const WRITTEN = { id: 1, user_name: 'ops' };

  @Controller()
  class Routes {
    @Get('subclass') @MapResponse(Account) subclass() {
      return [new Account(), new Anonymous()];
    }
    @Get('collection') collection() {
      return { items: new LoadedCollection([new Account()]) };
    }
    @Get('typed-collection') @MapResponse([Account]) typedCollection() {
      return new LoadedCollection([{ ...new Account() }]);
    }
    @Get('observable') observable() {
      return new ObservableMap([['first', new Account()]]);
    }
    @Get('plain-result') plainResult() {
      return { login: map({ name: 'ops', pin: '12' }, Login) };
    }
    @Get('copying') copying() {
      return {
        account: new Account(),
        toJSON() {
          return { ...this.account };
        },
      };
    }
  }
  const { send } = serve({ controllers: [Routes] }, (app) =>
    app.useGlobalInterceptors(new MapInterceptor()),
  );

  test.each([
    ['subclass', [WRITTEN, { id: 1 }]],
    ['collection', { items: [WRITTEN] }],
    ['typed-collection', [WRITTEN]],
    ['observable', { first: WRITTEN }],
    ['plain-result', { login: { name: 'ops' } }],
  ])('of /%s', async (path, body) => {
    expect(await send(`GET /${path}`)).toEqual([200, body]);
  });

  test('by failing where a toJSON copies one out', async () => {
    expect(await send('GET /copying')).toEqual(SERVER_FAULT);
  });
});
