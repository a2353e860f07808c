import {
  Body,
  Controller,
  Get,
  Headers,
  Module,
  Param,
  Post,
  Query,
  Version,
  VersioningType,
} from '@nestjs/common';
import {
  ApiBody,
  ApiConsumes,
  ApiExtension,
  ApiExtraModels,
  ApiHideProperty,
  ApiOkResponse,
  ApiProperty,
  ApiPropertyOptional,
  ApiQuery,
  ApiSchema,
  DocumentBuilder,
  getSchemaPath,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { epochMillis, MapField, Model, partialOf, pickOf } from 'mapwright';
import { MapPipe, MapResponse, ValidationPipe } from 'mapwright/nestjs';
import { createDocument } from 'mapwright/swagger';
import { ArrayMinSize, MinLength } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { appOf, CONFIG, documentOf, keysOf, listOf, ref } from './support/document.ts';

class Label {
  @ApiProperty({ enum: ['red', 'blue'], enumName: 'Colour' }) colour!: string;
  @ApiPropertyOptional({ type: () => Label, nullable: true }) parent?: unknown;
}

class Key {
  @ApiProperty() hash!: string;
}

class Account {
  @MapField({ type: String, required: true }) login!: string;
  @ApiProperty() @MapField({ type: String, only: 'in' }) password?: string;
}

describe('classes that are not models', () => {
  @ApiSchema({ name: 'Crate', description: 'Of wood.' })
  class Box {
    @ApiProperty({ example: new Date(0) }) packed!: Date;
    @ApiProperty({ type: [Label], name: 'tags' }) labels!: Label[];
    @ApiProperty({ oneOf: [{ $ref: getSchemaPath(Key) }, { $ref: getSchemaPath('Nowhere') }] })
    lock!: unknown;
  }
  class BoxChanges extends PartialType(Box) {}
  class Unused {
    @ApiProperty({ type: () => Unused }) next!: unknown;
  }

  @Controller('boxes')
  @ApiExtraModels(Key)
  class Boxes {
    @Post() @ApiOkResponse({ type: [Box] }) @ApiExtension('x-owner', 'depot') add(
      @Body() _box: Box,
    ) {}
    @Post('part') part(@Body('box') _box: Box) {}
    @Post(['a', 'b']) @ApiConsumes('multipart/form-data') change(@Body() _changes: BoxChanges) {}
    @Get(':id')
    @Version(['1', '2'])
    @ApiQuery({ name: 'label', type: Label })
    find(@Param('id') _id: number, @Query() _query: Label, @Headers('x-a') _a: string): Box {
      return new Box();
    }
  }
  @Module({ controllers: [Boxes] })
  class Inner {}
  @Module({ imports: [Inner] })
  class Outer {}

  test.each([
    ['3.0.0', {}],
    ['3.1.0', { extraModels: [Unused], ignoreGlobalPrefix: true }],
    ['3.0.0', { include: [Outer] }],
    ['3.0.0', { include: [Outer], deepScanRoutes: true, operationIdFactory: (_, name) => name }],
  ])("get Nest's own document in %s with %o", async (version, options) => {
    const app = await appOf({ imports: [Outer] }, (each) =>
      each
        .setGlobalPrefix('api')
        .enableVersioning({ type: VersioningType.URI })
        .useGlobalPipes(new MapPipe({ fallback: new ValidationPipe() })),
    );
    const config = new DocumentBuilder().setOpenAPIVersion(version).addBearerAuth().build();
    config.components!.schemas = { Given: { type: 'string' } };
    const ours = createDocument(app, config, options);
    const theirs = SwaggerModule.createDocument(app, config, options);
    expect(ours).toEqual(theirs);
    expect(JSON.stringify(ours, null, 1)).toBe(JSON.stringify(theirs, null, 1));
  });
});

test('each controller that inherits a handler has its own models, under any prefix', async () => {
  class Base {
    @Get() @Version(['1', '2']) find(): object[] {
      return [];
    }
  }
  @Controller('accounts')
  @MapResponse(Account)
  class Accounts extends Base {}
  @Controller('logins')
  @MapResponse(pickOf(Account, ['login']))
  class Logins extends Base {}
  @Module({ controllers: [Accounts, Logins] })
  class Inner {}
  @Module({ imports: [Inner] })
  class Outer {}
  const app = await appOf({ imports: [Outer] }, (each) =>
    each.setGlobalPrefix('api').enableVersioning(),
  );
  const document = createDocument(app, CONFIG, { include: [Outer], deepScanRoutes: true });
  const { paths } = JSON.parse(JSON.stringify(document));
  const itemAt = (path) => paths[path].get.responses[200].content['application/json'].schema.items;
  expect(['/api/v1/accounts', '/api/v2/accounts', '/api/v2/logins'].map(itemAt)).toEqual([
    ref('Account'),
    ref('Account'),
    ref('PickedAccount'),
  ]);
  expect(createDocument(app, CONFIG, { include: [Outer] }).components!.schemas).toEqual({});
});

describe("models in Nest's decorators", () => {
  class Envelope {
    @ApiProperty({ type: () => [Account] }) accounts!: Account[];
    @ApiProperty() label!: Label;
  }
  class Spare {
    @ApiProperty() @MapField({ type: Key, only: 'in' }) key?: Key;
    @MapField(Label) label?: Label;
  }
  const byPath = { schema: listOf({ $ref: getSchemaPath(Account) }) };

  @Controller()
  @ApiExtraModels(Account, Spare)
  class Accounts {
    @Post('named') @ApiBody({ type: [Account] }) @ApiOkResponse({ type: Account }) named() {}
    @Post('path') @ApiBody(byPath) @ApiOkResponse({ ...byPath }) path() {}
    @Post('nested') @ApiOkResponse({ type: Envelope }) nested(@Body() _body: Envelope) {}
  }

  test('are on the side of the place that names them', async () => {
    const { body, response, schemas } = await documentOf(Accounts);
    const [input, output] = [ref('AccountInput'), ref('Account')];
    expect([body('POST /named'), response('POST /named')]).toEqual([listOf(input), output]);
    expect([body('POST /path'), response('POST /path')]).toEqual([listOf(input), listOf(output)]);
    expect([body('POST /nested'), response('POST /nested')]).toEqual([
      ref('EnvelopeInput'),
      ref('Envelope'),
    ]);
    expect(schemas.EnvelopeInput.properties.accounts).toEqual(listOf(input));
    expect(schemas.Envelope.properties.accounts).toEqual(listOf(output));
    expect(keysOf(schemas.Account)).toEqual(['login']);
    expect(keysOf(schemas.AccountInput)).toEqual(['login', 'password']);
  });

  test('show no secret where no side is known, and document the old classes in them', async () => {
    const { schemas } = await documentOf(Accounts);
    expect(keysOf(schemas.Spare)).toEqual(['label']);
    expect(schemas.Spare.properties.label.anyOf[0]).toEqual(ref('Label'));
    expect(schemas).not.toHaveProperty('Key');
  });

  test('leave the metadata as it was', async () => {
    const app = await appOf({ controllers: [Accounts] });
    const before = structuredClone(SwaggerModule.createDocument(app, CONFIG));
    expect(createDocument(app, CONFIG)).toEqual(createDocument(app, CONFIG));
    expect(SwaggerModule.createDocument(app, CONFIG)).toEqual(before);
    expect(getSchemaPath(Account)).toBe(ref('Account').$ref);
  });

  test('must have one name each for getSchemaPath', async () => {
    @ApiSchema({ name: 'Account' })
    class Rival {
      @MapField(String) name?: string;
    }
    const app = await appOf({ controllers: [Accounts] });
    expect(() => createDocument(app, CONFIG, { extraModels: [Rival] })).toThrow('@ApiSchema');
  });
});

/** The components for a response of `type`. */
async function schemasOf(type, version?: string) {
  @Controller()
  class Only {
    @Get() @MapResponse([type]) get() {}
  }
  return (await documentOf(Only, undefined, version)).schemas;
}

describe('ApiProperty on a field', () => {
  class OldAccount {
    @ApiProperty() password!: string;
  }
  @Model({ naming: 'snake_case' })
  class Profile {
    @ApiProperty({ description: 'Theirs.', example: 'Io', maxLength: 9, name: 'other' })
    @MapField({ type: String, required: true, description: 'Ours.' })
    @MinLength(2)
    nickName!: string;
    @ApiProperty() @MapField({ type: epochMillis, nullable: false }) seen?: Date;
    @ApiProperty({ enum: ['a', 'b'], nullable: false, required: true })
    @MapField(String)
    grade?: string;
    @ApiProperty({ type: [String], format: 'uuid' })
    @MapField({ type: [String], nullable: false })
    @ArrayMinSize(1)
    keys?: string[];
    @ApiProperty({ minimum: 0, exclusiveMinimum: true, nullable: true }) @MapField() size!: number;
    @ApiPropertyOptional({ type: [Label] }) @MapField() labels?: Label[];
    @ApiProperty({ type: OldAccount, description: 'Whose.' })
    @MapField({ type: Account, nullable: false })
    account?: Account;
    @ApiProperty({ required: true }) @MapField({ type: String, groups: ['admin'] }) note?: string;
  }

  test('adds to the model and overrides it, but for names and secrets', async () => {
    const schemas = await schemasOf(Profile);
    expect(schemas.Profile).toEqual({
      type: 'object',
      required: ['nick_name', 'grade', 'size'],
      properties: {
        nick_name: {
          type: 'string',
          minLength: 2,
          maxLength: 9,
          description: 'Theirs.',
          example: 'Io',
        },
        seen: expect.objectContaining({ type: 'number' }),
        grade: { type: 'string', enum: ['a', 'b'] },
        keys: { ...listOf({ type: 'string', format: 'uuid' }), minItems: 1 },
        size: { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true },
        labels: listOf(ref('Label')),
        account: { allOf: [ref('Account')], description: 'Whose.' },
      },
    });
    expect(Object.keys(schemas).sort().join()).toBe('Account,Colour,Label,Profile');
  });

  test('is translated for 3.1, and reaches derived classes', async () => {
    class Changes extends partialOf(Profile) {}
    const { properties, required } = (await schemasOf(Changes, '3.1.0')).Changes;
    expect(properties.size).toEqual({ type: ['number', 'null'], exclusiveMinimum: 0 });
    expect(properties.nick_name.examples).toEqual(['Io']);
    expect(required).toBeUndefined();
  });

  // Before that, the decorator does nothing at run time.
  test.runIf(process.env.NEST === '12')('is hidden by ApiHideProperty', async () => {
    @Model({ unknownKeys: 'reject' })
    class Form {
      @MapField(String) name?: string;
      @ApiHideProperty() @MapField(String) trap?: string;
    }
    @Controller()
    class Forms {
      @Post() add(@Body() _form: Form) {}
    }
    const { schemas, accepts } = await documentOf(Forms);
    expect(keysOf(schemas.Form)).toEqual(['name']);
    expect(accepts(schemas.Form, { trap: '' })).toBe(true);
  });
});

test("the CLI plugin's comments are used, and its types only where the model has none", async () => {
  class Visit {
    @MapField({ type: epochMillis, nullable: false }) at!: Date;
    @MapField({ type: String, nullable: false, description: 'Ours.' }) place!: string;
    @MapField() labels!: Label[];
    @MapField({ type: String, only: 'in' }) code!: string;
    @ApiHideProperty() @MapField(String) internal?: string;

    static _OPENAPI_METADATA_FACTORY() {
      return {
        at: { required: true, type: () => Date, description: 'When.' },
        place: { required: true, type: () => String, description: 'Where.' },
        labels: { required: true, type: () => [Label] },
        code: { required: true, type: () => String },
      };
    }
  }
  const first = (await schemasOf(Visit)).Visit;
  expect(first).toEqual({
    type: 'object',
    required: ['labels'],
    properties: {
      at: expect.objectContaining({ type: 'number', description: 'When.' }),
      place: { type: 'string', description: 'Ours.' },
      labels: listOf(ref('Label')),
    },
  });
  // Here Nest copies the plugin's output into the metadata.
  SwaggerModule.createDocument(await appOf({}), CONFIG, { extraModels: [Visit] });
  expect((await schemasOf(Visit)).Visit).toEqual(first);
});
