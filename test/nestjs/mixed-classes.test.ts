import { setTimeout } from 'node:timers/promises';
import {
  type ArgumentMetadata,
  BadRequestException,
  ForbiddenException,
  type PipeTransform,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiProperty, OmitType } from '@nestjs/swagger';
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import {
  Equals,
  IsEmail,
  IsInt,
  IsOptional,
  IsString,
  MinLength,
  Validate,
  ValidateIf,
  ValidateNested,
  type ValidationArguments,
  ValidatorConstraint,
} from 'class-validator';
import {
  check,
  map,
  MapField,
  Model,
  partialOf,
  patchAsync,
  toMap,
  validateAsync,
} from 'mapwright';
import { validate } from 'mapwright/class-validator';
import {
  ClassSerializerInterceptor,
  MapPipe,
  ParseArrayPipe,
  ValidationPipe,
} from 'mapwright/nestjs';
import { Min } from 'mapwright/validators';
import { beforeAll, describe, expect, test } from 'vitest';

const IN = { toClassOnly: true };
const mapPipe = new MapPipe();
type Class = ArgumentMetadata['metatype'];

/** What the handler would get, or the messages of the 400. */
async function through(pipe: PipeTransform, metatype: Class, value: unknown) {
  try {
    return await pipe.transform(value, { type: 'body', metatype });
  } catch (error) {
    if (!(error instanceof BadRequestException)) throw error;
    return (error.getResponse() as { message: string[] }).message;
  }
}
const body = (metatype: Class, value: unknown) => through(mapPipe, metatype, value);

beforeAll(() => body(String, 'text'));

@ValidatorConstraint({ name: 'sameAs' })
class SameAs {
  validate(value: string, { object, constraints }: ValidationArguments) {
    return (object as Record<string, string>)[constraints[0]]!.normalize() === value;
  }
  defaultMessage = () => 'The two differ';
}

class Line {
  @MapField({ src: 'qty', type: Number, required: true }) @Min(1) count!: number;
}

describe('a leftover rule', () => {
  class SignUp {
    @MapField(String) @Validate(SameAs, ['password']) again!: string;
    @MapField({ src: 'pass', type: String }) @MinLength(3) password!: string;
    @MapField({ type: String, required: false }) @IsEmail() email?: string;
    @MapField({ type: Number, only: 'out' }) @IsInt() id!: number;
    @ValidateIf(({ email }) => email) @IsString() greeting?: string;
  }
  const valid = { again: 'abc', pass: 'abc' };

  test('sees the whole object, and has its code and the key of the source', async () => {
    expect(await body(SignUp, valid)).toEqual({ again: 'abc', password: 'abc' });
    const refused = mapPipe.transform(
      { again: 'b', pass: 'a' },
      { type: 'body', metatype: SignUp },
    );
    await expect(refused).rejects.toMatchObject({
      response: {
        issues: [
          { code: 'sameAs', path: ['again'], message: 'The two differ' },
          { code: 'minLength', path: ['pass'], message: expect.stringMatching(/^must be longer/) },
        ],
      },
    });
    expect(await body(SignUp, { ...valid, email: 'ops@example.com' })).toEqual([
      'greeting: must be a string',
    ]);
  });

  test('refuses an absent value, unless the field says that it is not required', async () => {
    class Contact {
      @MapField(String) @IsEmail() email!: string;
    }
    expect(await body(Contact, {})).toEqual(['email: must be an email']);
    expect(await body(SignUp, { ...valid, email: null })).toMatchObject({ email: null });
    expect(await body(partialOf(Contact), {})).toEqual({});
    expect(await body(partialOf(Contact), { email: 'x' })).toEqual(['email: must be an email']);
  });

  test('that trips over another bad field leaves the answer a 400', async () => {
    expect(await body(SignUp, { again: 'a', pass: {} })).toEqual([
      'pass: expected string, got object',
    ]);
  });

  test('runs in a patch only for what was sent', async () => {
    const stored = Object.assign(new SignUp(), { email: 'old' });
    await expect(patchAsync(stored, { pass: 'a' })).rejects.toMatchObject({
      issues: [{ code: 'minLength', path: ['pass'] }],
    });
    expect(await patchAsync(stored, { pass: 'abc' })).toEqual({ email: 'old', password: 'abc' });
  });

  test('runs in validate, and in a map that cannot wait', async () => {
    const stored = Object.assign(new SignUp(), { again: 'a', password: 'a', id: 1 });
    expect(await validateAsync(stored)).toMatchObject([{ code: 'minLength', path: ['password'] }]);
    expect(() => map({ again: 'a', pass: 'a' }, SignUp)).toThrow('pass: must be longer');
  });

  test('is still listed by check', () => {
    expect(new Set(check(SignUp).map(({ code }) => code))).toContain('foreign_decorator');
  });

  test('is awaited, and what it throws is not taken for bad input', async () => {
    @ValidatorConstraint({ name: 'isFree', async: true })
    class IsFree {
      async validate(name: string) {
        await setTimeout(1);
        if (name === 'down') throw new Error('no database');
        if (name === 'root') throw new ForbiddenException();
        return name !== 'taken';
      }
      defaultMessage = () => '$property is taken';
    }
    class Old {
      @Validate(IsFree) name!: string;
    }
    class Heir extends Old {
      @MapField(Number) size?: number;
    }
    class Holder {
      @MapField(Old) old!: Old;
    }
    for (const [type, around, key] of [
      [Heir, (name: string) => ({ name }), 'name'],
      [Holder, (name: string) => ({ old: { name } }), 'old.name'],
    ] as const) {
      expect(await body(type, around('taken'))).toEqual([`${key}: is taken`]);
      await expect(body(type, around('down'))).rejects.toThrow('no database');
      await expect(body(type, around('root'))).rejects.toThrow(ForbiddenException);
    }
  });

  test('on a getter runs once the fields are valid, and the getter is not written', async () => {
    class Span {
      @MapField(Number) from!: number;
      @IsInt() to!: number;
      @Equals(true) get isInOrder() {
        return this.from <= this.to;
      }
    }
    expect(await body(Span, { from: 2, to: 1 })).toEqual(['isInOrder: must be equal to true']);
    expect(toMap(await body(Span, { from: 1, to: 2, isInOrder: false }))).toEqual({
      from: 1,
      to: 2,
    });
  });

  test("is not switched off by the caller's groups", async () => {
    expect(
      await through(new MapPipe({ groups: ['admin'] }), SignUp, { again: 'a', pass: 'a' }),
    ).toEqual([expect.stringContaining('pass: must be longer')]);
  });
});

describe("class-transformer's decorators on a model", () => {
  test('fill in what the field leaves open, and no more', async () => {
    class Search {
      @Min(1) @Type(() => Number) page!: number;
      @MapField(String) @Transform(({ value }) => value.trim()) text!: string;
      @MapField({ src: 'new', type: Number, transformer: (n) => n * 2, reverser: (n) => n / 2 })
      @Expose({ name: 'old' })
      @Transform(({ value }) => value * 2)
      doubled!: number;
      @Expose() @Transform(({ value }) => value ?? 'name') @IsString() sort!: string;
      @MapField(Date) @Transform(({ value }) => value.getTime(), { toPlainOnly: true }) at!: Date;
    }
    const search = await body(Search, { page: '2', text: ' a ', new: 2, old: 9, at: '2026-01-01' });
    const at = new Date('2026-01-01');
    expect(search).toEqual({ page: 2, text: 'a', doubled: 4, sort: 'name', at });
    expect(toMap(search)).toEqual({ page: 2, text: 'a', new: 2, sort: 'name', at: at.getTime() });
  });

  test('a transform without a Type gets the value as it was sent, and runs once', async () => {
    class Filter {
      @MapField(Boolean) @Transform(({ value }) => value === 'true', IN) isOpen!: boolean;
      @MapField([Number]) @Transform(({ value }) => value.split(','), IN) ids!: number[];
      @MapField(Number) @Type(() => Number) @Transform(({ value }) => value + 1, IN) page!: number;
    }
    class Narrower extends Filter {}
    const expected = { isOpen: true, ids: [1, 2], page: 2 };
    const filter = await body(Filter, { isOpen: 'true', ids: '1,2', page: '1' });
    expect([filter, toMap(filter), map(filter, Narrower)]).toEqual([expected, expected, expected]);
  });

  test('do not open a property that whitelist kept closed', async () => {
    class Entity extends Line {
      @Expose() isAdmin?: boolean;
      @Type(() => Number) ownerId?: number;
    }
    const sent = { qty: 1, isAdmin: true, ownerId: '2' };
    const under = (options: object) => through(new ValidationPipe(options), Entity, sent);
    expect(await under({})).toEqual({ count: 1, isAdmin: true, ownerId: 2 });
    expect(await under({ whitelist: true })).toEqual({ count: 1 });
    expect(await under({ whitelist: true, forbidNonWhitelisted: true })).toEqual([
      'ownerId is not a known key',
      'isAdmin is not a known key',
    ]);
    expect(await body(Entity, sent)).toEqual({ count: 1 });
    expect(await patchAsync(Object.assign(new Entity(), { isAdmin: false }), sent)).toEqual({
      count: 1,
      isAdmin: false,
    });
  });

  test('an old class with nothing but ApiProperty keeps its fields in responses', async () => {
    class Stored {
      @ApiProperty() id = 1;
    }
    class Post extends Stored {
      @MapField(String) title = 'a';
      @ApiProperty() draft = 'hidden';
    }
    expect(toMap(await body(Post, { id: 2 }))).toEqual({ id: 1, title: 'a' });
    expect(toMap(new (OmitType(Post, ['title']))())).toEqual({ id: 1 });
  });

  test('leave an old property its key under a naming', async () => {
    class Old {
      @IsString() lastName!: string;
    }
    @Model({ naming: 'snake_case' })
    class Heir extends Old {
      @MapField(String) firstName!: string;
    }
    for (const last of [{ lastName: 'b' }, { last_name: 'b' }]) {
      const heir = await body(Heir, { first_name: 'a', ...last });
      expect(toMap(heir)).toEqual({ first_name: 'a', lastName: 'b' });
    }
  });

  class Member {
    @MapField(String) name = 'ops';
    @MapField(String) email = 'ops@example.com';
    @MapField({ type: String, only: 'in' }) @Exclude() password = 'hidden';
    @MapField(Boolean) @Exclude() isAdmin = false;
    @Exclude() hash = 'hidden';
    @Expose({ groups: ['staff'] }) note: string | null = null;
    @Expose({ since: 2 }) tier = 1;
    @Expose() get initial() {
      return this.name[0];
    }
    @Expose({ name: 'shout' }) loudly() {
      return this.name.toUpperCase();
    }
  }
  const shown = { name: 'ops', email: 'ops@example.com', initial: 'o', shout: 'OPS' };

  test('withhold what they did, in both directions', async () => {
    expect(toMap(new Member(), { version: 1 })).toEqual(shown);
    expect(toMap(new Member(), { groups: ['staff'] })).toEqual({ ...shown, note: null, tier: 1 });
    const forged = {
      password: 'new',
      isAdmin: true,
      hash: 'x',
      note: 'x',
      initial: 'x',
      shout: 'x',
    };
    const pipe = new MapPipe({ unknownKeys: 'keep' });
    expect({ ...(await through(pipe, Member, forged)) }).toEqual({
      ...new Member(),
      password: 'new',
    });
  });

  test("an old subclass hides the model's fields", () => {
    class Quiet extends Member {
      @Exclude() override email = 'ops@example.com';
    }
    @Exclude()
    class Card extends Member {
      @Expose() override name = 'ops';
      @MapField(Number) rank = 1;
    }
    expect(toMap(new Quiet())).not.toHaveProperty('email');
    expect(toMap(new Card())).toEqual({
      name: 'ops',
      rank: 1,
      tier: 1,
      initial: 'o',
      shout: 'OPS',
    });
  });

  test('a mapped type shows what its base does under a class-wide Exclude', () => {
    @Exclude()
    class Row {
      @Expose() id = 1;
      @IsString() hash = 'hidden';
      @MapField(String) title = 'a';
    }
    const Reduced = OmitType(Row, ['id']);
    class Heir extends Reduced {}
    expect([toMap(new Reduced()), toMap(new Heir())]).toEqual([{ title: 'a' }, { title: 'a' }]);
  });

  test("the serializer's options reach the old properties, and its type may be a model", () => {
    class Row extends Line {
      @IsString() internal = 'hidden';
      @Expose() label = 'a';
    }
    const serializer = new ClassSerializerInterceptor(new Reflector());
    const row = Object.assign(new Row(), { count: 1 });
    expect(serializer.serialize(row, { excludeExtraneousValues: true })).toEqual({
      qty: 1,
      label: 'a',
    });
    expect(serializer.serialize([{ count: 1, other: 1 }], { type: Line })).toEqual([{ qty: 1 }]);
  });
});

describe('an old class in a model', () => {
  class Address {
    @Expose({ name: 'zip_code' }) @IsString() zip!: string;
    @IsOptional() @IsInt() floor?: number;
    @Type(() => Date) since?: Date;
  }
  class Customer {
    @MapField([Address]) addresses!: Address[];
  }
  const sent = (more: object) => ({ addresses: [{ zip_code: '1', ...more }] });

  test('has issues under the keys of the source', async () => {
    expect(await body(Customer, sent({ zip_code: 1 }))).toEqual([
      'addresses[0].zip_code: must be a string',
    ]);
  });

  test('treats unknown keys as the call does, or as the fallback says', async () => {
    const kept = async (pipe: MapPipe) =>
      (await through(pipe, Customer, sent({ since: 0, other: 1 }))).addresses?.[0];
    const address = { zip: '1', since: new Date(0) };
    expect(await kept(mapPipe)).toEqual(address);
    expect(await kept(new MapPipe({ unknownKeys: 'keep' }))).toEqual({ ...address, other: 1 });
    expect(await kept(new MapPipe({ fallback: new ValidationPipe() }))).toEqual({
      ...address,
      other: 1,
    });
    expect(
      await through(new MapPipe({ unknownKeys: 'reject' }), Customer, sent({ other: 1 })),
    ).toEqual(['addresses[0].other: property other should not exist']);
  });

  test('writes only what it declares of an object that is no instance', () => {
    const row = { zip: '1', floor: 2, password: 'hidden' };
    expect(toMap({ addresses: [row] }, { as: Customer })).toEqual({
      addresses: [{ zip_code: '1', floor: 2 }],
    });
  });

  test("gets the fallback's implicit conversion", async () => {
    const fallback = new ValidationPipe({ transformOptions: { enableImplicitConversion: true } });
    const customer = await through(new MapPipe({ fallback }), Customer, sent({ floor: '2' }));
    expect(customer.addresses[0].floor).toBe(2);
  });
});

describe('a model in an old class', () => {
  let transforms = 0;
  class Basket {
    @Type(() => Line)
    @Transform(({ value }) => (transforms++, value.filter((line: Line) => line.count < 9)))
    @ValidateNested()
    lines!: Line[];
    @Type(() => Line) spare?: Set<Line>;
    @Type(() => Line) @IsOptional() byName?: Map<string, Line>;
  }
  const pipe = new ValidationPipe({ transform: true });

  test('is mapped before a transform sees it, which runs once', async () => {
    transforms = 0;
    const sent = {
      lines: [{ qty: '1' }, { qty: 9 }],
      spare: [{ qty: 2 }],
      byName: { a: { qty: 3 } },
    };
    const line = (count: number) => Object.assign(new Line(), { count });
    expect({ ...(await through(pipe, Basket, sent)) }).toStrictEqual({
      lines: [line(1)],
      spare: new Set([line(2)]),
      byName: new Map([['a', line(3)]]),
    });
    expect(transforms).toBe(1);
  });

  test('reports every one that fails, with or without ValidateNested', async () => {
    expect(
      await through(pipe, Basket, { lines: [{ qty: 0 }, { qty: 1 }, 5], spare: [{}] }),
    ).toEqual([
      'lines.0.qty must be at least 1',
      'lines.2 expected object, got number',
      'spare.0.qty is required',
    ]);
  });

  test('is checked if a transform has made it, and by a later validate', async () => {
    class Forged {
      @Transform(({ value }) => Object.assign(new Line(), value)) @ValidateNested() line!: Line;
    }
    expect(await through(pipe, Forged, { line: { count: 0 } })).toEqual([
      'line.count must be at least 1',
    ]);
    const basket: Basket = await through(pipe, Basket, { lines: [{ qty: 1 }] });
    expect(await validate(basket, { whitelist: true })).toEqual([]);
    basket.lines[0]!.count = 0;
    expect(String(await validate(basket))).toContain('lines[0].count has failed');
  });

  test('a bottomless body through both kinds is a 400', async () => {
    class Folder {
      @MapField(() => Entry) entry?: unknown;
    }
    class Entry {
      @Type(() => Folder) @IsOptional() @ValidateNested() folder?: Folder;
    }
    const circle: Record<string, unknown> = {};
    circle.entry = { folder: circle };
    for (const each of [mapPipe, pipe])
      expect(await through(each, Folder, circle)).toEqual([expect.stringContaining('nested')]);
  });
});

describe('a model under ValidationPipe', () => {
  class Draft extends Line {
    @IsString({ groups: ['publish'], context: { help: 1 } }) title?: string;
    @MapField({ type: Number, rules: [Min(5, { groups: ['publish'] })] }) size?: number;
  }

  test('gives its issues to the exceptionFactory as errors', async () => {
    const pipe = new ValidationPipe({ exceptionFactory: (errors) => errors });
    await expect(pipe.transform({ qty: 0 }, { type: 'body', metatype: Draft })).rejects.toEqual([
      { property: 'qty', children: [], constraints: { min: 'qty must be at least 1' } },
      {
        property: 'title',
        children: [],
        constraints: { isString: 'title must be a string' },
        contexts: { isString: { help: 1 } },
      },
    ]);
  });

  test('obeys groups, also after another pipe, and forbidNonWhitelisted', async () => {
    const sent = { qty: 1, size: 1 };
    const expected = ['size must be at least 5', 'title must be a string'];
    const [draft, publish] = [
      new ValidationPipe({ strictGroups: true }),
      new ValidationPipe({ groups: ['publish'] }),
    ];
    expect(await through(publish, Draft, sent)).toEqual(expected);
    expect(await through(publish, Draft, await through(draft, Draft, sent))).toEqual(expected);
    const closed = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });
    expect(await through(closed, Line, { qty: 1, other: 1 })).toEqual(['other is not a known key']);
  });

  test('takes a missing body for an empty one, and is an item of ParseArrayPipe', async () => {
    expect(await through(new ValidationPipe(), Line, undefined)).toEqual(['qty is required']);
    const pipe = new ParseArrayPipe({ items: Line });
    expect(await through(pipe, Array, [{ qty: '2' }])).toStrictEqual([map({ qty: 2 }, Line)]);
    expect(await through(pipe, Array, [{ qty: 0 }])).toEqual(['qty must be at least 1']);
  });
});
