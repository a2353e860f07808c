import { Body, Controller, Get, Patch } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import * as graphql from '@nestjs/graphql';
import * as plain from '@nestjs/mapped-types';
import * as swagger from '@nestjs/swagger';
import { IsInt, IsOptional } from 'class-validator';
import { map, MapField, Model, toMap, tryMap } from 'mapwright';
import {
  ClassSerializerInterceptor,
  MapInterceptor,
  MapPipe,
  ValidationPipe,
} from 'mapwright/nestjs';
import { IsEmail } from 'mapwright/validators';
import { beforeAll, describe, expect, test } from 'vitest';
import { refusal, serve } from './support/serve.ts';

const { Field, InputType, ObjectType } = graphql;
const { ApiProperty } = swagger;

// Making a pipe is what turns these classes into models.
const pipe = new MapPipe();
beforeAll(() => pipe.transform('', { type: 'custom' }));

const issuesOf = (source: unknown, type: new () => object) => {
  const result = tryMap(source, type);
  return result.ok ? [] : result.issues.map(({ code, path }) => `${code} ${path.join('.')}`);
};

describe.each([
  ['@nestjs/mapped-types', plain],
  ['@nestjs/swagger', swagger as unknown as typeof plain],
  ['@nestjs/graphql', graphql as unknown as typeof plain],
])('the mapped types of %s', (_name, { IntersectionType, OmitType, PartialType, PickType }) => {
  @InputType({ isAbstract: true })
  @Model({ naming: 'snake_case', required: true })
  class User {
    @Field() @MapField({ type: Number, only: 'out' }) id!: number;
    @Field() @ApiProperty() @MapField(String) @IsEmail() mailAddress!: string;
    @Field() @MapField({ type: String, only: 'in' }) password!: string;
    @Field() @MapField({ type: String, groups: ['admin'], required: false }) note?: string;
    @Field() @ApiProperty() isAdmin?: boolean;
  }

  @InputType({ isAbstract: true })
  class Page {
    @Field() @MapField(Number) size: number = 20;
  }

  @InputType({ isAbstract: true })
  class OldFilter {
    @Field() @IsOptional() text?: string;
    @Field() @IsInt() year!: number;
  }

  class Update extends PartialType(User) {}
  class Public extends OmitType(User, ['mailAddress']) {}
  class SignIn extends PickType(User, ['mailAddress', 'password']) {
    @MapField({ type: Boolean, required: false }) staysSignedIn?: boolean;
  }
  class Search extends IntersectionType(PartialType(PickType(User, ['mailAddress'])), Page) {}
  class OldSearch extends PartialType(IntersectionType(OldFilter, Page)) {}

  @Controller()
  class Routes {
    @Patch('update') update(@Body() update: Update) {
      return { ...update };
    }
    @Get('public') show() {
      const row = { id: 1, mailAddress: 'ops@example.com', password: 'x', note: 'y', other: 1 };
      return { items: [Object.assign(new Public(), row)] };
    }
  }

  describe.each([
    ['MapPipe', () => new MapPipe(), () => new MapInterceptor(), 'mail_address: must be'],
    [
      'the drop-ins',
      () => new ValidationPipe({ transform: true }),
      () => new ClassSerializerInterceptor(new Reflector()),
      'mail_address must be',
    ],
  ])('under %s', (_pipe, createPipe, interceptor, message) => {
    const { send } = serve({ controllers: [Routes] }, (app) =>
      app.useGlobalPipes(createPipe()).useGlobalInterceptors(interceptor()),
    );

    test('PartialType requires nothing, and checks what is sent', async () => {
      expect(await send('PATCH /update', {})).toEqual([200, {}]);
      expect(await send('PATCH /update', { mail_address: 'x' })).toMatchObject(
        refusal(expect.stringContaining(message)),
      );
      expect((await send('PATCH /update', { mail_address: null }))[0]).toBe(400);
    });

    test('it takes no key that the model would not', async () => {
      const forged = { id: 2, note: 'x', isAdmin: true, is_admin: true, other: 1 };
      expect(await send('PATCH /update', { ...forged, password: 'new' })).toEqual([
        200,
        { password: 'new' },
      ]);
    });

    test('an OmitType is written without what it omits, and without secrets', async () => {
      expect(await send('GET /public')).toEqual([200, { items: [{ id: 1 }] }]);
    });
  });

  describe('in calls of your own', () => {
    test('PickType keeps demands and names, beside the fields of its subclass', () => {
      expect(issuesOf({}, SignIn)).toEqual(['required mail_address', 'required password']);
      const source = { mail_address: 'ops@example.com', password: 'x', stays_signed_in: 'false' };
      expect(toMap(map({ ...source, note: 'x' }, SignIn, { groups: ['admin'] }))).toEqual({
        mail_address: 'ops@example.com',
        stays_signed_in: false,
      });
    });

    test('they compose', () => {
      expect({ ...map({ password: 'x' }, Search) }).toEqual({ size: 20 });
      expect(issuesOf({ mail_address: 'x', size: 'x' }, Search)).toEqual([
        'is_email mail_address',
        'invalid_type size',
      ]);
    });

    test('an old base keeps its fields and rules', async () => {
      const transform = (query: object) =>
        pipe.transform(query, { type: 'body', metatype: OldSearch });
      expect(await transform({ text: 'a', size: '5', other: 1 })).toEqual({ text: 'a', size: 5 });
      await expect(transform({ year: 'x' })).rejects.toMatchObject({
        response: { message: ['year: must be an integer number'] },
      });
    });

    test('an entity is taken as mapped', () => {
      const user = Object.assign(new User(), { id: 1, mailAddress: 'ops@example.com' });
      expect(toMap(user, { as: Public })).toEqual({ id: 1 });
    });

    test('one that is made of old classes alone is no model', () => {
      expect(() => toMap(new (PartialType(OldFilter))())).toThrow(
        'expected an instance of a model',
      );
    });

    test('a base that cannot be seen is refused, in requests and responses', async () => {
      @ObjectType({ isAbstract: true })
      class Money {
        @Field() @ApiProperty() @MapField(Number) @IsInt() cents: number;
        constructor({ cents }: { cents: number }) {
          this.cents = cents;
        }
      }
      const metatype = OmitType(Money, []);
      await expect(pipe.transform({}, { type: 'body', metatype })).rejects.toThrow(
        'use partialOf, pickOf, omitOf or intersectionOf',
      );
      expect(() => toMap(new (PartialType(Money))())).toThrow('use partialOf');
    });

    test('an old base that cannot be seen is left alone', async () => {
      @ObjectType({ isAbstract: true })
      class Receipt {
        @Field() @ApiProperty() @IsInt() total: number;
        constructor({ total }: { total: number }) {
          this.total = total;
        }
      }
      const metatype = PartialType(Receipt);
      expect(await pipe.transform({ a: 1 }, { type: 'body', metatype })).toEqual({ a: 1 });
    });
  });
});

test('looking for the bases leaves Object as it was, and constructs no other class', () => {
  const original = Object.getOwnPropertyNames;
  let constructed = 0;
  class Counted {
    @MapField(String) name?: string;
    constructor() {
      constructed++;
    }
  }
  expect(toMap({ name: 'a' }, { as: Counted })).toEqual({ name: 'a' });
  expect(constructed).toBe(0);
  expect(map({ name: 'a' }, plain.PartialType(Counted))).toEqual({ name: 'a' });
  expect(Object.getOwnPropertyNames).toBe(original);
});

test('a base whose constructor asks for keys, or makes other mapped types, is told from those', () => {
  class Paging {
    @MapField(Number) size = 20;
  }
  class Query {
    @MapField(String) text?: string;
    @MapField(String) sort?: string;
    paging = new (plain.PartialType(Paging))();
    keys = Object.getOwnPropertyNames(this).length;
  }
  const Picked = plain.PickType(Query, ['text']);
  expect(map({ text: 1, sort: 'a', size: 1 }, Picked)).toEqual({ text: '1' });
});

test('types that are inferred carry over', () => {
  @Model({ inferTypes: true })
  class Visit {
    @MapField() count!: number;
  }
  class Update extends plain.PartialType(Visit) {
    @MapField() isLate!: boolean;
  }
  expect(map({ count: '2', isLate: 'false' }, Update)).toEqual({ count: 2, isLate: false });
});
