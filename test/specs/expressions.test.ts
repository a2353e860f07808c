import * as fc from 'fast-check';
import jexl from 'jexl';
import { DefinitionError, map, mapAsync, MappingError } from 'mapwright';
import { loadMapping, type Registry } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { issuesOf, mappingErrorOf, mistakesOf } from '../behaviour/support/failures.ts';
import { SEED } from '../properties/random-models.ts';

const DATA = {
  n: 7,
  word: 'pear',
  none: null,
  at: new Date(5),
  shop: { name: 'Greens', 'odd key': 1 },
  fruit: [
    { name: 'fig', price: 3, tags: ['soft'] },
    { name: 'lime', price: 1, tags: [] },
    { name: 'plum', price: 4, tags: ['soft', 'red'] },
  ],
  method: () => 1,
};
const REGISTRY: Registry = {
  functions: { max: Math.max, later: async (value) => value },
  transforms: { times: (text, count) => text.repeat(count) },
  binaryOps: { like: { precedence: 20, fn: (text, part) => text.includes(part) } },
};
const modelOf = (expr: string) =>
  loadMapping({ version: 1, fields: { result: { expr } } }, REGISTRY);
const evaluate = (expr: string, source: object = DATA) => map(source, modelOf(expr)).result;

test.each([
  ['(n + 1) * 2 // 3 + n % 4 ^ 2', 14],
  ['max(n, 0) ? word|trim ? 1 : 2 : 3', 1],
  ['1 + (missing || [1, 2])[1] * 3', 7],
  ['word + " " + n', 'pear 7'],
  ['n == "7" && !none', true],
  ['none || missing || "else"', 'else'],
  ['n > 9 ? "many" : n > 5 ? "some" : "few"', 'some'],
  ['word ?: "none"', 'pear'],
  ['"ea" in word && n in [1, 7]', true],
  ['missing == null && n != null', true],
  ['shop["odd " + "key"] + $source.n', 8],
  ['fruit[n - 6].name', 'lime'],
  ['fruit[.price > 2][.name != "fig"].name', 'plum'],
  ['fruit["soft" in .tags && (.price < n - 3)].length', 1],
  ['fruit[max(.price, 2) == 2].name', 'lime'],
  ['[word.length, -1, {a: [none]}]', [4, -1, { a: [null] }]],
  ['word|times(2)|uppercase|prefix("a ")', 'a PEARPEAR'],
  ['n|max(9)', 9],
  ['word like "ar" && true', true],
  ['at > 4 && at == at && at - at == 0', true],
  ['word + missing', undefined],
  ['none * 2', null],
  ['none < 1 || missing >= 0', false],
  ['missing.a[0].b|uppercase', undefined],
  ['missing[.a].b', undefined],
  ['[.5, -.5, n * .5, 1e3, n -1, 2 - -1]', [0.5, -0.5, 3.5, 1000, 6, 3]],
  [String.raw`"a\\b\\" + '\'\d\\'`, "a\\b\\'\\d\\"],
  ['["" == 0, " " == false, "" != 0, "" == ""]', [false, false, true, true]],
  ['" 1.5" * "2"', 3],
  ['at in [at - 0]', true],
])('%s', (expr, expected) => {
  expect(evaluate(expr)).toStrictEqual(expected);
});

test.each([
  'constructor',
  '__proto__',
  'toString',
  'method',
  'word.constructor',
  'word["constr" + "uctor"]',
  'shop[["constructor"]]',
  'shop.__proto__',
  'fruit["map"]',
  'fruit[0]["constructor"]["prototype"]',
  '$source.method.prototype',
  '$result["constr" + "uctor"]',
  '{}.valueOf',
  'at.getTime',
  'process',
  'globalThis',
])('%s reaches nothing', (expr) => {
  expect(evaluate(expr)).toBeUndefined();
});

test('a name may have any letters, and after a dot be any word', () => {
  const source = { ilość: 1, inés: 2, 数: 3, flags: { in: 4, true: 5 } };
  expect(evaluate('[ilość, inés, 数, flags.in, flags.true]', source)).toEqual([1, 2, 3, 4, 5]);
});

test('a bigint is found in a list of numbers', () => {
  expect(evaluate('[id in [4, 5], id in [4]]', { id: 5n })).toEqual([true, false]);
});

test('an inherited property is not read, and an own one with such a name is', () => {
  expect(evaluate('secret', Object.create({ secret: 1 }))).toBeUndefined();
  expect(evaluate('constructor + __proto__', JSON.parse('{"constructor":1,"__proto__":2}'))).toBe(
    3,
  );
});

test.each([
  ['word * 2', 'cannot compute string * number'],
  ['"0x10" * 1', 'cannot compute string * number'],
  ['"9007199254740993" - 0', 'cannot compute string - number'],
  ['n / 0', 'cannot compute number / number'],
  ['word + shop', 'cannot compute string + object'],
  ['fruit > 1', 'cannot compute array > number'],
])('%s is an issue', (expr, message) => {
  expect(mappingErrorOf(() => evaluate(expr)).issues).toEqual([
    { code: 'transformer_failed', path: ['result'], message },
  ]);
});

test.each([
  ['', 'a value is missing'],
  ['n +', 'Unexpected end'],
  ['--1', 'a minus negates only a number'],
  ['2 * -n', 'write 0 - value'],
  ['"open', 'a quote is not closed'],
  ['n == 9007199254740993', 'a number cannot hold 9007199254740993 exactly'],
  ['fruit[0](1)', 'only a name can be called'],
  ['later', 'later is a registered function'],
  ['(n', 'a bracket is not closed'],
  ['n ? 1 :', 'not an expression'],
  ['n === 1', 'Invalid expression token: ='],
  ['word.toUpperCase()', 'methods cannot be called'],
  ['{__proto__: 1}', '__proto__ cannot be a key'],
  ['mux(1)', 'unknown function "mux"; did you mean "max"?'],
  ['constructor("x")', 'unknown function "constructor"'],
  ['word|prefix(word)', 'prefix takes a value, and text as literals'],
  ['word|prefix', 'prefix.text: is required'],
  [`${'('.repeat(1500)}1${')'.repeat(1500)}`, 'nested more than 200 levels'],
  [`1${'+1'.repeat(1500)}`, 'nested more than 200 levels'],
  [`"${'a'.repeat(4000)}"`, 'longer than 4,000 characters'],
])('refuses expression %#', (expr, message) => {
  expect(mistakesOf(() => modelOf(expr))).toEqual([expect.stringContaining(message)]);
});

test('awaits custom functions anywhere, and only in the branch that is taken', async () => {
  const expr =
    '[later(1) + 1, later(0) ? mux : fruit[later(.price) > 3].name, {a: later(0) || later(2)}, later(fruit)[.price == 1].name]';
  expect(await mapAsync(DATA, modelOf(expr))).toEqual({ result: [2, 'plum', { a: 2 }, 'lime'] });
  expect(evaluate('n ? 1 : later(2)')).toBe(1);
});

test('stops filters, texts and results that grow without bound', () => {
  const filters = Array.from({ length: 30 }).reduce<string>(
    (inner) => `[1,2,3,4][.a || ${inner}]`,
    '1',
  );
  expect(issuesOf(() => evaluate(filters))).toEqual(['too_large at result']);
  for (const expr of ['$value + $value', '[$value, $value]']) {
    const transformer = Array.from({ length: 60 }, () => ({ expr }));
    expect(
      issuesOf(() => map(DATA, loadMapping({ version: 1, fields: { word: { transformer } } }))),
    ).toEqual(['too_large at word']);
  }
});

test('gives what Jexl gives for random expressions over values that are there', () => {
  const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((texts) => texts.join(' '));
  const { any } = fc.letrec<Record<'number' | 'text' | 'truth' | 'any', string>>((tie) => ({
    number: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('n', '2', '0.5', 'fruit[1].price', 'word.length', 'fruit.price'),
      joined(tie('number'), fc.constantFrom('+', '-', '*'), tie('number')),
      joined('(', tie('number'), fc.constantFrom('/', '//', '%'), '3 )'),
      joined('(', tie('truth'), '?', tie('number'), ':', tie('number'), ')'),
    ),
    text: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('word', '"7"', "'it\\'s'", 'shop.name'),
      joined(tie('text'), '+ (', tie('number'), ')'),
    ),
    truth: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('true', '!n', 'word in ["pear"]'),
      joined(
        tie('number'),
        fc.constantFrom('<', '>=', '==', '!='),
        fc.oneof(tie('number'), tie('text')),
      ),
      joined(tie('truth'), fc.constantFrom('&&', '||'), tie('truth')),
    ),
    any: fc.oneof(
      tie('number'),
      tie('truth'),
      joined('{a:', tie('text'), ', b: [fruit[.price >', tie('number'), ']]}'),
    ),
  }));
  fc.assert(
    fc.property(any, (expr) => {
      expect(evaluate(expr)).toEqual(jexl.evalSync(expr, DATA));
    }),
    { seed: SEED, numRuns: 1000 },
  );
});

test('any text gives a result or an error of ours', () => {
  const token = fc.constantFrom(
    ...'n word fruit shop 1 "a" . . [ ] ( ) { } : , ? | + - * ! && in == max $value \\ "'.split(
      ' ',
    ),
  );
  let results = 0;
  fc.assert(
    fc.property(fc.array(token, { maxLength: 6 }), (tokens) => {
      try {
        evaluate(tokens.join(' '));
        results++;
      } catch (error) {
        if (!(error instanceof DefinitionError || error instanceof MappingError)) throw error;
      }
    }),
    { seed: SEED, numRuns: 4000 },
  );
  expect(results).toBeGreaterThan(100);
});
