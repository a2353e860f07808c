// oxlint-disable-next-line import/no-unassigned-import -- it installs Reflect.getMetadata
import 'reflect-metadata';
import { OmitType, PartialType } from '@nestjs/mapped-types';
import * as original from 'class-transformer';
import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import { clone, defineMapping, map, MapField, MappingError, toMap } from 'mapwright';
import * as ours from 'mapwright/class-transformer';
import {
  classToPlainFromExist,
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Transform,
  Type,
} from 'mapwright/class-transformer';
import { Min } from 'mapwright/validators';
import { describe, expect, expectTypeOf, test } from 'vitest';
import { issuesOf } from '../behaviour/support/failures.ts';

type Loose = Record<string, unknown>;

/** A class with the given decorators on its properties. They are experimental ones, whatever compiles this file. */
function classWith(
  properties: Record<string, PropertyDecorator[]>,
  Parent: new () => object = class {},
) {
  class Decorated extends Parent {}
  for (const [property, decorators] of Object.entries(properties))
    for (const decorate of decorators) decorate(Decorated.prototype, property);
  return Decorated as new () => Loose;
}

const Login = classWith({
  name: [Expose({ name: 'user_name' })],
  password: [Exclude({ toPlainOnly: true })],
  at: [Type(() => Date)],
});
const source = { user_name: 'root', password: 'hunter2', at: '2031-05-06T00:00:00.000Z' };
const written = { user_name: 'root', at: new Date(source.at) };

describe('the API', () => {
  test('has every export of the original, and every method of its class', () => {
    const namesOf = (object: object) =>
      Object.getOwnPropertyNames(object)
        .filter((name) => !/^(default|__esModule|module\.exports)$/.test(name))
        .sort();
    expect(namesOf(ours)).toEqual(namesOf(original));
    expect(namesOf(ours.ClassTransformer.prototype)).toEqual(
      namesOf(original.ClassTransformer.prototype),
    );
    expect([ours.Expose, ours.Exclude, ours.Type, ours.Transform]).toEqual([
      original.Expose,
      original.Exclude,
      original.Type,
      original.Transform,
    ]);
  });

  test('the former names, the JSON functions and the class agree with it', () => {
    const json = JSON.stringify(source);
    const outcomes = ([original, ours] as (typeof ours)[]).map((library) => {
      const transformer = new library.ClassTransformer();
      const login = library.plainToClass(Login, source);
      return [
        login,
        library.classToPlain(login),
        library.serialize([login]),
        library.deserialize(Login, json),
        library.deserializeArray(Login, `[${json}]`),
        transformer.plainToInstance(Login, [source]),
        transformer.instanceToPlain(login),
        transformer.instanceToInstance(login),
        transformer.serialize(login),
        transformer.deserialize(Login, json),
        transformer.deserializeArray(Login, `[${json}]`),
        transformer.plainToClassFromExist(new Login(), source),
        transformer.classToPlainFromExist(login, { extra: 1 }),
        transformer.classToClassFromExist(login, new Login()),
      ];
    });
    expect(outcomes[1]).toStrictEqual(outcomes[0]);
  });

  test.each([
    [ours.TransformInstanceToPlain(), () => plainToInstance(Login, source), written],
    [
      ours.TransformPlainToInstance(Login, { excludeExtraneousValues: true }),
      () => source,
      Object.assign(new Login(), { name: 'root' }),
    ],
    [
      ours.TransformInstanceToInstance({ excludePrefixes: ['a', 'n'] }),
      () => plainToInstance(Login, source),
      Object.assign(new Login(), { password: 'hunter2' }),
    ],
  ])('a method decorator converts results and promises (%#)', async (decorate, make, expected) => {
    const descriptor = {
      value(this: { make: () => unknown }, isAsync: boolean) {
        return isAsync ? Promise.resolve(this.make()) : this.make();
      },
    };
    decorate({}, 'method', descriptor);
    expect([
      descriptor.value.call({ make }, false),
      await descriptor.value.call({ make }, true),
    ]).toStrictEqual([expected, expected]);
  });

  test('a promise in a property resolves to its converted value', async () => {
    const Lazy = classWith({ login: [Type(() => Login)] });
    expect(await plainToInstance(Lazy, { login: Promise.resolve(source) }).login).toBeInstanceOf(
      Login,
    );
  });
});

describe('metadata', () => {
  test('classes from @nestjs/mapped-types work untouched', () => {
    const Derived = PartialType(OmitType(Login, ['at'])) as typeof Login;
    expect(plainToInstance(Derived, source)).toStrictEqual(
      original.plainToInstance(Derived, source),
    );
    expect(instanceToPlain(plainToInstance(Derived, source))).toEqual({
      user_name: 'root',
      at: source.at,
    });
  });

  test('is noticed when added after first use, to the class or to its parent', () => {
    const Parent = classWith({ first: [Expose()] });
    const Child = classWith({}, Parent);
    const write = () =>
      instanceToPlain(Object.assign(new Child(), { first: 1, second: 2, third: 3 }));
    expect(write()).toEqual({ first: 1, second: 2, third: 3 });
    Exclude()(Parent.prototype, 'second');
    expect(write()).toEqual({ first: 1, third: 3 });
    Transform(({ value }) => value * 2)(Child.prototype, 'third');
    Expose({ name: 'one' })(Parent.prototype, 'first');
    expect(write()).toEqual({ one: 1, third: 6 });
  });

  test('is noticed when cleared, or written to the tables directly', () => {
    const { _excludeMetadatas: excluded } = defaultMetadataStorage as Record<
      string,
      Map<unknown, unknown>
    >;
    const saved = new Map(excluded);
    const login = plainToInstance(Login, source);
    expect(instanceToPlain(login)).toEqual(written);
    excluded!.clear();
    expect(instanceToPlain(login)).toHaveProperty('password');
    for (const [target, metadata] of saved) excluded!.set(target, metadata);
    expect(instanceToPlain(login)).toEqual(written);
  });
});

describe('where it differs from the original', () => {
  const Cat = classWith({ lives: [Type(() => Number)] });
  const discriminator = { property: 'kind', subTypes: [{ name: 'cat', value: Cat }] };
  const Home = classWith({
    pet: [Type(() => Object, { discriminator })],
    pets: [Type(() => Object, { discriminator })],
  });

  test('nesting that any real data has still works', () => {
    let deep = {};
    for (let level = 0; level < 1000; level++) deep = { deep };
    expect(JSON.stringify(instanceToPlain(deep))).toBe(JSON.stringify(deep));
  });

  test("a discriminator is neither deleted from the caller's input nor written to it", () => {
    const plain = {
      pet: Object.freeze({ kind: 'cat', lives: '9' }),
      pets: [Object.freeze({ kind: 'cat' })],
    };
    const home = plainToInstance(Home, plain);
    expect(home.pet).toStrictEqual(Object.assign(new Cat(), { lives: 9 }));
    expect(instanceToPlain(home)).toEqual({
      pet: { lives: 9, kind: 'cat' },
      pets: [{ kind: 'cat' }],
    });
    expect(home.pet).not.toHaveProperty('kind');
  });

  test('null and unlisted classes under a discriminator pass', () => {
    const home = Object.assign(new Home(), { pet: null, pets: [null, { tame: true }] });
    expect([
      plainToInstance(Home, { ...home }),
      instanceToInstance(home),
      instanceToPlain(home),
    ]).toEqual([home, home, home]);
  });

  test('no prototype is changed', () => {
    const Renamed = classWith({ parent: [Expose({ name: '__proto__' })] });
    const output = instanceToPlain(Object.assign(new Renamed(), { parent: { isAdmin: true } }));
    expect([Object.getPrototypeOf(output), Object.keys(output)]).toEqual([
      Object.prototype,
      ['__proto__'],
    ]);
    expect(Object.entries(classToPlainFromExist({ toString: { polluted: 1 } }, {}))).toEqual([
      ['toString', { polluted: 1 }],
    ]);
    expect(Object.keys(Reflect.get(Object.prototype, 'toString'))).toEqual([]);
  });

  test('odd JSON does not throw', () => {
    const odd = JSON.parse(
      '{"at":{"toString":1,"valueOf":1},"extra":{"constructor":"x","kept":1}}',
    );
    expect(Object.entries(plainToInstance(Login, odd as object)).slice(0, 2)).toEqual([
      ['at', new Date(NaN)],
      ['extra', { kept: 1 }],
    ]);
  });

  test("an untyped value whose constructor needs arguments is kept, and a parent's getter is skipped", () => {
    class Base {
      get label() {
        return 'fixed';
      }
    }
    const url = new URL('https://example.com');
    const mapped = plainToInstance(classWith({}, Base), { url, label: 'forged' });
    expect([mapped.url === url, mapped.label]).toEqual([true, 'fixed']);
  });

  test('FromExist replaces a string with an object, and fills one without a prototype', () => {
    expect(
      plainToClassFromExist(Object.assign(Object.create(null), { value: 'text' }), {
        value: { a: 1 },
      }),
    ).toEqual({ value: { a: 1 } });
  });
});

describe("together with Mapwright's own models", () => {
  class Seat {
    row?: number;
    code?: string;
  }
  defineMapping({
    target: Seat,
    fields: { row: { src: 'row_no', type: Number, rules: [Min(1)] }, code: { groups: ['staff'] } },
  });
  const Booking = classWith({ seats: [Type(() => Seat), Expose({ name: 'seat_list' })] });

  test('a class-transformer class holds a model, in every direction', () => {
    const booking = plainToInstance(
      Booking,
      { seat_list: [{ row_no: '2', code: 'x', extra: 1 }] },
      { groups: ['staff'] },
    );
    expect(booking.seats).toStrictEqual([Object.assign(new Seat(), { row: 2, code: 'x' })]);
    expect(instanceToPlain(booking)).toEqual({ seat_list: [{ row_no: 2 }] });
    expect(instanceToInstance((booking.seats as Seat[])[0])).toStrictEqual(
      (booking.seats as Seat[])[0],
    );
    expect(
      plainToClassFromExist(Object.assign(new Seat(), { row: 1, code: 'x' }), { row_no: 3 }),
    ).toEqual({ row: 3, code: 'x' });
  });

  test("the model's issues have the whole path", () => {
    const read = (seat: unknown) => () => plainToInstance(Booking, [{ seat_list: [{}, seat] }]);
    expect([...issuesOf(read({ row_no: 0 })), ...issuesOf(read('text'))]).toEqual([
      'min at 0.seat_list.1.row_no',
      'invalid_type at 0.seat_list.1',
    ]);
    expect(read('text')).toThrow(MappingError);
  });

  test('a model holds a class-transformer class, and what that excludes never leaks', () => {
    const Session = defineMapping({ fields: { logins: [Login], anything: {} } });
    const session = map({ logins: [source] }, Session);
    const [login] = session.logins!;
    expect(login).toStrictEqual(plainToInstance(Login, source));
    expect(toMap({ logins: [login, { ...login }], anything: { login } }, { as: Session })).toEqual({
      logins: [written, written],
      anything: { login: written },
    });
    expect([toMap(login), toMap([login]), clone(session).logins![0]]).toEqual([
      written,
      [written],
      login,
    ]);
    expect(issuesOf(() => map({ logins: [5] }, Session))).toEqual(['invalid_type at logins.0']);
  });
});

test('takes the type arguments that the original takes', () => {
  const login = plainToInstance<Loose, object>(Login, source);
  expect(instanceToPlain<Loose>(login)).toEqual(written);
  expectTypeOf(ours.serialize).toEqualTypeOf(original.serialize);
  expectTypeOf(plainToClassFromExist).toEqualTypeOf(original.plainToClassFromExist);
  expectTypeOf<ours.ClassTransformer>().toEqualTypeOf<original.ClassTransformer>();
});

describe('under a discriminator, as in the original', () => {
  class Card {
    readonly #digits = '4242';
    label = '';
    lastDigits(): string {
      return this.#digits;
    }
  }
  Transform(({ obj }) => (obj as Card).lastDigits(), { toPlainOnly: true })(
    Card.prototype,
    'label',
  );
  const discriminator = { property: 'kind', subTypes: [{ name: 'card', value: Card }] };
  const Wallet = classWith({ means: [Type(() => Object, { discriminator })] });

  test('a transform can call a method that reads a private member', () => {
    for (const library of [original, ours]) {
      const wallet = Object.assign(new Wallet(), { means: new Card() });
      expect(library.instanceToPlain(wallet)).toEqual({ means: { label: '4242', kind: 'card' } });
    }
  });

  test('an object without a prototype shows its tag only in an array', () => {
    const bare = (): unknown => Object.assign(Object.create(null), { kind: 'card' });
    for (const library of [original, ours]) {
      const read = (means: unknown): unknown => library.plainToInstance(Wallet, { means }).means;
      expect(read(bare())).toStrictEqual({ kind: 'card' });
      expect(read([bare()])).toStrictEqual([new Card()]);
    }
  });
});

test('a model in a Map, or under a type without decorators, is still written as a model', () => {
  const Member = classWith({
    name: [MapField({ src: 'n' }) as PropertyDecorator],
    pin: [MapField({ only: 'in' }) as PropertyDecorator],
  });
  const member = map({ n: 'root', pin: 1234 }, Member);
  const Club = classWith({ chair: [Type(() => Object)] });
  const club = Object.assign(new Club(), { chair: member, byRole: new Map([['host', member]]) });
  expect(instanceToPlain(club)).toEqual({ chair: { n: 'root' }, byRole: { host: { n: 'root' } } });
});
