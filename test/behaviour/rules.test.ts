import {
  configure,
  defineMapping,
  DefinitionError,
  issuesByField,
  map,
  mapAsync,
  MapField,
  mapOf,
  Model,
  recordOf,
  type Rule,
  setOf,
  tryMap,
  validate,
  validateAsync,
} from 'mapwright';
import * as rules from 'mapwright/validators';
import {
  defineRule,
  IsEmail,
  IsInt,
  IsNotEmpty,
  Length,
  Matches,
  MaxLength,
  Min,
  MinLength,
  Validate,
} from 'mapwright/validators';
import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { asyncIssuesOf, brief, issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

const day = (number: number) => new Date(Date.UTC(2031, 4, number));
const V4 = '0b9f6a52-6c1d-4e0a-9d57-3f2a8c41be77';

/** A rule, its code, values that pass, values that fail, and a value of the wrong kind. */
const TABLE: [Rule, string, unknown[], unknown[], unknown?][] = [
  [rules.Min(1), 'min', [1, 2n], [0.9, 0n], '5'],
  [rules.Max(2n ** 60n), 'max', [5, 2n ** 60n], [2n ** 60n + 1n], NaN],
  [rules.IsInt(), 'is_int', [-3, 3n], [0.5], '3'],
  [rules.IsPositive(), 'is_positive', [0.1], [0, -1], true],
  [rules.IsNegative(), 'is_negative', [-0.1], [0, -0], []],
  [rules.IsDivisibleBy(0.01), 'is_divisible_by', [0.07, 19.99, -3, 1e21, 5n], [0.071, 1e-7], '1'],
  [rules.IsDivisibleBy(3), 'is_divisible_by', [0, -9, 3n ** 40n], [10, 1.5, 3n ** 40n + 1n]],
  [rules.Length(2, 3), 'length', ['ab', 'abc', '😀😀😀'], ['a', '😀', 'abcd'], 12],
  [rules.Length(2), 'length', ['a'.repeat(99)], ['']],
  [rules.MinLength(2), 'min_length', ['ab'], ['😀'], ['a', 'b']],
  [rules.MaxLength(1), 'max_length', ['', '😀'], ['ab'], 1],
  [rules.Matches(/^a/g), 'matches', ['ab', 'ab', 'ab'], ['ba'], 1],
  [rules.Matches('^a', 'i'), 'matches', ['A'], ['b']],
  [rules.IsIn(['a', 1, day(1)]), 'is_in', ['a', 1, day(1)], ['1', day(2), {}]],
  [rules.IsNotIn(['root']), 'is_not_in', ['user', 1], ['root']],
  [rules.Equals(true), 'equals', [true], [false, 'true']],
  [
    rules.IsEmail(),
    'is_email',
    ['ops@example.com'],
    ['ops@', 'ops@localhost', '\ud800@example.com'],
    1,
  ],
  [rules.IsEmail({ require_tld: false }), 'is_email', ['ops@localhost'], ['ops']],
  [
    rules.IsUrl(),
    'is_url',
    ['https://example.com/a', 'example.com'],
    ['javascript:alert(1)', 'a b'],
    1,
  ],
  [rules.IsUUID(), 'is_uuid', [V4], [V4.slice(1)], 1],
  [rules.IsUUID(7), 'is_uuid', [V4.replace('-4e', '-7e')], [V4]],
  [rules.IsIP(), 'is_ip', ['192.0.2.1', '2001:db8::1'], ['192.0.2.256'], 1],
  [rules.IsIP(4), 'is_ip', ['192.0.2.1'], ['2001:db8::1']],
  [rules.IsIBAN(), 'is_iban', ['DE36000000000000000000'], ['DE37000000000000000000'], 1],
  [rules.IsCreditCard(), 'is_credit_card', ['4000000000000002'], ['4000000000000003'], 1],
  [rules.MinDate(day(2)), 'min_date', [day(2)], [day(1)], '2031-05-03'],
  [rules.MaxDate(() => day(2)), 'max_date', [day(2)], [day(3)], new Date(NaN)],
  [rules.ArrayMinSize(1), 'array_min_size', [[0], new Set([0])], [[]], 'text'],
  [rules.ArrayMaxSize(1), 'array_max_size', [[], [0]], [[0, 1]], {}],
  [
    rules.ArrayUnique(),
    'array_unique',
    [
      [1, '1'],
      [{ a: 1 }, { a: '1' }],
    ],
    [
      [1, 1],
      [day(1), day(1)],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
    'aa',
  ],
  [
    rules.ArrayUnique((item) => item.id),
    'array_unique',
    [[{ id: 1 }, { id: 2 }]],
    [[{ id: 1, a: 1 }, { id: 1 }]],
  ],
];

describe.each(TABLE)('rule %#', (rule, code, good, bad, wrongKind) => {
  const codesFor = (value: unknown) => {
    const result = tryMap({ value }, defineMapping({ fields: { value: { rules: [rule] } } }));
    return result.ok ? '' : result.issues.map((issue) => issue.code).join();
  };

  test(`${code} passes, fails, and skips absent and null`, () => {
    expect(rule.code).toBe(code);
    const wrong = wrongKind === undefined ? [] : [wrongKind];
    expect([...good, undefined, null, ...bad, ...wrong].map(codesFor)).toEqual([
      ...good.map(() => ''),
      '',
      '',
      ...bad.map(() => code),
      ...wrong.map(() => 'invalid_type'),
    ]);
  });

  test(`the issues of ${code} survive JSON, and have no placeholder left`, () => {
    const { issues } = mappingErrorOf(() =>
      map({ value: bad[0] }, defineMapping({ fields: { value: { rules: [rule] } } })),
    );
    expect(JSON.parse(JSON.stringify(issues))[0].message).toMatch(/^(must|is) [^{}]+$/);
  });
});

describe('declaring rules', () => {
  const Short = MaxLength(3);
  class Signup {
    @MinLength(2) @Matches(/^[a-z]*$/) @Short nick?: string;
    @MapField({ src: 'age_years', type: Number, rules: [Min(18)] }) @IsInt() age?: number;
    @Short code?: string;
  }

  test('a rule alone declares a field, and all rules report, top down', () => {
    expect(map({ nick: 'ab', code: 'abc' }, Signup)).toEqual({ nick: 'ab', code: 'abc' });
    expect(issuesOf(() => map({ nick: '1', age_years: '1.5', code: 'abcd' }, Signup))).toEqual([
      'min_length at nick',
      'matches at nick',
      'min at age_years',
      'is_int at age_years',
      'max_length at code',
    ]);
  });

  test('a value of the wrong kind is reported once', () => {
    expect(issuesOf(() => map({ nick: 5, age_years: 'x' }, Signup))).toEqual([
      'invalid_type at nick',
      'invalid_type at age_years',
    ]);
  });

  test('rules see the transformed value', () => {
    const Price = defineMapping({
      fields: { total: { type: Number, transformer: (cents) => cents / 100, rules: [Min(1)] } },
    });
    expect(issuesOf(() => map({ total: 50 }, Price))).toEqual(['min at total']);
  });

  test('a rule does not open a field of a named source to the default one', () => {
    class Imported {
      @MapField({ source: 'legacy', src: 'lvl' }) @Min(1) level?: number;
    }
    expect(map({ level: 9 }, Imported).level).toBeUndefined();
    expect(issuesOf(() => map({ lvl: 0 }, Imported, { source: 'legacy' }))).toEqual(['min at lvl']);
  });

  test.each([
    () => Min('1' as never),
    () => Length(3, 2),
    () => MinLength(-1),
    () => rules.IsDivisibleBy(0),
    () => rules.IsUUID(9 as never),
    () => rules.MinDate(new Date(NaN)),
    () => Min(1, { group: ['a'] } as never),
    () => Validate({} as never),
    () => defineRule({ code: 'a' } as never),
  ])('a wrong argument is refused at once (%#)', (create) => {
    expect(create).toThrow(DefinitionError);
  });
});

test('IsNotEmpty sees absent and null values, and the initialiser', () => {
  class Title {
    @IsNotEmpty() text?: string;
    @IsNotEmpty() preset = 'untitled';
  }
  expect([undefined, null, ''].flatMap((text) => issuesOf(() => map({ text }, Title)))).toEqual(
    Array(3).fill('is_not_empty at text'),
  );
  expect(map({ text: ' ' }, Title)).toEqual({ text: ' ', preset: 'untitled' });
});

test('each checks the items of arrays, sets, maps and records', () => {
  const each = [Min(1, { each: true }), IsInt({ each: true })];
  const Sizes = defineMapping({
    fields: {
      list: { rules: each },
      set: { type: setOf(Number), rules: each },
      map: { type: mapOf(String, Number), rules: each },
      record: { type: recordOf(Number), rules: each },
      lone: { rules: each },
    },
  });
  expect(
    issuesOf(() =>
      map(
        { list: [1, 0, null, 'x'], set: [0], map: { a: 0 }, record: { b: 1.5 }, lone: 'text' },
        Sizes,
      ),
    ),
  ).toEqual([
    'min at list.1',
    'invalid_type at list.3',
    'min at set.0',
    'min at map.a',
    'is_int at record.b',
    'invalid_type at lone',
  ]);
});

test('a rule with groups runs only for those', () => {
  const Draft = defineMapping({
    fields: { body: { rules: [MinLength(5, { groups: ['publish'] })] } },
  });
  expect(tryMap({ body: 'a' }, Draft).ok).toBe(true);
  expect(issuesOf(() => map({ body: 'a' }, Draft, { groups: ['publish'] }))).toEqual([
    'min_length at body',
  ]);
});

describe('messages', () => {
  afterEach(() => configure({ messages: {} }));
  const Form = defineMapping({
    fields: {
      name: { required: true },
      age: { type: Number, rules: [Min(18)] },
      size: Number,
      mail: {
        rules: [
          IsEmail({ message: 'own wording' }),
          MinLength(9, { message: ({ min }) => `under ${min}` }),
        ],
      },
    },
  });
  const messages = () =>
    issuesByField(mappingErrorOf(() => map({ age: 3, size: [], mail: 'x' }, Form)).issues);

  test('are grouped by field for forms', () => {
    expect(messages()).toEqual({
      name: ['is required'],
      age: ['must be at least 18'],
      size: ['expected number, got array'],
      mail: ['own wording', 'under 9'],
    });
    expect(
      Object.keys(
        issuesByField(
          [[], ['a', 0, 'b'], ['__proto__']].map((path) => ({ code: 'c', message: 'm', path })),
        ),
      ),
    ).toEqual(['', 'a[0].b', '__proto__']);
  });

  test('can be replaced in one place, except those given to a rule', () => {
    configure({
      messages: {
        required: 'fehlt',
        min: 'mindestens {min}',
        invalid_type: ({ expected }) => `kein ${expected}`,
        is_email: 'keine Adresse',
      },
    });
    expect(messages()).toEqual({
      name: ['fehlt'],
      age: ['mindestens 18'],
      size: ['kein number'],
      mail: ['own wording', 'under 9'],
    });
  });
});

describe('defineRule', () => {
  test('runs once, with the value, the target and the context', () => {
    const isFree = vi.fn<(name: string, target: object, taken: string[]) => boolean>(
      (name, _target, taken) => !taken.includes(name),
    );
    const Free = defineRule({
      code: 'taken',
      message: 'is taken in {zone}',
      params: { zone: 'eu' },
      test: isFree,
    });
    class Host {
      @MapField() zone?: string;
      @Free name?: string;
    }
    expect(
      mappingErrorOf(() => map({ zone: 'eu', name: 'a' }, Host, { context: ['a'] })).issues,
    ).toEqual([
      { code: 'taken', path: ['name'], message: 'is taken in eu', params: { zone: 'eu' } },
    ]);
    expect(isFree.mock.calls).toEqual([['a', { zone: 'eu' }, ['a']]]);
  });

  test('may be async, which a sync call refuses by name', async () => {
    const Free = defineRule({ code: 'taken', test: (name) => Promise.resolve(name !== 'a') });
    const Host = defineMapping({ name: 'Host', fields: { name: { rules: [Free, MinLength(2)] } } });
    expect(await asyncIssuesOf(mapAsync({ name: 'a' }, Host))).toEqual([
      'taken at name',
      'min_length at name',
    ]);
    expect(brief(await validateAsync({ name: 'a' }, { as: Host }))).toEqual([
      'taken at name',
      'min_length at name',
    ]);
    expect(() => map({ name: 'a' }, Host)).toThrow(
      /rule of Host\.name returned a promise\. Use mapAsync/,
    );
    expect(() => validate({ name: 'a' }, { as: Host })).toThrow(/validateAsync/);
  });
});

describe('rules across fields', () => {
  const Ordered = defineRule({
    code: 'ordered',
    field: 'end',
    test: ({ start, end }) => start < end,
  });
  const Brief = defineRule({ code: 'brief', test: ({ start, end }) => Math.abs(end - start) < 10 });
  @Ordered
  @Model({ rules: [Brief] })
  class Span {
    @MapField(Number) start?: number;
    @MapField({ src: 'to', type: Number }) end?: number;
  }

  test('report at the named field, or at the object', () => {
    expect(issuesOf(() => map([{ start: 20, to: 1 }], [Span]))).toEqual([
      'ordered at 0.to',
      'brief at 0',
    ]);
  });

  test('wait until the fields are valid', () => {
    expect(issuesOf(() => map({ start: 'x', to: 1 }, Span))).toEqual(['invalid_type at start']);
  });

  test('are inherited and added to', () => {
    @Model({ rules: [defineRule({ code: 'never', test: () => false })] })
    class Strict extends Span {}
    expect(issuesOf(() => map({ start: 2, to: 1 }, Strict))).toEqual(['ordered at to', 'never']);
  });

  test("a schema on the class reports in the source's names", () => {
    @Validate(z.object({ end: z.number().max(5) }))
    class Short extends Span {}
    expect(issuesOf(() => map({ start: 1, to: 6 }, Short))).toEqual(['schema at to']);
  });

  test('must name a field that exists', () => {
    expect(mistakesOf(() => map({}, defineMapping({ fields: {}, rules: [Ordered] })))).toEqual([
      expect.stringContaining('names end'),
    ]);
  });
});

describe.each([
  [
    'zod',
    z.object({ tags: z.array(z.string().trim()) }),
    z.string().refine(() => Promise.resolve(false)),
  ],
  [
    'valibot',
    v.object({ tags: v.array(v.pipe(v.string(), v.trim())) }),
    v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.resolve(false)),
    ),
  ],
])('Validate with %s', (_name, schema, asyncSchema) => {
  class Page {
    @Validate(schema) meta?: unknown;
    @Validate(asyncSchema, { message: 'no' }) slug?: string;
  }

  test('reports each issue under the field, and leaves the value as it is', () => {
    expect(issuesOf(() => map({ meta: { tags: [1, 'a', 2] } }, Page))).toEqual([
      'schema at meta.tags.0',
      'schema at meta.tags.2',
    ]);
    expect(map({ meta: { tags: [' a '] } }, Page).meta).toEqual({ tags: [' a '] });
  });

  test('awaits an async schema', async () => {
    await expect(mapAsync({ slug: 'a' }, Page)).rejects.toMatchObject({
      issues: [{ code: 'schema', path: ['slug'], message: 'no' }],
    });
  });
});

describe('validate', () => {
  class Wheel {
    @MapField({ src: 'dia', type: Number }) @Min(10) diameter?: number;
  }
  class Bike {
    @MapField({ type: String, required: true }) name!: string;
    @MapField({ type: Number, only: 'out', required: true }) id!: number;
    @MapField({ type: Number, transformer: (cents) => `${cents / 100}` })
    @MinLength(2)
    price?: string;
    @MapField([Wheel]) wheels: Wheel[] = [];
    @MapField(() => Bike) twin?: Bike;
  }

  test('finds nothing in what map gave, cycles included', () => {
    const bike = map({ name: 'a', price: 1000, wheels: [{ dia: 20 }] }, Bike);
    bike.twin = bike;
    expect(validate(bike)).toEqual([]);
  });

  test('reports by property name, converts nothing and changes nothing', () => {
    const bike = Object.assign(new Bike(), {
      id: '1',
      price: '1',
      wheels: [Object.assign(new Wheel(), { diameter: 1 })],
    });
    expect(brief(validate(Object.freeze(bike)))).toEqual([
      'required at name',
      'invalid_type at id',
      'min_length at price',
      'min at wheels.0.diameter',
    ]);
  });

  test('takes arrays, and plain objects with their type', () => {
    expect(brief(validate([new Wheel(), new Bike()]))).toEqual(['required at 1.name']);
    expect(brief(validate({ diameter: 1 }, { as: Wheel }))).toEqual(['min at diameter']);
    expect(brief(validate({ diameter: 1 }))).toEqual(['invalid_type']);
  });
});

test.each([
  [rules.IsUrl, { require_protocoll: true }, 'did you mean "require_protocol"'],
  [rules.IsUrl, { protocols: 'https' }, 'protocols must be an array'],
  [rules.IsEmail, { host_blacklist: 'example.com' }, 'host_blacklist must be an array'],
  [rules.IsEmail, { blacklisted_chars: 'z-a' }, 'character class'],
])(
  'a setting of a format that would be ignored or misread is refused: %#',
  (rule, settings, message) => {
    expect(() => rule(settings)).toThrow(message);
  },
);
