import {
  check,
  defineMapping,
  epochMillis,
  epochSeconds,
  map,
  MapField,
  mapMany,
  Model,
  toMap,
} from 'mapwright';
import {
  ArrayMinSize,
  defineRule,
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsUrl,
  Min,
  MinLength,
} from 'mapwright/validators';
import { expect, test } from 'vitest';
import { issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

class Note {
  @MapField(String) text?: string;
}
enum Mood {
  Calm = 'calm',
}
enum Rank {
  Low,
}

function useOnField(given: unknown): unknown {
  const decorator = given as (...parameters: unknown[]) => void;
  class Form {
    @MapField(Number) id?: number;
    @decorator value = '';
  }
  return map({ value: '' }, Form);
}

test.each([MapField, IsInt, IsNotEmpty, IsEmail, IsUrl, Min])(
  'a decorator without its parentheses never passes for a declaration (%#)',
  (decorator) => {
    expect(() => useOnField(decorator)).toThrow(/parentheses|must be/);
  },
);

test('@Model needs its parentheses, and a rule of your own takes none', () => {
  expect(() => Model(Note as never)).toThrow('Write @Model with parentheses.');
  const Own = defineRule({ code: 'own', test: () => true }) as unknown as () => void;
  expect(() => Own()).toThrow(/one from defineRule without/);
});

test('a message in place of the options of a rule is one mistake', () => {
  expect(mistakesOf(() => Min(1, 'too small' as never))).toEqual([
    "the rule min: its options must be an object, such as { message: '...' }",
  ]);
  expect(mistakesOf(() => IsEmail('no address' as never))).toHaveLength(1);
  expect(mistakesOf(() => IsEmail({}, 'no address' as never))).toHaveLength(1);
});

test('a setting that the validator package would ignore is refused', () => {
  expect(() => IsEmail({ requireTld: false })).toThrow(/unknown option requireTld/);
  expect(() => IsUrl({ mesage: 'no' })).toThrow(/unknown option mesage/);
  expect(useOnField(IsUrl({ protocols: ['https'], groups: ['other'] }))).toEqual({ value: '' });
});

test.each([
  [Mood, /enumOf\(Enum\)/],
  [Rank, /enumOf\(Enum\)/],
  [{ type: Mood }, /enumOf\(Enum\)/],
  [['a', 'b'], /enumOf/],
  ['first_name', /\{ src: 'key' \}/],
  [{ name: 'first_name' }, /did you mean "src"/],
  [{ optional: true }, /did you mean "required"/],
  [{ '~standard': {}, parse() {} }, /Validate\(schema\)/],
])('the habit %j of another library is told its cure', (given, cure) => {
  expect(mistakesOf(() => useOnField(MapField(given as never)))).toEqual([
    expect.stringMatching(cure),
  ]);
});

test('misplaced arguments are told their place', () => {
  expect(() => IsIn(Mood as never)).toThrow(/enumOf/);
  expect(() => map(Note, { text: 'a' } as never)).toThrow(/the data before the type/);
  expect(() => toMap(new Note(), Note as never)).toThrow(/\{ as: Type \}/);
});

test.each([
  [Promise.resolve({}), 'got Promise (await it first)'],
  [new Response('{}'), 'got Response (await its json() first)'],
])('what holds the data is told from the data (%#)', (source, message) => {
  expect(mappingErrorOf(() => map(source, Note)).message).toContain(message);
});

test('a forgotten await is named by the other calls too', () => {
  expect(() => mapMany(Promise.resolve([]) as never, Note)).toThrow(/await it first/);
  expect(() => toMap(Promise.resolve(new Note()))).toThrow(/await it first/);
});

test('milliseconds are not read as seconds', () => {
  expect(() => map(1_935_835_200_000, epochSeconds)).toThrow(/need the type epochMillis/);
  expect(map(253_402_300_799, epochSeconds)).toEqual(new Date('9999-12-31T23:59:59Z'));
  expect(issuesOf(() => toMap(new Date(8e15), { as: epochSeconds }))).toEqual(['invalid_type']);
  expect(map(8e15, epochMillis)).toEqual(new Date(8e15));
});

test('check finds the rules that no value can pass', () => {
  const Form = defineMapping({
    name: 'Form',
    fields: {
      text: { type: String, rules: [Min(3), MinLength(3), IsNotEmpty()] },
      list: { type: [String], rules: [IsEmail(), IsEmail({ each: true }), ArrayMinSize(1)] },
      lone: { type: String, rules: [MinLength(1, { each: true })] },
      size: { type: String, transformer: (text) => text.length, only: 'in', rules: [Min(1)] },
    },
  });
  expect(check(Form).map(({ code, message }) => `${code} ${message}`)).toEqual([
    'misfit_rule Form.text: no value of the type String can pass the rule min',
    'misfit_rule Form.list: no value of the type [String] can pass the rule is_email',
    'misfit_rule Form.lone: no value of the type String can pass the rule min_length',
  ]);
});
