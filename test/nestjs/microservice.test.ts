import type { AddressInfo, Server } from 'node:net';
import { Controller, Post, Body } from '@nestjs/common';
import {
  type ClientProxy,
  ClientProxyFactory,
  Ctx,
  EventPattern,
  MessagePattern,
  Payload,
  RpcException,
  TcpContext,
  Transport,
} from '@nestjs/microservices';
import { MapField } from 'mapwright';
import { BodyMapper, MapInterceptor, MapPipe, MapResponse } from 'mapwright/nestjs';
import { lastValueFrom, of, toArray } from 'rxjs';
import { afterAll, expect, test, vi } from 'vitest';
import { Account, Price } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

class Seat {
  @MapField({
    only: 'in',
    transformer() {
      throw new RpcException('The seat is taken.');
    },
  })
  row?: never;
}

const events: unknown[] = [];

@Controller()
class Handlers {
  @MessagePattern('add') add(@Payload() account: Account, @Ctx() context: TcpContext) {
    return { account, password: account.password, pattern: context.getPattern() };
  }
  @MessagePattern('bare') bare(account: Account) {
    return account;
  }
  @MessagePattern('keyed') keyed(@Payload('price') price: Price, @Payload('count') count: number) {
    return price.cents * count;
  }
  @MessagePattern('patch') patch(@BodyMapper() body: BodyMapper) {
    return body.patch(new Account());
  }
  @MessagePattern('patch-key') patchKey(@BodyMapper('changes') body: BodyMapper) {
    return body.patch(new Account());
  }
  @MessagePattern('rows') @MapResponse(Account) rows() {
    return of({ ...new Account() }, { ...new Account(), id: 2 });
  }
  @MessagePattern('seat') seat(@Payload() seat: Seat) {
    return seat;
  }
  @EventPattern('priced') priced(@Payload() price: Price) {
    events.push(price);
  }
  @Post() overHttp(@Body() account: Account) {
    return account;
  }
}

const HOST = '127.0.0.1';
let client: ClientProxy;
const { send, lastError } = serve({ controllers: [Handlers] }, async (app) => {
  app.useGlobalPipes(new MapPipe());
  app.useGlobalInterceptors(
    new MapInterceptor((_context, request) => ({ groups: request?.user?.roles })),
  );
  const transport = Transport.TCP;
  const service = app.connectMicroservice(
    { transport, options: { host: HOST, port: 0 } },
    { inheritAppConfig: true },
  );
  await app.startAllMicroservices();
  const { port } = service.unwrap<Server>().address() as AddressInfo;
  client = ClientProxyFactory.create({ transport, options: { host: HOST, port } });
});
afterAll(() => client.close());

const ask = (pattern: string, payload: unknown) => lastValueFrom(client.send(pattern, payload));
const DEV = { id: 1, user_name: 'dev' };

test.each([
  [
    'add',
    { user_name: 'dev', password: 'x', id: 9 },
    { account: DEV, password: 'x', pattern: 'add' },
  ],
  ['bare', { user_name: 'dev', extra: 1 }, DEV],
  ['keyed', { price: { amount: 2 }, count: '3' }, 600],
  ['patch', { user_name: 'dev', body: { user_name: 'other' } }, DEV],
  ['patch-key', { changes: { user_name: 'dev' } }, DEV],
])('%s maps the payload and writes the answer', async (pattern, payload, answer) => {
  expect(await ask(pattern, payload)).toEqual(answer);
});

test.each([
  ['add', { user_name: 'root' }, 'user_name: is taken', 'taken'],
  ['keyed', {}, 'price: is required', 'required'],
  ['patch', { user_name: 'root' }, 'user_name: is taken', 'taken'],
  ['patch-key', { changes: { user_name: 'root' } }, 'changes.user_name: is taken', 'taken'],
])(
  'a refusal by %s reaches the caller with its issues',
  async (pattern, payload, message, code) => {
    await expect(ask(pattern, payload)).rejects.toMatchObject({
      status: 'error',
      statusCode: 400,
      message: [message],
      issues: [{ code }],
    });
  },
);

test('the HTTP side of a hybrid application still answers 400', async () => {
  expect(await send('POST /', {})).toMatchObject(refusal('user_name: is required'));
});

test("a transformer's RpcException is the answer", async () => {
  await expect(ask('seat', { row: 1 })).rejects.toMatchObject({ message: 'The seat is taken.' });
});

test('each value of a stream is written', async () => {
  expect(await lastValueFrom(client.send('rows', {}).pipe(toArray()))).toEqual([
    { id: 1, user_name: 'ops' },
    { id: 2, user_name: 'ops' },
  ]);
});

test('a payload cannot pass for a request with roles', async () => {
  expect(await ask('bare', { user_name: 'dev', user: { roles: ['admin'] } })).toEqual(DEV);
});

test('a bad event is logged, and does not reach its handler', async () => {
  client.emit('priced', { amount: 0 });
  client.emit('priced', { amount: 2 });
  await vi.waitFor(() => expect(events).toEqual([new Price()]));
  await vi.waitFor(() => expect(lastError()).toContain('amount: must be at least 1'));
});
