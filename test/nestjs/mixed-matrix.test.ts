import { setTimeout } from 'node:timers/promises';
import {
  Body,
  Controller,
  type INestApplication,
  ValidationPipe as NestValidationPipe,
  Post,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { IntersectionType, OmitType, PartialType } from '@nestjs/mapped-types';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { IsEmail, IsString, ValidateNested } from 'class-validator';
import { MapField, pickOf } from 'mapwright';
import {
  ClassSerializerInterceptor,
  MapInterceptor,
  MapPipe,
  ValidationPipe,
} from 'mapwright/nestjs';
import { defineRule, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { serve } from './support/serve.ts';

// Each mix has the same two halves, put together in another way.

const IsFree = defineRule({
  code: 'taken',
  message: 'is taken',
  test: (nick: string) => setTimeout(1, nick !== 'root'),
});

const all =
  (...decorators: unknown[]): PropertyDecorator =>
  (prototype, property) =>
    decorators.forEach((decorate) => (decorate as PropertyDecorator)(prototype, property));

const lower = Transform(({ value }) => value?.toLowerCase?.() ?? value, { toClassOnly: true });
const Email = all(Expose({ name: 'mail' }), lower, IsEmail());
const Token = all(Exclude({ toPlainOnly: true }), IsString());
const Age = all(MapField({ src: 'years', type: Number, required: true }), Min(18));
const Nick = MapField({ type: String, rules: [IsFree] }) as PropertyDecorator;
const Password = MapField({ type: String, only: 'in', required: true }) as PropertyDecorator;
const Id = MapField({ type: Number, only: 'out' }) as PropertyDecorator;

class Old {
  @Email email!: string;
  @Token token!: string;
}

class New {
  @Age age!: number;
  @Nick nick!: string;
  @Password password!: string;
  @Id id?: number;
}

class OldExtendsNew extends New {
  @Email email!: string;
  @Token token!: string;
}

class NewExtendsOld extends Old {
  @Age age!: number;
  @Nick nick!: string;
  @Password password!: string;
  @Id id?: number;
}

class SideBySide {
  @Email email!: string;
  @Age age!: number;
  @Token token!: string;
  @Nick nick!: string;
  @Password password!: string;
  @Id id?: number;
}

class Leftovers extends New {
  @MapField(String) @Email email!: string;
  @MapField(String) @Token token!: string;
}

class Grandchild extends NewExtendsOld {}
class Intersected extends IntersectionType(Old, New) {}
class Reduced extends OmitType(Grandchild, ['id']) {}
class Loosened extends PartialType(SideBySide) {}
class Picked extends pickOf(NewExtendsOld, ['email', 'token', 'age', 'nick', 'password']) {}

class OldInNew extends New {
  @MapField({ type: Old, required: true }) inner!: Old;
}

class OldListInNew extends New {
  @MapField([Old]) inner!: Old[];
}

class NewInOld extends Old {
  @Type(() => New) @ValidateNested() inner!: New;
}

class NewListInOld extends Old {
  @Type(() => New) @ValidateNested({ each: true }) inner!: New[];
}

class OldInOldPartOfNew extends New {
  @Type(() => Old) @ValidateNested() inner!: Old;
}

class NewInOldPartOfNew extends Old {
  @MapField(String) other?: string;
  @Type(() => New) @ValidateNested() inner!: New;
}

class NewInOldInNew {
  @MapField(NewInOld) outer!: NewInOld;
}

class OldInNewInOld {
  @Type(() => OldInNew) @ValidateNested() outer!: OldInNew;
}

type Layout = (old: object, model: object) => object;
const flat: Layout = (old, model) => ({ ...old, ...model });
const oldInside: Layout = (old, model) => ({ ...model, inner: old });
const newInside: Layout = (old, model) => ({ ...old, inner: model });

const MIXES: [type: new () => object, layout: Layout][] = [
  [OldExtendsNew, flat],
  [NewExtendsOld, flat],
  [SideBySide, flat],
  [Leftovers, flat],
  [Grandchild, flat],
  [Intersected, flat],
  [Reduced, flat],
  [Loosened, flat],
  [Picked, flat],
  [OldInNew, oldInside],
  [OldListInNew, (old, model) => ({ ...model, inner: [old] })],
  [NewInOld, newInside],
  [NewListInOld, (old, model) => ({ ...old, inner: [model] })],
  [OldInOldPartOfNew, oldInside],
  [NewInOldPartOfNew, newInside],
  [NewInOldInNew, (old, model) => ({ outer: newInside(old, model) })],
  [OldInNewInOld, (old, model) => ({ outer: oldInside(old, model) })],
];

let received: unknown;

const controllers = MIXES.map(([type]) => {
  @Controller(type.name)
  class Echo {
    @Post() echo(@Body() body: unknown) {
      return (received = body);
    }
  }
  Reflect.defineMetadata('design:paramtypes', [type], Echo.prototype, 'echo');
  return Echo;
});

const OLD = { mail: 'OPS@example.com', token: 'hidden' };
const NEW = { years: '30', nick: 'ops', password: 'hidden' };
const USUAL = { transform: true, whitelist: true };
const serializer = () => new ClassSerializerInterceptor(new Reflector());
const beside = (pipe: () => MapPipe) => (app: INestApplication) =>
  app.useGlobalPipes(pipe()).useGlobalInterceptors(serializer(), new MapInterceptor());

describe.each<[string, (app: INestApplication) => unknown]>([
  ['MapPipe', beside(() => new MapPipe())],
  ['MapPipe with our fallback', beside(() => new MapPipe({ fallback: new ValidationPipe(USUAL) }))],
  [
    "MapPipe with Nest's fallback",
    beside(() => new MapPipe({ fallback: new NestValidationPipe(USUAL) })),
  ],
  [
    'ValidationPipe',
    (app) => app.useGlobalPipes(new ValidationPipe(USUAL)).useGlobalInterceptors(serializer()),
  ],
  [
    'ValidationPipe without transform',
    (app) =>
      app
        .useGlobalPipes(new ValidationPipe({ whitelist: true }))
        .useGlobalInterceptors(serializer()),
  ],
  [
    'both pipes in a row',
    (app) =>
      app
        .useGlobalPipes(new MapPipe(), new ValidationPipe(USUAL))
        .useGlobalInterceptors(serializer()),
  ],
])('under %s', (_name, prepare) => {
  const { send } = serve({ controllers }, prepare);

  describe.each(MIXES.map(([type, layout]) => [type.name, type, layout] as const))(
    '%s',
    (name, type, layout) => {
      const post = (old: object, model: object) =>
        send(`POST /${name}`, layout({ ...OLD, ...old }, { ...NEW, ...model }));

      test('keeps all fields, takes no others, and answers without secrets', async () => {
        expect(await post({ extra: 1 }, { id: 7, other_key: 1 })).toEqual([
          201,
          layout({ mail: 'ops@example.com' }, { years: 30, nick: 'ops' }),
        ]);
        expect(received).toBeInstanceOf(type);
        expect(JSON.parse(JSON.stringify(received))).toEqual(
          layout(
            { email: 'ops@example.com', token: 'hidden' },
            { age: 30, nick: 'ops', password: 'hidden' },
          ),
        );
      });

      test('runs both kinds of rule, and reports each failure once', async () => {
        const failures = async (old: object, model: object) => {
          const [status, { message }] = await post(old, model);
          const endings = /(must be an email|must be at least 18|is taken)$/;
          return [status, ...message.map((each: string) => endings.exec(each)?.[0] ?? each).sort()];
        };
        expect(await failures({ mail: 'x' }, {})).toEqual([400, 'must be an email']);
        expect(await failures({}, { years: 3 })).toEqual([400, 'must be at least 18']);
        expect(await failures({ mail: 'x' }, { years: 3, nick: 'root' })).toEqual([
          400,
          'is taken',
          'must be an email',
          'must be at least 18',
        ]);
      });

      test('answers values of the wrong kind with 400', async () => {
        const bad = [
          layout('text' as never, 'text' as never),
          layout({ mail: {} }, { years: [[]] }),
          [],
        ];
        for (const body of bad.slice(type === Loosened ? 1 : 0))
          expect((await send(`POST /${name}`, body))[0], JSON.stringify(body)).toBe(400);
      });
    },
  );
});
