import {
  Body,
  Controller,
  Get,
  Param,
  Post,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  StandardSchemaValidationPipe,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { schemaOf } from 'mapwright';
import { MapPipe } from 'mapwright/nestjs';
import { describe, expect, test } from 'vitest';
import { Account, Price } from '../support/models.ts';
import { refusal, serve } from '../support/serve.ts';

@Controller()
class Routes {
  @Post('price/:id') price(
    @Param('id', { schema: schemaOf(Number) }) id: number,
    @Body({ schema: schemaOf(Price) }) price: Price,
  ) {
    return { id, isInstance: price instanceof Price, ...price };
  }
  @Get('accounts')
  @SerializeOptions({ schema: schemaOf(Account, { direction: 'out' }) })
  accounts() {
    return [{ ...new Account(), hash: 'x' }];
  }
}

describe.each([
  ['alone', [new StandardSchemaValidationPipe()]],
  ['after MapPipe', [new MapPipe(), new StandardSchemaValidationPipe()]],
  ['before MapPipe', [new StandardSchemaValidationPipe(), new MapPipe()]],
])("Nest's Standard Schema pipe %s", (_name, pipes) => {
  const { send } = serve({ controllers: [Routes] }, (app) =>
    app
      .useGlobalPipes(...pipes)
      .useGlobalInterceptors(new StandardSchemaSerializerInterceptor(new Reflector())),
  );

  test('maps once with schemaOf', async () => {
    Price.conversions = 0;
    expect(await send('POST /price/7', { amount: '2' })).toEqual([
      201,
      { id: 7, isInstance: true, cents: 200 },
    ]);
    expect(Price.conversions).toBe(1);
  });

  test('answers 400 with the messages', async () => {
    expect(await send('POST /price/7', {})).toEqual(refusal('amount: is required'));
  });

  test('its serializer writes with an output schema', async () => {
    expect(await send('GET /accounts')).toEqual([200, [{ id: 1, user_name: 'ops' }]]);
  });
});
