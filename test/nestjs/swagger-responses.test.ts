import { Body, Controller, Delete, Get, HttpCode, Post, Res, StreamableFile } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { ApiNotFoundResponse, ApiOkResponse, ApiSchema } from '@nestjs/swagger';
import { MapField, Model, pickOf } from 'mapwright';
import { MapInterceptor, MapResponse } from 'mapwright/nestjs';
import { createDocument } from 'mapwright/swagger';
import { describe, expect, test } from 'vitest';
import { appOf, CONFIG, documentOf, keysOf, listOf, ref } from './support/document.ts';

@Model({ required: true })
class Town {
  @MapField(String) name!: string;
  @MapField({ type: () => Town, required: false }) twin?: unknown;
}

@Model({ required: true })
class User {
  @MapField({ type: Number, only: 'out' }) id = 1;
  @MapField({ type: String, only: 'in' }) password = 'secret';
  @MapField({ type: String, groups: ['admin'] }) note = 'late';
  @MapField({ type: String, nullable: true }) nick: string | null = null;
  @MapField({ src: 'age', type: String, until: 2 }) ageText = '7';
  @MapField({ type: Number, since: 2 }) age = 7;
  @MapField({ type: Town, required: false }) town: Town | null = null;
}
class UserCard extends pickOf(User, ['id']) {}

describe('the success of a route', () => {
  @Controller()
  @MapResponse(UserCard)
  class Users {
    @Get('one') @ApiNotFoundResponse() one(): User {
      return new User();
    }
    @Get('many') many(): User[] {
      return [];
    }
    @Get('hidden') async hidden() {}
    @Get('list') @MapResponse([UserCard]) async list() {}
    @Get('told') @ApiOkResponse({ type: User, description: 'Found.' }) async told() {}
    @Get('told-list') @ApiOkResponse({ type: [User] }) async toldList() {}
    @Get('wrapped') @ApiOkResponse({ schema: { type: 'string' } }) wrapped() {}
    @Post('made') @MapResponse([Town]) made() {}
    @Post('queued') @HttpCode(202) @MapResponse([Town]) queued() {}
    @Delete('gone') @HttpCode(204) gone() {}
    @Get('own') own(@Res() _response: unknown) {}
    @Get('file') file(): StreamableFile {
      return new StreamableFile(new Uint8Array());
    }
  }
  const card = ref('UserCard');

  test('is a list where something says so, and either where nothing can', async () => {
    const { response, operation, schemas } = await documentOf(Users);
    expect(['one', 'many', 'hidden', 'list'].map((path) => response(`GET /${path}`))).toEqual([
      card,
      listOf(card),
      { anyOf: [card, listOf(card)] },
      listOf(card),
    ]);
    expect([response('GET /told'), response('GET /told-list')]).toEqual([card, listOf(card)]);
    expect(operation('GET /told').responses[200].description).toBe('Found.');
    expect(response('GET /wrapped')).toEqual({ type: 'string' });
    expect(Object.keys(schemas).sort()).toEqual(['Town', 'UserCard']);
  });

  test('has its status, and no content where none is written', async () => {
    const { response, operation } = await documentOf(Users);
    expect(Object.keys(operation('GET /one').responses)).toEqual(['200', '404']);
    expect(response('POST /made', 201)).toEqual(listOf(ref('Town')));
    expect(response('POST /queued', 202)).toEqual(listOf(ref('Town')));
    expect(operation('DELETE /gone').responses).toEqual({ 204: { description: '' } });
    expect([response('GET /own'), response('GET /file')]).toEqual([undefined, undefined]);
  });
});

describe('restricted fields', () => {
  @Controller()
  class Users {
    @Post() add(@Body() user: User): User {
      return user;
    }
    @Get('user') user(): User {
      return new User();
    }
    @Get('admin') @MapResponse(User, { groups: ['admin'] }) admin(): User {
      return new User();
    }
  }

  test('are left out where the options are known to withhold them', async () => {
    const useValue = new MapInterceptor({ version: 2 });
    const providers = [{ provide: APP_INTERCEPTOR, useValue }];
    const app = await appOf({ controllers: [Users], providers });
    const schemas = JSON.parse(JSON.stringify(createDocument(app, CONFIG))).components.schemas;
    expect(Object.keys(schemas).sort()).toEqual(['Town', 'User', 'UserAdmin', 'UserInput']);
    expect(keysOf(schemas.User)).toEqual(['id', 'nick', 'age', 'town']);
    expect(schemas.User.properties.age).toEqual({ type: 'number' });
    expect(keysOf(schemas.UserAdmin)).toEqual(['id', 'note', 'nick', 'age', 'town']);
    expect(schemas.UserAdmin.required).toEqual(['id', 'nick', 'age']);
    expect(keysOf(schemas.UserInput)).toContain('password');
  });

  test.each(['3.0.0', '3.1.0'])('hold for each request in %s', async (version) => {
    const interceptor = new MapInterceptor((context) =>
      JSON.parse(context.switchToHttp().getRequest().headers.options),
    );
    const { app, response, schemas, accepts } = await documentOf(
      Users,
      (each) => each.useGlobalInterceptors(interceptor),
      version,
    );
    expect(keysOf(schemas.User)).toEqual(['id', 'note', 'nick', 'age', 'town']);
    expect(schemas.User.required).toEqual(['id']);
    await app.listen(0, '127.0.0.1');
    for (const options of [{ version: 1, omitNull: true }, { version: 2, groups: ['admin'] }, {}]) {
      const headers = { options: JSON.stringify(options) };
      const sent = await (await fetch(`${await app.getUrl()}/user`, { headers })).json();
      expect(accepts(response('GET /user'), sent)).toBe(true);
      expect(accepts(response('GET /user'), { ...sent, age: true })).toBe(false);
    }
  });
});

test('components are shared by both sides where they agree, and never by two classes', async () => {
  const namesake = () => {
    class Town {
      @MapField(Number) code?: number;
    }
    return Town;
  };
  @ApiSchema({ name: 'Staff', description: 'Who works here.' })
  class Team {
    @MapField([User]) members?: User[];
    @MapField(namesake()) seat?: unknown;
  }
  class UserInput {
    @MapField(Town) town?: Town;
  }
  @Controller()
  class Teams {
    @Post('town') town(@Body() body: UserInput): UserInput {
      return body;
    }
    @Post('team') team(@Body() team: Team): Team {
      return team;
    }
  }
  const { schemas, body, response } = await documentOf(Teams, undefined, '3.1.0');
  expect(Object.keys(schemas).sort().join()).toBe(
    'Staff,StaffInput,Town,Town2,User,UserInput,UserInput2',
  );
  expect([body('POST /town'), response('POST /town', 201)]).toEqual([
    ref('UserInput'),
    ref('UserInput'),
  ]);
  expect(schemas.Town.properties.twin.anyOf[0]).toEqual(ref('Town'));
  expect(schemas.Staff.description).toBe('Who works here.');
  expect(schemas.Staff.properties.members.items).toEqual(ref('User'));
  expect(schemas.StaffInput.properties.members.items).toEqual(ref('UserInput2'));
});
