import { Body, Controller, Get, Param, Patch, Post, Query, UsePipes } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiParam, ApiQuery } from '@nestjs/swagger';
import {
  defineMapping,
  enumOf,
  jsonText,
  map,
  MapField,
  Model,
  oneOf,
  partialOf,
  recordOf,
  separated,
  tupleOf,
} from 'mapwright';
import { BodyMapper, MapPipe } from 'mapwright/nestjs';
import { IsInt, Min, MinLength } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { documentOf, keysOf, listOf, ref } from './support/document.ts';

const withPipe = (app) => app.useGlobalPipes(new MapPipe());
const TEXT = { type: 'string' };

@Model({ naming: 'snake_case', description: 'A place to stay.' })
class Room {
  @MapField({ type: Number, only: 'out' }) id!: number;
  @MapField({ type: String, required: true, description: 'On the door.', examples: ['Attic'] })
  @MinLength(2)
  roomName!: string;
  @MapField({ type: Number, deprecated: true }) @IsInt() @Min(1) beds?: number;
  @MapField({ type: Number, required: true, groups: ['owner'] }) price!: number;
}

describe('bodies', () => {
  class Cat {
    @MapField(Number) lives?: number;
  }
  class Dog {
    @MapField(Boolean) barks?: boolean;
  }
  const Pet = oneOf('kind', { cat: Cat, kitten: Cat, dog: Dog });
  const Point = defineMapping({
    name: 'Point',
    fields: { at: { type: tupleOf(Number, String), required: true } },
  });

  @Controller()
  class Rooms {
    @Post('one') one(@Body() _room: Room) {}
    @Post('many') many(@Body(new MapPipe({ type: [Room] })) _rooms: Room[]) {}
    @Post('keyed') keyed(@Body('room') _room: Room, @Body('note') _note: string) {}
    @Post('pet') pet(@Body(new MapPipe({ type: Pet })) _pet: unknown) {}
    @Post('point') point(@Body(new MapPipe({ type: Point, required: false })) _point: unknown) {}
    @Post('described') @ApiBody({ description: 'The room.' }) described(@Body() _room: Room) {}
    @Patch('one') @ApiBody({ type: partialOf(Room) }) patch(@BodyMapper() _body: BodyMapper) {}
  }

  test('have source names, rules and notes, and only what a client may send', async () => {
    const { body, schemas, operation } = await documentOf(Rooms, withPipe);
    expect(body('POST /one')).toEqual(ref('Room'));
    expect(schemas.Room).toEqual({
      type: 'object',
      description: 'A place to stay.',
      required: ['room_name'],
      properties: {
        room_name: { type: 'string', minLength: 2, description: 'On the door.', example: 'Attic' },
        beds: { type: 'integer', minimum: 1, nullable: true, deprecated: true },
      },
    });
    expect(body('POST /many')).toEqual(listOf(ref('Room')));
    expect(body('POST /keyed')).toEqual({
      type: 'object',
      properties: { room: ref('Room'), note: TEXT },
      required: ['room'],
    });
    expect(operation('POST /point').requestBody.required).toBe(false);
    expect(operation('POST /described').requestBody).toEqual({
      ...operation('POST /one').requestBody,
      description: 'The room.',
    });
  });

  test('that the handler maps may have the fields of any group', async () => {
    const { body, schemas } = await documentOf(Rooms, withPipe);
    expect(body('PATCH /one')).toEqual(ref('PartialRoom'));
    expect(keysOf(schemas.PartialRoom)).toEqual(['room_name', 'beds', 'price']);
    expect(schemas.PartialRoom.required).toBeUndefined();
  });

  test('of a union have a discriminator', async () => {
    const { body, schemas, accepts } = await documentOf(Rooms, withPipe);
    const [cat, dog] = [ref('Cat'), ref('Dog')];
    expect(body('POST /pet')).toEqual({
      oneOf: [cat, dog],
      discriminator: {
        propertyName: 'kind',
        mapping: { cat: cat.$ref, kitten: cat.$ref, dog: dog.$ref },
      },
    });
    expect(schemas.Cat.properties.kind).toEqual({ type: 'string', enum: ['cat', 'kitten'] });
    const pets = [{ kind: 'dog' }, { kind: 'kitten', lives: 'nine' }, {}];
    expect(pets.map((pet) => accepts(body('POST /pet'), pet))).toEqual([true, false, false]);
  });

  test('are in the dialect of OpenAPI 3.1 if the config asks for it', async () => {
    const { schemas } = await documentOf(Rooms, withPipe, '3.1.0');
    expect(schemas.Room.properties.beds.type).toEqual(['integer', 'null']);
    expect(schemas.Room.properties.room_name.examples).toEqual(['Attic']);
    expect(schemas.Point.properties.at.prefixItems).toEqual([{ type: 'number' }, TEXT]);
  });

  test("follow their pipe's options, also of one that Nest makes", async () => {
    class OwnerPipe extends MapPipe {
      constructor() {
        super({ groups: ['owner'], unknownKeys: 'reject' });
      }
    }
    @Controller()
    class Mixed {
      @Post('guest') guest(@Body(MapPipe) _room: Room) {}
      @Post('owner') @UsePipes(OwnerPipe) owner(@Body() _room: Room) {}
    }
    const { body, schemas } = await documentOf(Mixed);
    expect([body('POST /guest'), body('POST /owner')]).toEqual([ref('Room'), ref('RoomOwner')]);
    expect(schemas.RoomOwner).toMatchObject({
      required: ['room_name', 'price'],
      additionalProperties: false,
    });
  });

  test('may lack a restricted field where the options depend on the request', async () => {
    const pipe = new MapPipe({ groups: ['owner'], perRequest: () => ({ groups: [] }) });
    const { schemas } = await documentOf(Rooms, (app) => app.useGlobalPipes(pipe));
    expect(keysOf(schemas.Room)).toContain('price');
    expect(schemas.Room.required).toEqual(['room_name']);
  });

  test('with a file are multipart, and say how their objects are spelled', async () => {
    class Upload {
      @MapField([File]) photos?: File[];
      @MapField(Dog) dog?: Dog;
      @MapField(jsonText(Cat)) cat?: Cat;
    }
    @Controller()
    class Uploads {
      @Post('upload') upload(@Body() _upload: Upload) {}
      @Post('form') @ApiConsumes('application/x-www-form-urlencoded') form(@Body() _dog: Dog) {}
    }
    const { operation, schemas, document } = await documentOf(Uploads, withPipe);
    expect(operation('POST /upload').requestBody.content).toEqual({
      'multipart/form-data': {
        schema: ref('Upload'),
        encoding: {
          dog: { style: 'deepObject', explode: true },
          cat: { contentType: 'application/json' },
        },
      },
    });
    expect(schemas.Upload.properties.photos.items).toEqual({ type: 'string', format: 'binary' });
    expect(operation('POST /form').requestBody.content).toEqual({
      'application/x-www-form-urlencoded': { schema: ref('Dog') },
    });
    expect(JSON.stringify(document)).not.toMatch(/mapwright|~/);
  });

  test('with a type that is none are a mistake, and Reflect is as it was', async () => {
    class Broken {
      @MapField(Array as never) items?: unknown[];
    }
    @Controller()
    class Broke {
      @Post() add(@Body() _body: Broken) {}
    }
    const before = Object.getOwnPropertyDescriptors(Reflect);
    await expect(documentOf(Broke)).rejects.toThrow('write [T]');
    expect(Object.getOwnPropertyDescriptors(Reflect)).toEqual(before);
  });
});

describe('parameters', () => {
  class Range {
    @MapField({ type: Number, required: true }) from!: number;
  }
  class Filter {
    @MapField({ type: String, required: true }) owner!: string;
    @MapField([String]) tags?: string[];
    @MapField(() => Filter) not?: unknown;
  }
  @Model({ naming: 'snake_case', absent: [''] })
  class Search {
    @MapField({ type: Number, default: 20, description: 'At most.' }) @Min(1) pageSize!: number;
    @MapField({ type: enumOf(['up', 'down']), deprecated: true }) sort?: string;
    @MapField([Number]) ids?: number[];
    @MapField(separated(String)) fields?: string[];
    @MapField(separated(String, '|')) modes?: string[];
    @MapField(jsonText(Range)) near?: Range;
    @MapField(Range) year?: Range;
    @MapField(recordOf(String)) labels?: Record<string, string>;
    @MapField({ type: Filter, required: true }) filter!: Filter;
    @MapField({ type: String, only: 'out' }) echo?: string;
  }
  class Address {
    @MapField({ src: 'room_id', type: Number }) @IsInt() id!: number;
    @MapField(String) elsewhere?: string;
  }

  @Controller()
  class Searches {
    @Get('search') search(@Query() _search: Search) {}
    @Get('rooms/:room_id') room(@Param() _address: Address) {}
    @Get('found/:id') found(@Param('id') _room: Room) {}
    @Get('days/:day')
    @ApiParam({ name: 'day', description: 'Of the week.' })
    @ApiQuery({ name: 'ids', required: false, description: 'Which.' })
    day(
      @Param('day', new MapPipe({ type: enumOf([1, 2]) })) _day: unknown,
      @Query('ids', new MapPipe({ type: separated(Number) })) _ids: number[],
      @Query('year') _year: Range,
    ) {}
    @Get('declared')
    @ApiQuery({ type: Range })
    @ApiQuery({ name: 'year', type: Range })
    declared() {}
  }
  const query = (name, rest, required = false) => ({ name, in: 'query', required, ...rest });
  const deep = (schema) => ({ style: 'deepObject', explode: true, schema });
  const list = (items, explode, style = 'form') => ({ style, explode, schema: listOf(items) });
  const NUMBER = { type: 'number' };

  test.each(['3.0.0', '3.1.0'])(
    'of a query are one for each source name in %s',
    async (version) => {
      const { operation, schemas } = await documentOf(Searches, withPipe, version);
      expect(operation('GET /search').parameters).toEqual([
        query('page_size', {
          description: 'At most.',
          schema: { ...NUMBER, minimum: 1, default: 20 },
        }),
        query('sort', {
          deprecated: true,
          schema: expect.objectContaining({ enum: ['up', 'down'] }),
        }),
        query('ids', list(NUMBER, true)),
        query('fields', list(TEXT, false)),
        query('modes', list(TEXT, false, 'pipeDelimited')),
        query('near', { content: { 'application/json': { schema: ref('Range') } } }),
        query('year', deep(ref('Range'))),
        query('labels', deep({ type: 'object', additionalProperties: TEXT })),
        query('filter[owner]', { schema: TEXT }, true),
        query('filter[tags]', list(TEXT, true)),
        query('filter[not]', deep(ref('Filter'))),
      ]);
      expect(schemas).not.toHaveProperty('Search');
    },
  );

  test('are read as they are documented', () => {
    const sent =
      'ids=1&fields=a,b&modes=a|b&near={"from":1}&year[from]=2&labels[a]=b&filter[owner]=me&filter[tags]=t';
    expect(map(new URLSearchParams(sent), Search)).toMatchObject({
      ids: [1],
      fields: ['a', 'b'],
      modes: ['a', 'b'],
      near: { from: 1 },
      year: { from: 2 },
      labels: { a: 'b' },
      filter: { owner: 'me', tags: ['t'] },
    });
  });

  test('of a path are those that it has', async () => {
    const { operation } = await documentOf(Searches, withPipe);
    const inPath = (name, schema) => [{ name, in: 'path', required: true, schema }];
    expect(operation('GET /rooms/{room_id}').parameters).toEqual(
      inPath('room_id', { type: 'integer' }),
    );
    expect(operation('GET /found/{id}').parameters).toEqual(inPath('id', TEXT));
  });

  test("take their pipe's type, and what ApiParam and ApiQuery add", async () => {
    const { operation } = await documentOf(Searches, withPipe);
    const schema = { type: 'number', enum: [1, 2] };
    expect(operation('GET /days/{day}').parameters).toEqual([
      query('ids', { description: 'Which.', ...list(NUMBER, false) }),
      { name: 'day', in: 'path', required: true, description: 'Of the week.', schema },
      query('year', deep(ref('Range')), true),
    ]);
    expect(operation('GET /declared').parameters).toEqual([
      query('year', deep(ref('Range')), true),
      query('from', { schema: NUMBER }, true),
    ]);
  });
});
