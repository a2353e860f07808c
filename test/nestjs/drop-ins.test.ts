import * as nest from '@nestjs/common';
import { APP_INTERCEPTOR, APP_PIPE, Reflector } from '@nestjs/core';
import * as transformer from 'class-transformer';
import * as validator from 'class-validator';
import { ClassSerializerInterceptor, ParseArrayPipe, ValidationPipe } from 'mapwright/nestjs';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { STEPS, stepsIn } from '../../packages/nestjs/src/drop-ins/installed-pipe.ts';
import { Account } from './support/models.ts';
import { refusal, serve } from './support/serve.ts';

const { Exclude, Type } = transformer;
const { IsInt, IsOptional, IsString, Validate, ValidateNested, ValidatorConstraint } = validator;

@nest.Injectable()
class Stock {
  has = async (sku: string) => sku === 'lamp';
}

@nest.Injectable()
@ValidatorConstraint({ name: 'inStock', async: true })
class InStock {
  constructor(readonly stock: Stock) {}
  validate = (sku: string) => this.stock.has(sku);
  defaultMessage = () => '$value is sold out';
}

class Line {
  @Type(() => Number) @IsInt() count = 1;
  @IsOptional() @Type(() => Line) @ValidateNested() gift?: Line;
}

class Basket {
  @IsString() @Validate(InStock) sku!: string;
  @Type(() => Line) @ValidateNested() lines: Line[] = [];
  @Exclude({ toPlainOnly: true }) @IsString() coupon = 'secret';
}

@nest.Controller()
class Routes {
  @nest.Post('basket') basket(@nest.Body() basket: Basket) {
    return basket;
  }
  @nest.Post('lines') lines(@nest.Body(new ParseArrayPipe({ items: Line })) lines: Line[]) {
    return lines.map((line) => line instanceof Line && line.count);
  }
  @nest.Post('line') line(@nest.Body(ValidationPipe) line: Line) {
    return line;
  }
  @nest.Get('ids') ids(@nest.Query('ids', ParseArrayPipe) ids: string[]) {
    return ids;
  }
  @nest.Get('account') account() {
    return { owner: new Account() };
  }
}

const LINE = { type: 'body', metatype: Line } as const;
const messagesOf = (pending: Promise<unknown>) =>
  pending.then(
    () => [],
    (error) => error.getResponse?.().message ?? Promise.reject(error),
  );

describe('in an application', () => {
  const providers = [
    Stock,
    InStock,
    { provide: APP_PIPE, useValue: new ValidationPipe({ transform: true, whitelist: true }) },
    { provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor },
  ];
  const { send } = serve({ controllers: [Routes], providers }, (app) =>
    validator.useContainer(app, { fallbackOnErrors: true }),
  );
  afterAll(() => validator.useContainer(undefined as never));

  test('a body is transformed, validated with injected services, and serialized', async () => {
    expect(await send('POST /basket', { sku: 'lamp', lines: [{ count: '2', x: 1 }] })).toEqual([
      201,
      { sku: 'lamp', lines: [{ count: 2 }] },
    ]);
    expect(await send('POST /basket', { sku: 'vase', lines: [{ count: 'x' }] })).toEqual(
      refusal('vase is sold out', 'lines.0.count must be an integer number'),
    );
  });

  test('the pipes can be given as classes', async () => {
    expect(await send('POST /line', { count: 2 })).toEqual([201, { count: 2 }]);
    expect(await send('GET /ids?ids=a,b')).toEqual([200, ['a', 'b']]);
  });

  test('the items of an array are validated', async () => {
    expect(await send('POST /lines', [{ count: '2' }])).toEqual([201, [2]]);
    expect(await send('POST /lines', [{ count: 1.5 }])).toEqual(
      refusal('count must be an integer number'),
    );
  });

  test('a model in a response keeps its secrets', async () => {
    expect(await send('GET /account')).toEqual([200, { owner: { id: 1, user_name: 'ops' } }]);
  });
});

test('every step of the installed pipe is known, and a new one leaves the work to Nest', () => {
  expect(STEPS).toEqual({
    areKnown: true,
    closesGapsOfInput: true,
    closesGapsOfResult: process.env.NEST === '12',
    knowsBinary: true,
    refusesNestedBinary: true,
    refusesNonObjects: true,
    removesStandIn: true,
    hidesTarget: true,
    stripsParentValues: true,
  });
  const source = String(Reflect.get(nest.ValidationPipe.prototype, 'transform'));
  expect(stepsIn(`${source} this.newGuard(value)`).areKnown).toBe(false);
  expect(stepsIn('function traced() { return original.apply(this, arguments) }').areKnown).toBe(
    false,
  );
});

test("they are instances of Nest's classes, by the same names", () => {
  for (const made of [
    new ValidationPipe(),
    new ParseArrayPipe(),
    new ClassSerializerInterceptor(new Reflector()),
  ])
    expect(made).toBeInstanceOf(nest[made.constructor.name]);
});

test('a pipe or an interceptor that is made later changes nothing', async () => {
  const [pipe, arrayPipe] = [new ValidationPipe(), new ParseArrayPipe({ items: Line })];
  const interceptor = new ClassSerializerInterceptor(new Reflector());
  const converting = new ValidationPipe({ transform: true });
  const passing = {
    plainToInstance: (_type, value) => Object(value),
    classToPlain: (value) => value,
  };
  const others = { transformerPackage: passing, validatorPackage: { validate: () => [] } } as never;
  const later = [
    new nest.ValidationPipe(others),
    new ValidationPipe(others),
    new nest.ClassSerializerInterceptor(new Reflector(), others),
  ] as const;

  expect(await messagesOf(pipe.transform({ count: '2' }, LINE))).toEqual([]);
  expect(await messagesOf(pipe.transform({ gift: Buffer.from('a') }, LINE))).toHaveLength(1);
  expect(await messagesOf(arrayPipe.transform([{ count: 'x' }], LINE))).toHaveLength(1);
  expect(await converting.transform('id', { ...LINE, metatype: Stock })).toBe('id');
  expect(interceptor.serialize(new Basket(), {})).not.toHaveProperty('coupon');
  expect(await later[1].transform({ count: 'x' }, LINE)).toEqual({ count: 'x' });
});

test('no request scans the decorated classes, or runs either original', async () => {
  const [pipe, arrayPipe] = [new ValidationPipe(), new ParseArrayPipe({ items: Line })];
  await pipe.transform({}, LINE);
  const spies = [
    vi.spyOn(validator.getMetadataStorage(), 'getTargetValidationMetadatas'),
    vi.spyOn(transformer.ClassTransformer.prototype, 'plainToInstance'),
  ];
  await pipe.transform({ gift: { gift: {} } }, LINE);
  await arrayPipe.transform([{ gift: {} }], LINE);
  expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0]);
  vi.restoreAllMocks();
});

describe('a subclass', () => {
  test.each([{ count: '2', gift: {} }, { count: 'x' }, undefined, 'text', [{}]])(
    "sees the calls that it would under Nest's pipe, for %j",
    async (input) => {
      const hooks = [
        'toValidate',
        'toEmptyIfNil',
        'closeArrayGaps',
        'stripProtoKeys',
        'validate',
        'isPrimitive',
      ];
      const [expected, actual] = [[], []] as unknown[][];
      for (const [Base, seen] of [
        [nest.ValidationPipe, expected!],
        [ValidationPipe, actual!],
      ] as const) {
        class Traced extends Base {}
        for (const name of [...hooks, 'flattenValidationErrors']) {
          let isOpen = false;
          Traced.prototype[name] = function (...parameters) {
            // Nest 11's guard calls itself for each value.
            if (isOpen) return Base.prototype[name].apply(this, parameters);
            seen.push([name, JSON.stringify(parameters)]);
            isOpen = true;
            const result = Base.prototype[name].apply(this, parameters);
            isOpen = false;
            return result;
          };
        }
        seen.push(await messagesOf(new Traced().transform(structuredClone(input), LINE)));
      }
      expect(actual).toEqual(expected);
    },
  );

  test('may change the options for each request, and chain on validate', async () => {
    class Strict extends ValidationPipe {
      override transform(value, metadata) {
        this.validatorOptions = { whitelist: true, forbidNonWhitelisted: metadata.type === 'body' };
        return super.transform(value, metadata);
      }
      override validate(object, options) {
        return (super.validate(object, options) as Promise<nest.ValidationError[]>).then((errors) =>
          errors.slice(0, 1),
        );
      }
    }
    const pipe = new Strict();
    expect(await messagesOf(pipe.transform({ x: 1, y: 2 }, LINE))).toEqual([
      'property x should not exist',
    ]);
    expect(await pipe.transform({ x: 1 }, { ...LINE, type: 'query' })).toEqual({ count: 1 });
  });

  test('may load a package of its own', async () => {
    class Refusing extends ValidationPipe {
      override loadValidator() {
        return { validate: () => [{ property: 'a', constraints: { no: 'never' } }] } as never;
      }
    }
    expect(await messagesOf(new Refusing().transform({}, LINE))).toEqual(['never']);
  });
});

test('a constructor that returns another object does not get past the rules', async () => {
  class Wrapped {
    @IsInt() count?: number;
    constructor() {
      return {};
    }
  }
  const pipe = new ValidationPipe({ transform: true });
  const metadata = { type: 'body', metatype: Wrapped } as const;
  expect(await messagesOf(pipe.transform({ count: 'x' }, metadata))).toHaveLength(1);
  expect(Object.keys(await pipe.transform({ count: 1 }, metadata))).toEqual(['count']);
});

test('a huge sparse array is closed, not walked', async () => {
  const gift = Object.assign([], { 4_294_967_294: { count: 2 } });
  expect(await new ValidationPipe().transform({ gift }, LINE)).toEqual({ gift: [{ count: 2 }] });
});

test.each([
  `${'{"gift":'.repeat(20_000)}{}${'}'.repeat(20_000)}`,
  `${'['.repeat(20_000)}${']'.repeat(20_000)}`,
])('a body that is nested too deeply is a 400 (%#)', async (text) => {
  expect(await messagesOf(new ValidationPipe().transform(JSON.parse(text), LINE))).toEqual([
    'the value is nested deeper than the call stack allows',
  ]);
});

test("endless recursion in the server's own code is not blamed on the client", async () => {
  const loop = () => loop() + 1;
  class Faulty {
    @validator.ValidateIf(loop) text?: string;
  }
  const refused = new ValidationPipe().transform({ text: 'a' }, { ...LINE, metatype: Faulty });
  await expect(refused).rejects.toThrow(RangeError);
});

test('an object that cannot become text does not get past the conversion', async () => {
  class Search {
    @Type(() => String) @validator.IsNotEmpty() text?: string;
  }
  const pipe = new ValidationPipe({ transform: true });
  const { text } = await pipe.transform({ text: { toString: 1 } }, { ...LINE, metatype: Search });
  expect(text).toBe('[object Object]');
});

test('a spy on the prototype sees each validation', async () => {
  const spy = vi.spyOn(ValidationPipe.prototype, 'validate' as never);
  await new ValidationPipe().transform({}, LINE);
  expect(spy).toHaveBeenCalledOnce();
  spy.mockRestore();
});
