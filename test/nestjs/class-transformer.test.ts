import {
  Body,
  ClassSerializerInterceptor,
  Controller,
  Get,
  Post,
  SerializeOptions,
  ValidationPipe,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import * as original from 'class-transformer';
import { IsInt, IsString, ValidateNested } from 'class-validator';
import * as dropIn from 'mapwright/class-transformer';
import { MapInterceptor, MapPipe } from 'mapwright/nestjs';
import { describe, expect, test } from 'vitest';
import { Account } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

const { Exclude, Expose, Transform, Type } = dropIn;

class Line {
  @Type(() => Number) @IsInt() count = 1;
}

class Basket {
  @Transform(({ value }) => value?.trim(), { toClassOnly: true }) @IsString() label!: string;
  @Type(() => Line) @ValidateNested() lines: Line[] = [];
  @Exclude({ toPlainOnly: true }) @IsString() coupon = 'secret';
  @Expose({ groups: ['admin'] }) margin?: number;
}

@Controller()
class Routes {
  @Post('basket') basket(@Body() basket: Basket) {
    return Object.assign(basket, { margin: 3, hasLines: basket.lines[0] instanceof Line });
  }
  @Get('rows') @SerializeOptions({ type: Basket, groups: ['admin'] }) rows() {
    return [{ label: 'a', coupon: 'x', margin: 3 }];
  }
  @Post('account') account(@Body() account: Account) {
    return account;
  }
  @Get('mixed') mixed() {
    return Object.assign(new Basket(), { owner: new Account() });
  }
}

const BASKET = { label: ' a ', lines: [{ count: '2' }], coupon: 'x', extra: 1 };
const ANSWER = [201, { label: 'a', lines: [{ count: 2 }], hasLines: true }];

describe.each([
  ['class-transformer', original],
  ['mapwright/class-transformer', dropIn],
])('%s as the transformerPackage', (_name, transformerPackage) => {
  const validation = () =>
    new ValidationPipe({ transform: true, whitelist: true, transformerPackage });
  const serializer = () => new ClassSerializerInterceptor(new Reflector(), { transformerPackage });

  describe("with Nest's own pipe and interceptor", () => {
    const { send } = serve({ controllers: [Routes] }, (app) =>
      app.useGlobalPipes(validation()).useGlobalInterceptors(serializer()),
    );

    test('transforms, validates and serializes', async () => {
      expect(await send('POST /basket', BASKET)).toEqual(ANSWER);
      expect(await send('POST /basket', { label: 'a', lines: [{ count: 'x' }] })).toEqual(
        refusal('lines.0.count must be an integer number'),
      );
      expect(await send('GET /rows')).toEqual([200, [{ label: 'a', lines: [], margin: 3 }]]);
    });
  });

  describe('beside native models', () => {
    const { send } = serve({ controllers: [Routes] }, (app) =>
      app
        .useGlobalPipes(new MapPipe({ fallback: validation() }))
        .useGlobalInterceptors(serializer(), new MapInterceptor()),
    );

    test('each class goes to its own library', async () => {
      expect(await send('POST /basket', BASKET)).toEqual(ANSWER);
      expect(await send('POST /account', { id: 9, user_name: 'dev' })).toEqual([
        201,
        { id: 1, user_name: 'dev' },
      ]);
      expect(await send('GET /mixed')).toEqual([
        200,
        { lines: [], owner: { id: 1, user_name: 'ops' } },
      ]);
    });
  });
});

describe('a ValidationPipe ahead of MapPipe', () => {
  const { send, lastError } = serve({ controllers: [Routes] }, (app) =>
    app.useGlobalPipes(new ValidationPipe({ transform: true }), new MapPipe()),
  );

  test('is reported, since its instance holds whatever was sent', async () => {
    expect((await send('POST /account', { id: 9, userName: 'dev' }))[0]).toBe(500);
    expect(lastError()).toContain('Pass that pipe to MapPipe as its fallback');
  });
});
