import { Decimal } from 'decimal.js';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  compileTemplate,
  TemplateError,
  transformJson,
  transformText,
} from '../../../packages/documents/src/index.ts';
import { functionsFor } from '../../../packages/documents/src/just/functions/all.ts';

const settings = { seed: 9, numRuns: 1500 };
const input = { a: [1, { a: 'x', b: [] }, null], b: { a: 2.5 }, c: 'text' };

function soup(...tokens: string[]): fc.Arbitrary<string> {
  const token = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...tokens) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  return fc.array(token, { maxLength: 9 }).map((parts) => parts.join(''));
}
const words = (text: string): string[] => [...text.split(' '), ' '];

/** Both must occur, or the generator tests nothing. */
const BOTH = ['error', 'result'];

function outcomesOf<Value>(values: fc.Arbitrary<Value>, run: (value: Value) => unknown): string[] {
  const outcomes = new Set<string>();
  const property = fc.property(values, (value) => {
    try {
      outcomes.add(run(value) === undefined ? 'undefined' : 'result');
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      outcomes.add('error');
    }
  });
  fc.assert(property, settings);
  return [...outcomes].sort();
}

const calls = soup(
  ...words(
    '#concat( #valueof( #length( #loop( #eval( ( ) ) , / # $ .a [ ] \' 1 "#loop($.a)":{ { } "',
  ),
);
const withPath = (path: string, pathLanguage: 'jsonpath' | 'jmespath'): unknown =>
  transformJson('#valueof(#path())', input, { pathLanguage, functions: { path: () => path } });

it('gives a result or its own error for any key, value and text', () => {
  expect(outcomesOf(calls, (text) => transformJson([text], input))).toEqual(BOTH);
  expect(outcomesOf(calls, (text) => transformJson({ [text]: 1 }, input))).toEqual(BOTH);
  expect(outcomesOf(calls, (text) => transformText(text, input))).toEqual(BOTH);
});

it('does so for any inline JSON', () => {
  const json = soup(...words("{ } [ ] : , ' \" \\ 'a' 1 null '#valueof($)' '#length( )"));
  expect(outcomesOf(json, (text) => transformJson(`#applyover(${text},'a')`, input))).toEqual(BOTH);
});

it('does so for any path', () => {
  const paths = soup(...words("$ . .. a * [ ] [?( )] @ @.a == < =~ /a/ && ! ' 'a' 1 -1 : , \\"));
  expect(outcomesOf(paths, (path) => withPath(path, 'jsonpath'))).toEqual(BOTH);
  expect(outcomesOf(paths, (path) => withPath(`$..[?(@${path})]`, 'jsonpath'))).toEqual(BOTH);
  const jmes = soup(
    ...words('a b . [ ] [] [? * | @ $ & sort( map( keys( ) , { } : `1` == || let $x = in'),
  );
  expect(outcomesOf(jmes, (path) => withPath(path, 'jmespath'))).toEqual(BOTH);
});

it('does so for any function with any arguments', () => {
  const leaf = fc.constantFrom(
    '1',
    '-0.5',
    '1e300',
    'a',
    '',
    '$',
    '$.a',
    '$..a',
    '#valueof($.a)',
    '#valueof($.b)',
    '#valueof($.z)',
    '#currentvalue()',
  );
  const names = [...functionsFor({})];
  const { call } = fc.letrec<{ call: string }>((tie) => ({
    call: fc
      .tuple(
        fc.constantFrom(...names),
        fc.array(fc.oneof({ maxDepth: 1 }, leaf, tie('call')), { minLength: 4, maxLength: 4 }),
      )
      .map(([[name, { takes }], args]) => `#${name}(${args.slice(0, takes[0]).join(',')})`),
  }));
  const cases = fc.tuple(call, fc.boolean(), fc.constantFrom('just' as const, 'jsonmap' as const));
  expect(
    outcomesOf(cases, ([text, strict, dialect]) => {
      const result = transformJson({ '#loop($.a)': text }, input, { strict, dialect });
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      return result;
    }),
  ).toEqual(BOTH);
});

it('gives back any text that is escaped', () => {
  const property = fc.property(calls, (text) => {
    const escaped = text.replace(/[(),/]/g, '/$&').replace(/^(\s*)#/, '$1/#');
    expect(transformJson(`#concat(${escaped},)`, null)).toBe(text);
  });
  fc.assert(property, settings);
});

it('calculates as decimal.js does, shortcut or not', () => {
  const Reference = Decimal.clone({ precision: 28, rounding: Decimal.ROUND_HALF_UP });
  const number = fc
    .tuple(
      fc.oneof(fc.integer({ min: -999, max: 999 }), fc.integer(), fc.maxSafeInteger()),
      fc.nat(10),
    )
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  const operands = '#valueof($[0]),#valueof($[1])';
  const calculate = compileTemplate([
    ...['add', 'subtract', 'multiply', 'divide'].map((name) => `#tostring(#${name}(${operands}))`),
    '#tostring(#round(#valueof($[0]),#valueof($[2])))',
  ]);
  const property = fc.property(number, number.filter(Boolean), fc.nat(10), (a, b, places) => {
    const left = new Reference(a);
    const expected = [left.plus(b), left.minus(b), left.times(b), left.div(b), left.toDP(places)];
    const results = (calculate([a, b, places]) as string[]).map((text) =>
      new Reference(text).toString(),
    );
    expect(results).toEqual(expected.map(String));
  });
  fc.assert(property, settings);
});
