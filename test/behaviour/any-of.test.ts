import {
  anyOf,
  codec,
  defineMapping,
  enumOf,
  InvalidValue,
  lazy,
  ManyToOne,
  map,
  mapAsync,
  MapField,
  oneOf,
  patch,
  recordOf,
  toMap,
  tryMap,
  type TypeLike,
  validate,
} from 'mapwright';
import { defineRule, Min } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { issuesOf, spelled } from './support/issues.ts';

class Author {
  @MapField({ type: String, required: true }) name!: string;
  @MapField({ type: String, only: 'in' }) token?: string;
}

class Post {
  @MapField(anyOf(Number, Author)) author?: number | Author;
}

describe('the member that wins', () => {
  test.each<[TypeLike[], unknown, unknown]>([
    [[Number, String], '5', '5'],
    [[String, Number], 5, 5],
    [[Number, Boolean], '1', 1],
    [[Boolean, Number], '1', true],
    [[Number, Date], '2031-05-06', new Date('2031-05-06')],
    [[Date, String], '2031-05-06', '2031-05-06'],
    [[enumOf(['auto']), Number], '7', 7],
    [[[Number], [String]], ['1'], ['1']],
    [[[Number], [Boolean]], ['yes'], [true]],
    [[[String], String], 'a', 'a'],
    [[[Number], Date], '4', [4]],
    [[recordOf(Number), recordOf(String)], { a: '1' }, { a: '1' }],
    [[String, Author], { toJSON: () => 'id7', __proto__: class Id {}.prototype }, 'id7'],
  ])('%#', (members, source, expected) => {
    expect(map(source, anyOf(...members))).toEqual(expected);
  });

  const Cat = defineMapping({ name: 'Cat', fields: { name: String } });
  const Dog = defineMapping({ name: 'Dog', fields: { name: String, tricks: Number } });

  test('is the model that loses no key', () => {
    expect(map({ name: 'a', tricks: '2' }, anyOf(Cat, Dog))).toEqual({ name: 'a', tricks: 2 });
  });

  test('is never a model that would be blank', () => {
    expect(issuesOf({ tricks: 'x' }, anyOf(Cat, Dog))).toEqual(['tricks invalid_type']);
  });

  test('is the next one where a rule or a codec refuses', () => {
    const sized = (least: number) =>
      defineMapping({
        fields: { size: { type: Number, rules: [Min(least)] }, least: { value: least } },
      });
    expect(map({ size: 5 }, anyOf(sized(10), sized(1)))).toEqual({ size: 5, least: 1 });
    const refusing = codec({
      decode: () => {
        throw new InvalidValue('no');
      },
      encode: String,
    });
    expect(map('5', anyOf(refusing, Number))).toBe(5);
  });

  test('may be a tagged union', () => {
    const type = anyOf(String, oneOf('kind', { author: Author }));
    expect(map({ kind: 'author', name: 'a' }, type)).toBeInstanceOf(Author);
    expect(issuesOf({ kind: 'other' }, type)).toEqual(['kind unknown_tag']);
  });
});

describe('issues', () => {
  const required = (type) => ({ type, required: true }) as const;
  const Card = defineMapping({ fields: { number: required(String), code: required(Number) } });
  const Bank = defineMapping({ fields: { iban: required(String) } });

  test('are those of the nearest member', () => {
    expect(issuesOf({ number: '1' }, anyOf(Bank, Card))).toEqual(['code required']);
    expect(issuesOf([{ iban: 'a' }, { iban: [] }], anyOf(Bank, [Bank]))).toEqual([
      '1.iban invalid_type',
    ]);
    expect(issuesOf({ author: {} }, Post)).toEqual(['author.name required']);
  });

  test('also where a smaller model has all its required keys', () => {
    const Short = defineMapping({ unknownKeys: 'reject', fields: { number: required(String) } });
    const Long = defineMapping({ extends: Card, fields: { holder: String, month: Number } });
    expect(issuesOf({ number: '1', holder: 'a', month: 2 }, anyOf(Short, Long))).toEqual([
      'code required',
    ]);
  });

  test('name all members where the value is of no fitting kind', () => {
    expect(() => map({ author: 'x' }, Post)).toThrow(
      'author: expected number or object, got string',
    );
  });

  test('blank text is absent unless a member keeps it', () => {
    expect(map({ author: '' }, Post).author).toBeUndefined();
    expect(map('', anyOf(Number, String))).toBe('');
  });

  test('a rule that cannot run does not hand the value to the next member', () => {
    const test = () => {
      throw new Error('database down');
    };
    const Checked = defineMapping({
      fields: { iban: { rules: [defineRule({ code: 'known', test })] } },
    });
    expect(issuesOf({ iban: 'a' }, anyOf(Checked, Bank))).toEqual(['iban transformer_failed']);
  });
});

describe('a member that loses', () => {
  test('runs no callback if its required keys, a kind or a constant rule it out', () => {
    const ran: string[] = [];
    const noting = (name: string, fields: object) =>
      defineMapping({ fields: { id: { transformer: (id) => (ran.push(name), id) }, ...fields } });
    const type = anyOf(
      noting('keys', { other: { required: true } }),
      noting('kind', { size: [Date] }),
      noting('constant', { size: enumOf([1]) }),
      noting('winner', { size: Number }),
    );
    map({ id: 1, size: 2 }, type);
    expect(ran).toEqual(['winner']);
  });

  const failingLate = (fields: object, code: string) =>
    defineMapping({ fields, rules: [defineRule({ code, test: () => false })] });

  test('leaves no half-mapped object among the shared references', () => {
    const members = [1, 2].map(() => defineMapping({ fields: { author: Author } }));
    expect(issuesOf({ author: {} }, anyOf(...members), { references: 'preserve' })).toEqual([
      'author.name required',
    ]);
  });

  test('has no relation joined', () => {
    const Shelf = defineMapping({ fields: { id: Number } });
    const joining = (property: string) => ({
      [property]: Number,
      shelf: ManyToOne(Shelf, { property, matchProperty: 'id' }),
    });
    const winner = defineMapping({ fields: { lost: Number, ...joining('won') } });
    const loser = defineMapping({
      fields: { won: { type: Number, rules: [Min(9)] }, ...joining('lost') },
    });
    const sources = [{ type: Shelf, records: [{ id: 1 }] }];
    expect(map([{ won: 1, lost: 2 }], [anyOf(loser, winner)], { sources })).toEqual([
      { won: 1, lost: 2, shelf: { id: 1 } },
    ]);
  });

  test.each(['fails', 'passes'])('costs no exponential time in nested unions (%s)', async (end) => {
    let visits = 0;
    const fields = () => ({ id: { transformer: (id) => (visits++, id) }, next: lazy(() => Level) });
    const last =
      end === 'fails' ? failingLate(fields(), 'second') : defineMapping({ fields: fields() });
    const Level: TypeLike = anyOf(failingLate(fields(), 'first'), last);
    const source = Array.from({ length: 40 }).reduce((next) => ({ id: 1, next }), { id: 1 });
    expect(tryMap(source, Level).ok).toBe(end === 'passes');
    expect(visits).toBeLessThan(40 * 40 * 2);
  });

  test('nor does the search for the nearest member', () => {
    let visits = 0;
    const fields = () => ({
      id: { required: true, transformer: (id) => (visits++, id) },
      next: lazy(() => Level),
    });
    const Short = defineMapping({ unknownKeys: 'reject', fields: fields() });
    const Long = defineMapping({ fields: { ...fields(), a: {}, b: {}, c: { required: true } } });
    const Level: TypeLike = anyOf(Short, Long);
    const source = Array.from({ length: 40 }).reduce(
      (next) => ({ id: 1, a: 1, b: 1, next }),
      undefined,
    );
    expect(issuesOf(source, Level)[0]).toBe(`${'next.'.repeat(39)}c required`);
    expect(visits).toBeLessThan(40 * 2);
  });

  test('may wait', async () => {
    const rule = defineRule({ code: 'slow', test: async () => false });
    const Slow = defineMapping({ fields: { name: { rules: [rule] } } });
    expect(await mapAsync([{ name: 'a' }], [anyOf(Slow, Author)])).toEqual([expect.any(Author)]);
  });
});

describe('the way back', () => {
  test('goes by the value, and keeps secrets', () => {
    const post = map({ author: { name: 'a', token: 't' } }, Post);
    expect([toMap(post), toMap(map({ author: '3' }, Post))]).toEqual([
      { author: { name: 'a' } },
      { author: 3 },
    ]);
    expect(toMap({ author: { ...(post.author as Author) } }, { as: Post })).toEqual({
      author: { name: 'a' },
    });
    expect(toMap(new Date(0), { as: anyOf(String, Date) })).toBe('1970-01-01T00:00:00.000Z');
  });

  test('a plain result is written by the mapping that gave it, and a copy by the strictest', () => {
    const Open = defineMapping({ fields: { key: { src: 'public_key', type: String } } });
    const Secret = defineMapping({
      fields: { key: { src: 'private_key', type: String, only: 'in' } },
    });
    const as = anyOf(Open, Secret);
    const [open, secret] = [map({ public_key: 'a' }, as), map({ private_key: 'b' }, as)];
    expect(toMap([open, secret, { ...secret }], { as })).toEqual([{ public_key: 'a' }, {}, {}]);
  });

  test('also inside a collection', () => {
    const named = (src: string) => defineMapping({ fields: { a: { src, required: true } } });
    const [X, Y] = [named('x'), named('y')];
    const cases: [TypeLike, unknown][] = [
      [anyOf([X], [Y]), [{ y: 1 }]],
      [anyOf(recordOf(X), recordOf(Y)), { key: { y: 1 } }],
    ];
    for (const [as, source] of cases) expect(toMap(map(source, as), { as })).toEqual(source);
  });

  test('validate checks the member that the value is of', () => {
    const post = Object.assign(new Post(), { author: new Author() });
    expect(spelled(validate(post))).toEqual(['author.name required']);
    expect(spelled(validate(Object.assign(post, { author: '3' })))).toEqual([
      'author invalid_type',
    ]);
  });
});

describe('patch', () => {
  test('goes into the current member, and changes between an id and an object', () => {
    const post = map({ author: { name: 'a' } }, Post);
    const { author } = post;
    expect(patch(post, { author: { token: 't' } }).author).toBe(author);
    expect(author).toEqual(Object.assign(new Author(), { name: 'a', token: 't' }));
    expect(patch(post, { author: 4 }).author).toBe(4);
    expect(() => patch(post, { author: { token: 't' } })).toThrow('author.name: is required');
  });

  test('changes to another model that suits what is sent', () => {
    const shape = (kind: string) =>
      defineMapping({ fields: { kind: enumOf([kind]), size: Number } });
    const as = defineMapping({ fields: { shape: anyOf(shape('round'), shape('square')) } });
    const drawing = map({ shape: { kind: 'round', size: 1 } }, as);
    expect(patch(drawing, { shape: { size: 2 } }, { as }).shape).toEqual({
      kind: 'round',
      size: 2,
    });
    expect(patch(drawing, { shape: { kind: 'square' } }, { as }).shape).toEqual({ kind: 'square' });
  });
});
