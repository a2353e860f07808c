import { defineMapping, mapOf, schemaOf, tryMap } from 'mapwright';
import { Matches } from 'mapwright/validators';
import { RE2JS } from 're2js';
import { expect, test } from 'vitest';
import { CASES } from '../rules/cases.ts';
import { ruleOf } from '../rules/corpus.ts';

function patternsOf(field) {
  const type = defineMapping({ fields: { a: field } });
  const found: string[] = [];
  JSON.stringify(
    schemaOf(type)['~standard'].jsonSchema.input({ target: 'draft-07' }),
    (key, value) => {
      if (key === 'pattern') found.push(value);
      if (key === 'patternProperties') found.push(...Object.keys(value));
      return value;
    },
  );
  return found;
}

const BUILT_IN = new Set([
  ...[Uint8Array, BigInt, mapOf(Number, String), mapOf(BigInt, String)].flatMap(patternsOf),
  ...CASES.flatMap(([name, args]) => patternsOf({ rules: [ruleOf(name, ...args)] })),
]);

const LONG = 8_000_000;
const TEXTS = ['1'.repeat(LONG), `0.${'1'.repeat(LONG)}`, 'aF+/'.repeat(LONG / 4)].flatMap(
  (text) => [text, `${text}🚢`],
);

test('the types and rules have patterns', () => expect(BUILT_IN.size).toBeGreaterThan(10));

test.each([...BUILT_IN])('%s compiles in RE2, and gets through megabytes in V8', (pattern) => {
  expect(() => RE2JS.compile(pattern)).not.toThrow();
  expect(() => TEXTS.map((text) => new RegExp(pattern, 'u').test(text))).not.toThrow();
});

test.each([
  [
    Uint8Array,
    ['', 'QQ==', 'QUI=', 'QUJD', 'QUJDQQ==', 'QQ', 'Q===', 'QQ==QUJD', 'a-_b', 'QUJD\n'],
  ],
  [BigInt, ['0', '-007', '9'.repeat(10_000), '', '-', '+1', '1.0', '1\n']],
])('the pattern of %o agrees with strict mode', (type, texts) => {
  const pattern = new RegExp(patternsOf(type)[0]!, 'u');
  expect(texts.map((text) => pattern.test(text))).toEqual(
    texts.map((text) => tryMap(text, type, { strict: true }).ok),
  );
});

const patternOfRule = (source: string, flags = '') =>
  patternsOf({ rules: [Matches(source, flags)] })[0];

test.each([
  [String.raw`^[^@]+@[^@]+\.\w{2,}$`, '', 'a🚢@b.cd'],
  [String.raw`^(?<area>\d{3})\/(?:\d{10}){1,100}\b`, '', '123/0123456789'],
  [String.raw`^[\u00C0-\u017F\u002d]+\u002e$`, '', 'Àſ-.'],
  [String.raw`^\p{Lu}.{2}\u{1F6A2}\ud83d\udea2$`, 'u', 'É🚢a🚢🚢'],
  [String.raw`^\(?=\\1[(?=]\\u0041$`, '', String.raw`=\1?\u0041`],
  ['^.{1,50}$', '', '🚢'],
])('Matches keeps /%s/%s for both engines', (source, flags, text) => {
  const pattern = patternOfRule(source, flags)!;
  const verdicts = (each: string) => [
    new RegExp(source, flags).test(each),
    new RegExp(pattern, 'u').test(each),
    RE2JS.compile(pattern).matcher(each).find(),
  ];
  expect([verdicts(text), verdicts('')]).toEqual([
    [true, true, true],
    [false, false, false],
  ]);
});

test.each([
  ...String.raw`(?=a) (?!a) (?<=a) (?<!a) (a)\1 (?<n>a)\k<n> a{1001} (a{40}){1,40}`.split(' '),
  ...String.raw`[^] [] [\b] \cJ \p{Script=Greek} \p{Letter}`.split(' '),
])('Matches leaves out /%s/u, which RE2 refuses', (source) => {
  expect(() => RE2JS.compile(source)).toThrow(/./);
  expect(patternOfRule(source, 'u')).toBeUndefined();
});

test.each([
  ['^.{2,}$', '🚢'],
  [String.raw`^\S[^a]$`, '🚢'],
  ['^(.){2}$', '🚢'],
  ['^[🚢]{2}$', '🚢'],
  [String.raw`^\p{L}$`, 'p{L}'],
])('Matches leaves out /%s/, which as a Unicode pattern refuses %s', (source, text) => {
  expect([new RegExp(source).test(text), new RegExp(source, 'u').test(text)]).toEqual([
    true,
    false,
  ]);
  expect(patternOfRule(source)).toBeUndefined();
});
