import { setTimeout } from 'node:timers/promises';
import { Body, Controller, Injectable, Module, Patch, Post } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { APP_INTERCEPTOR, APP_PIPE, NestFactory } from '@nestjs/core';
import { type Issue, map, MapField, Model, separated } from 'mapwright';
import { BodyMapper, MapInterceptor, MapPipe } from 'mapwright/nestjs';
import { defineRule, Max, Min } from 'mapwright/validators';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Account, ADMIN, groupsOfRequest } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

const interceptor = { provide: APP_INTERCEPTOR, useClass: MapInterceptor };

describe('a rule with a service', () => {
  @Injectable()
  class Nicks {
    isFree = (nick: string) => setTimeout(1, nick !== 'root');
  }
  const IsFree = defineRule({
    code: 'taken',
    message: 'is taken',
    test: (nick: string, _user, { nicks }: { nicks: Nicks }) => nicks.isFree(nick),
  });
  class SignUp {
    @MapField({ type: String, rules: [IsFree] }) nick?: string;
  }
  @Controller()
  class Users {
    constructor(readonly nicks: Nicks) {}
    @Post() add(@Body() user: SignUp) {
      return user;
    }
    @Patch() update(@BodyMapper() body: BodyMapper) {
      return body.patch(new SignUp(), { context: { nicks: this.nicks } });
    }
    @Patch('forgetful') forgetful(@BodyMapper() body: BodyMapper) {
      return body.patch(new SignUp());
    }
  }
  const useFactory = (nicks: Nicks) => new MapPipe({ context: { nicks } });
  const { send } = serve({
    controllers: [Users],
    providers: [Nicks, { provide: APP_PIPE, inject: [Nicks], useFactory }],
  });

  test.each(['POST /', 'PATCH /'])('gets it through the context, in %s', async (route) => {
    expect((await send(route, { nick: 'ops' }))[1]).toEqual({ nick: 'ops' });
    expect(await send(route, { nick: 'root' })).toMatchObject(refusal('nick: is taken'));
  });

  test('lets nothing through without it', async () => {
    expect((await send('PATCH /forgetful', { nick: 'root' }))[0]).toBe(500);
  });
});

describe('options for each request', () => {
  class Guest {
    @MapField({ type: Number, required: true }) @Min(16) age!: number;
  }
  const german = ({ code, params }: Issue) =>
    code === 'min' ? `muss mindestens ${String(params?.min)} sein` : undefined;
  const perRequest = (context, request) =>
    setTimeout(2, {
      ...groupsOfRequest(context),
      translate: request.headers['accept-language'] === 'de' ? german : undefined,
    });
  @Controller()
  class Routes {
    @Post() add(@Body() guest: Guest) {
      return guest;
    }
    @Patch() update(@BodyMapper(perRequest) body: BodyMapper) {
      return body.patch(new Guest());
    }
    @Post('account') account(@Body() { note }: Account) {
      return { note };
    }
  }
  const pipe = { provide: APP_PIPE, useValue: new MapPipe({ perRequest }) };
  const { send } = serve({ controllers: [Routes], providers: [pipe, interceptor] });
  const alone = serve({ controllers: [Routes], providers: [pipe] });
  const GERMAN = { 'accept-language': 'de' };

  test.each(['POST /', 'PATCH /'])('translate the messages of %s', async (route) => {
    const answers = await Promise.all([
      send(route, { age: 3 }, GERMAN),
      send(route, { age: 3 }),
      send(route, { age: null }, GERMAN),
    ]);
    expect(answers).toMatchObject([
      refusal('age: muss mindestens 16 sein'),
      refusal('age: must be at least 16'),
      refusal('age: is required'),
    ]);
    expect(answers[0][1].issues).toMatchObject([
      { code: 'min', message: 'muss mindestens 16 sein' },
    ]);
  });

  test('stay apart among requests at once', async () => {
    const body = { user_name: 'dev', note: 'set' };
    const roles = [ADMIN, {}, ADMIN, {}];
    const answers = await Promise.all(roles.map((role) => send('POST /account', body, role)));
    expect(answers.map(([, { note }]) => note)).toEqual(['set', 'none', 'set', 'none']);
  });

  test('are never skipped for want of an interceptor', async () => {
    expect((await alone.send('POST /', { age: 20 }))[0]).toBe(500);
    expect(alone.lastError()).toContain('needs a MapInterceptor');
  });
});

describe('the environment', () => {
  @Model({ naming: 'CONSTANT_CASE', absent: [''] })
  class Settings {
    @MapField(Number) @Max(65_535) shopPort = 3000;
    @MapField(Boolean) shopDebug = true;
    @MapField(separated(String)) shopOrigins: string[] = [];
    @MapField({ type: String, required: true }) shopSecret!: string;
  }

  async function start(variables: Record<string, string>) {
    const before = new Set(Object.keys(process.env));
    onTestFinished(() => {
      vi.unstubAllEnvs();
      for (const name of Object.keys(process.env)) if (!before.has(name)) delete process.env[name];
    });
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
    const validate = (environment: object) => map(environment, Settings);
    @Module({ imports: [await ConfigModule.forRoot({ ignoreEnvFile: true, validate })] })
    class Root {}
    const app = await NestFactory.createApplicationContext(Root, { logger: false });
    onTestFinished(() => app.close());
    return app.get(ConfigService);
  }

  test('is converted', async () => {
    const config = await start({
      SHOP_PORT: '',
      SHOP_DEBUG: 'false',
      SHOP_ORIGINS: 'a, b',
      SHOP_SECRET: 's',
    });
    const names = ['shopPort', 'shopDebug', 'shopOrigins'];
    expect(names.map((name) => config.get(name))).toEqual([3000, false, ['a', 'b']]);
  });

  test('stops the start with each mistake, and no value', async () => {
    const { message } = await start({ SHOP_PORT: 'hunter2' }).catch((error) => error);
    expect(message).toMatch(/SHOP_PORT: expected number.*SHOP_SECRET: is required/s);
    expect(message).not.toContain('hunter2');
  });
});
