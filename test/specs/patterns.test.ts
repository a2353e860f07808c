import * as fc from 'fast-check';
import { tryMap } from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import { describe, expect, test } from 'vitest';
import { mistakesOf } from '../behaviour/support/failures.ts';

const REFUSING = { unsafePatterns: 'refuse' } as const;
const specOf = (...rules: object[]) => ({ version: 1, fields: { a: { rules } } });
const matching = (pattern: string, flags = '') => ({ use: 'Matches', pattern, flags });

function testOf(pattern: string, flags = '', options: object = REFUSING) {
  const Model = loadMapping(specOf(matching(pattern, flags)), {}, options);
  return (a: string) => tryMap({ a }, Model).ok;
}

// On the built-in engine, each of these would outlast the test run.
test.each([
  ['^(a+)+$', ''],
  ['^(a|a)*$', 'i'],
  ['^(?=(a*)*$)', ''],
  ['(?<=^b(a|aa)+)!', 'u'],
  ['(.*a){40}$', 's'],
  [String.raw`^(\w+\s?)*$`, 'm'],
])('/%s/%s ends on a long text that almost matches', (pattern, flags) => {
  expect(testOf(pattern, flags, {})(`${'a'.repeat(200_000)}!`)).toBe(false);
});

test('a text that never repeats a state gets its answer too', () => {
  const [bits] = fc.sample(
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 9000, maxLength: 9000 }),
    { seed: 1, numRuns: 1 },
  );
  const isMatch = testOf('a[ab]{20}c');
  expect([`a${'b'.repeat(20)}c`, `${'b'.repeat(21)}c`].map((end) => isMatch(bits + end))).toEqual([
    true,
    false,
  ]);
});

test('more conditions than a number has bits', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz0123456789'];
  const isMatch = testOf(`^${letters.map((letter) => `(?=.*${letter})`).join('')}`);
  expect(
    [letters, letters.slice(1), letters.slice(0, -1)].map((all) => isMatch(all.join(''))),
  ).toEqual([true, false, false]);
});

test('it agrees with the built-in engine', () => {
  const atoms = String.raw`a b K ſ 🚢 . \d \s \W \n \u2028 \x61 [ab] [^a] [a-z🚢] [^] [] \p{Lu} \ud83d \8 \12 \c ] {`;
  const { choice } = fc.letrec<Record<'single' | 'choice', string>>((tie) => ({
    single: fc.oneof(
      { maxDepth: 3 },
      {
        weight: 6,
        arbitrary: fc
          .tuple(
            fc.constantFrom(...atoms.split(' ')),
            fc.constantFrom('', '', '', '*', '+?', '?', '{2}', '{0,2}', '{1,}'),
          )
          .map((parts) => parts.join('')),
      },
      fc.constantFrom('^', '$', String.raw`\b`),
      fc
        .tuple(tie('choice'), fc.constantFrom('', '*', '+', '{2,3}'))
        .map(([inner, count]) => `(?:${inner})${count}`),
      fc
        .tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('choice'))
        .map(([kind, inner]) => `(?${kind}${inner})`),
    ),
    choice: fc
      .array(
        fc.array(tie('single'), { maxLength: 3 }).map((all) => all.join('')),
        { minLength: 1, maxLength: 2 },
      )
      .map((all) => all.join('|')),
  }));
  const unit = fc.constantFrom(
    'a',
    'a',
    'b',
    'k',
    'K',
    's',
    '1',
    '8',
    ' ',
    '\n',
    '\r',
    '\u2028',
    '🚢',
    '\ud83d',
    '\\c',
  );
  const flags = fc.subarray(['i', 'm', 's', 'u']).map((all) => all.join(''));
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(
      choice,
      flags,
      fc.boolean(),
      fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 8 }),
      (inner, flags, isWhole, texts) => {
        // V8 also tries an empty match between the halves of a pair, which the language does not.
        const pattern = isWhole
          ? `^(?:${inner})$`
          : flags.includes('u')
            ? `(?:^|[^])(?:${inner})`
            : inner;
        let native: RegExp;
        try {
          native = new RegExp(pattern, flags);
        } catch {
          fc.pre(false);
        }
        const expected = texts.map((text) => native.test(text));
        for (const verdict of expected) verdicts.add(verdict);
        expect(texts.map(testOf(pattern, flags))).toEqual(expected);
      },
    ),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 3),
      numRuns: 600 * Number(process.env.PROPERTY_SCALE ?? 1),
    },
  );
  expect(verdicts.size).toBe(2);
});

test('options, flags and the saved form stay as they were', () => {
  const spec = specOf({ ...matching('b', 'gy'), each: true, message: 'no b' });
  const Model = loadMapping(spec);
  expect(tryMap({ a: ['b', 'b', 'ab'] }, Model)).toMatchObject({
    issues: [{ path: ['a', 2], message: 'no b' }],
  });
  expect(saveMapping(Model)).toEqual(spec);
});

describe('what needs backtracking', () => {
  test.each([
    [matching(String.raw`^(a)\1$`), 'pattern: has a back reference'],
    [matching('^(?:(?:a{1,100}){1,100}){1,100}$'), 'pattern: has more than 20,000 parts'],
    [matching(String.raw`[\q{aa}]`, 'v'), 'pattern: has a class of strings'],
  ])('%j runs, unless it is refused', (rule, mistake) => {
    expect(tryMap({ a: 'aa' }, loadMapping(specOf(rule))).ok).toBe(true);
    expect(mistakesOf(() => loadMapping(specOf(rule), {}, REFUSING))).toEqual([
      expect.stringContaining(`fields.a.rules[0].${mistake}`),
    ]);
  });

  test('so do many large patterns together', () => {
    const rules = Array.from({ length: 100 }, () => matching('a{9000}'));
    expect(mistakesOf(() => loadMapping(specOf(...rules), {}, REFUSING))[0]).toContain(
      'past 1,000,000',
    );
  });

  test('no setting of another rule smuggles one in', () => {
    const email = { use: 'IsEmail', settings: { blacklisted_chars: 'a](a+)+$[' } };
    const currency = {
      use: 'IsCurrency',
      settings: { symbol: '$(a+)+', decimal_separator: 'd(1+)+' },
    };
    expect(mistakesOf(() => loadMapping(specOf(email, currency), {}, REFUSING))).toEqual([
      expect.stringContaining('blacklisted_chars: has a ]'),
      expect.stringMatching(/symbol.*decimal_separator/),
    ]);
  });

  test('a wrong option is refused', () => {
    expect(() => loadMapping(specOf(), {}, { unsafePattern: 'refuse' } as never)).toThrow(
      'did you mean',
    );
  });
});
