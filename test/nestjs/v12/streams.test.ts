import { PassThrough, Readable } from 'node:stream';
import { Controller, Get } from '@nestjs/common';
import { MapInterceptor, MapResponse } from 'mapwright/nestjs';
import { expect, test } from 'vitest';
import { Account } from '../support/models.ts';
import { serve } from '../support/serve.ts';

const endless = new PassThrough({ objectMode: true });

@Controller()
class Routes {
  @Get('generator') async *generator() {
    yield new Account();
  }
  @Get('rows') @MapResponse(Account) rows() {
    return Readable.from([{ ...new Account(), hash: 'x' }]);
  }
  @Get('response') @MapResponse(Account) response() {
    return new Response('bytes');
  }
  @Get('web-stream') @MapResponse(Account) webStream() {
    return new Blob(['bytes']).stream();
  }
  @Get('endless') endless() {
    endless.write(new Account());
    return endless;
  }
}

const { request } = serve({ controllers: [Routes] }, (app) =>
  app.useGlobalInterceptors(new MapInterceptor()),
);

test.each([
  ['generator', '{"id":1,"user_name":"ops"}\n'],
  ['rows', '{"id":1,"user_name":"ops"}\n'],
  ['response', 'bytes'],
  ['web-stream', 'bytes'],
])('streams /%s', async (path, expected) => {
  expect(await (await request(`GET /${path}`)).text()).toBe(expected);
});

test('closes the source when the client leaves', async () => {
  await (await request('GET /endless')).body!.cancel();
  await expect.poll(() => endless.destroyed).toBe(true);
});
