import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, type INestApplication, SerializeOptions } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import {
  Args,
  Field,
  GraphQLModule,
  InputType,
  ObjectType,
  Query,
  Resolver,
} from '@nestjs/graphql';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { IsString, ValidateNested } from 'class-validator';
import { MapField, Model, pickOf } from 'mapwright';
import {
  ClassSerializerInterceptor,
  MapInterceptor,
  MapPipe,
  ValidationPipe,
} from 'mapwright/nestjs';
import { describe, expect, test } from 'vitest';
import { serve } from './support/serve.ts';

const OPTIONAL = { nullable: true };

@ObjectType('Author')
@Model({ naming: 'snake_case' })
class Member {
  @Field() @MapField(String) nickName: string = 'ops';
  @Field(OPTIONAL) @MapField({ type: String, only: 'in' }) password: string = 'hidden';
  @MapField({ type: String, groups: ['me'] }) email = 'ops@example.com';
  @MapField({ type: String, groups: ['staff'] }) note = 'none';
  @MapField({ type: Number, until: 2 }) legacyId = 7;
  @Field() @Transform(({ value }) => value.toUpperCase()) @IsString() motto: string = 'go';
}

class Card extends pickOf(Member, ['nickName']) {}

class OldCard {
  @Expose() nickName!: string;
}

class Post {
  @Transform(({ value }) => value.nickName) author = new Member();
  @Type(() => Member) editor = new Member();
  @Exclude() draft = 'hidden';
}

@Controller()
class Routes {
  @Get('card') @SerializeOptions({ type: Card }) card() {
    return [new Member()];
  }
  @Get('old-card') @SerializeOptions({ type: OldCard }) oldCard() {
    return new Member();
  }
  @Get('me') @SerializeOptions({ groups: ['me'], version: 2 }) me() {
    return { member: new Member() };
  }
  @Get('closed') @SerializeOptions({ strategy: 'excludeAll' }) closed() {
    return new Member();
  }
  @Get('post') post() {
    return new Post();
  }
}

@InputType()
@Model({ naming: 'snake_case' })
class Place {
  @Field(() => String) @MapField({ type: Number, required: true }) zipCode!: number;
}

@InputType()
class Delivery {
  @Field(() => Place) @Type(() => Place) @ValidateNested() place!: Place;
}

@Resolver()
class Members {
  @Query(() => Member) member() {
    return new Member();
  }
  @Query(() => String) deliver(@Args('delivery') delivery: Delivery) {
    return JSON.stringify(delivery);
  }
}

const serializer = () => new ClassSerializerInterceptor(new Reflector());
const validation = () => new ValidationPipe({ transform: true, whitelist: true });

describe.each<[string, object, (app: INestApplication) => unknown]>([
  [
    'the drop-ins alone',
    {},
    (app) => app.useGlobalPipes(validation()).useGlobalInterceptors(serializer()),
  ],
  [
    'the drop-ins with MapPipe and MapInterceptor',
    { note: 'none' },
    (app) =>
      app
        .useGlobalPipes(new MapPipe({ fallback: validation() }))
        .useGlobalInterceptors(serializer(), new MapInterceptor({ groups: ['staff'] })),
  ],
])('%s', (_name, forStaff, prepare) => {
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true })];
  const { send } = serve({ imports, controllers: [Routes], providers: [Members] }, prepare);
  const get = async (path: string) => (await send(`GET /${path}`))[1];
  const ask = async (query: string) => (await send('POST /graphql', { query }))[1];
  const member = { nick_name: 'ops', legacy_id: 7, motto: 'GO', ...forStaff };

  test("SerializeOptions' type narrows a model, and an old one shows no secret", async () => {
    expect(await get('card')).toEqual([{ nick_name: 'ops' }]);
    expect(await get('old-card')).toEqual({ nickName: 'ops', legacyId: 7, motto: 'go' });
  });

  test('its other options reach the models', async () => {
    expect(await get('me')).toEqual({
      member: { ...member, legacy_id: undefined, email: 'ops@example.com' },
    });
    expect(await get('closed')).toEqual({ ...member, motto: undefined });
  });

  test("an old class's transform gets the instance", async () => {
    expect(await get('post')).toEqual({ author: 'ops', editor: member });
  });

  test("GraphQL's results keep the schema's names", async () => {
    expect(await ask('{ member { nickName password motto } }')).toEqual({
      data: { member: { nickName: 'ops', password: null, motto: 'GO' } },
    });
  });

  test('and so does a model inside an old input', async () => {
    expect(await ask('{ deliver(delivery: { place: { zipCode: "12" } }) }')).toEqual({
      data: { deliver: '{"place":{"zipCode":12}}' },
    });
  });
});
