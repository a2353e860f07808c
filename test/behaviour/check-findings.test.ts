import { Expose, Transform } from 'class-transformer';
import { IsEmail } from 'class-validator';
import {
  check,
  defineMapping,
  MapField,
  mapOf,
  Model,
  oneOf,
  setOf,
  type TypeLike,
} from 'mapwright';
import { Expose as DropInExpose } from 'mapwright/class-transformer';
import { describe, expect, test } from 'vitest';

/** Each finding as its code and the place that its message begins with. */
const found = (...parameters: Parameters<typeof check>) =>
  check(...parameters).map(({ code, message }) => `${code} ${message.split(':')[0]}`);

describe('foreign_decorator', () => {
  // These are legacy decorators, so they are applied by hand to run in every mode.
  function signupWith(decorator: (prototype: object, property: string) => void) {
    class Signup {
      @MapField(String) email?: string;
    }
    decorator(Signup.prototype, 'email');
    return Signup;
  }

  test.each([
    ['class-validator', IsEmail()],
    ['class-transformer', Expose({ name: 'mail' })],
    ['class-transformer', Transform(({ value }) => value)],
  ])('names the field and %s', (library, decorator) => {
    expect(check(signupWith(decorator))).toEqual([
      {
        code: 'foreign_decorator',
        message: expect.stringContaining(`Signup.email: has a decorator of ${library},`),
      },
    ]);
  });

  test('sees the drop-in', () => {
    expect(check(signupWith(DropInExpose())).map(({ code }) => code)).toEqual([
      'foreign_decorator',
    ]);
  });

  test('looks at the class that a mapping extends', () => {
    const Invite = defineMapping({ extends: signupWith(IsEmail()) });
    expect(check(Invite).map(({ code }) => code)).toEqual(['foreign_decorator']);
  });

  test('looks at parents and nested models', () => {
    class Trial extends signupWith(IsEmail()) {}
    expect(found(defineMapping({ fields: { trials: [Trial] } }))).toEqual([
      'foreign_decorator Trial.email',
    ]);
  });
});

describe('source_for_src', () => {
  test('is a source that looks like a key', () => {
    class Guest {
      @MapField({ type: String, source: 'last_name' }) surname?: string;
    }
    expect(found(Guest)).toEqual(['source_for_src Guest.surname']);
    expect(check(Guest)[0]!.message).toContain('write src: "last_name"');
  });

  test('is not a named source in proper use', () => {
    class Guest {
      @MapField({ type: String, source: 'desk', src: 'Name' }) surname?: string;
      @MapField({ type: Number, source: 'desk' }) room?: number;
    }
    expect(found(Guest)).toEqual([]);
  });
});

describe('stale_reverser', () => {
  class Trip {
    @MapField({ type: Number, transformer: (m) => m / 1000, reverser: (km) => km * 1000 })
    length?: number;
  }
  const transformer = (metres: number) => metres / 1609;

  test('is an inherited reverser under a new transformer', () => {
    class InMiles extends Trip {
      @MapField({ transformer }) override length?: number = undefined;
    }
    const Mapped = defineMapping({
      name: 'Mapped',
      extends: Trip,
      fields: { length: { transformer } },
    });
    expect(found(InMiles)).toEqual(['stale_reverser InMiles.length']);
    expect(found(Mapped)).toEqual(['stale_reverser Mapped.length']);
  });

  test.each([
    { transformer, reverser: (miles: number) => miles * 1609 },
    { transformer, only: 'in' as const },
    { required: true },
  ])('is not found with %o', (length) => {
    expect(found(defineMapping({ extends: Trip, fields: { length } }))).toEqual([]);
  });
});

describe('misfit_default', () => {
  class Paging {
    @MapField(Number) size = 20;
  }
  const withDefault = (type: TypeLike, value: unknown) =>
    found(defineMapping({ name: 'Query', fields: { value: { type, default: value } as never } }));

  test.each<[TypeLike, unknown]>([
    [Number, '10'],
    [Boolean, 'false'],
    [Date, '2031-05-06'],
    [Date, Date.now],
    [[String], 'all'],
    [[Number], ['1']],
    [setOf(String), []],
    [mapOf(String, Number), {}],
    [Paging, {}],
  ])('is found for %o with %o', (type, value) => {
    expect(withDefault(type, value)).toEqual(['misfit_default Query.value']);
  });

  test.each<[TypeLike, unknown]>([
    [Number, 0],
    [Number, null],
    [Date, () => new Date()],
    [Number, async () => 1],
    [setOf(String), () => new Set()],
    [Paging, () => new Paging()],
  ])('is not found for %o with %o', (type, value) => {
    expect(withDefault(type, value)).toEqual([]);
  });
});

describe('missing_naming', () => {
  class Address {
    @MapField(String) postCode?: string;
  }
  const around = (type: TypeLike) =>
    found(defineMapping({ naming: 'snake_case', fields: { home: { type } } }));

  test.each<[TypeLike]>([
    [Address],
    [[Address]],
    [mapOf(String, Address)],
    [oneOf('is', { a: Address })],
  ])("is a nested model that would miss its parent's spelling, case %#", (type) =>
    expect(around(type)).toEqual(['missing_naming Address.postCode']),
  );

  test('is not one with a naming, a src or only single words', () => {
    @Model({ naming: 'camelCase' })
    class Named extends Address {}
    const Spelled = defineMapping({
      fields: { postCode: { type: String, src: 'zip' }, town: String },
    });
    expect([around(Named), around(Spelled)]).toEqual([[], []]);
  });
});

describe('no_fields', () => {
  test('is a model that reads nothing', () => {
    @Model({ naming: 'snake_case' })
    class Forgotten {
      title = '';
    }
    expect(found(Forgotten)).toEqual(['no_fields Forgotten']);
    expect(found([defineMapping({ name: 'Empty', fields: {} })])).toEqual(['no_fields Empty']);
  });

  test('is not one that takes other keys, converts, or is only a tag', () => {
    expect(found(defineMapping({ convertKeys: 'camelCase' }))).toEqual([]);
    expect(found(defineMapping({ fields: {}, unknownKeys: 'keep' }))).toEqual([]);
    expect(
      found(defineMapping({ convert: (source) => source, reverser: (result) => result })),
    ).toEqual([]);
    expect(found(oneOf('is', { ping: defineMapping({ fields: {} }) }))).toEqual([]);
  });
});
