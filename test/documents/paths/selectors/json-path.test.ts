import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Place } from '../../../../packages/documents/src/errors/place.ts';
import { TemplateError } from '../../../../packages/documents/src/errors/template-error.ts';
import { Budget } from '../../../../packages/documents/src/limits/budget.ts';
import { jsonPath } from '../../../../packages/documents/src/paths/selectors/json-path.ts';

const data = {
  3: 'three',
  'first name': 'Ode',
  "it's.é": 1,
  most: 20,
  l: [0, 1, 2, 3],
  trees: [
    { id: 'ash', m: 30, tags: ['tall'], sold: null },
    { id: 'box', m: '5', tags: [] },
    { id: 'Yew', m: 20, tags: ['old', 'tall'], sold: true },
  ],
};

function select(path: string, from: unknown = data): unknown {
  const [budget, place] = [new Budget({}), Place.root()];
  return jsonPath(path, budget, place).select(from, budget, place);
}

it.each<[string, unknown]>([
  ['$', data],
  ['$.3', 'three'],
  ['$.first name', 'Ode'],
  [' trees[0].id ', 'ash'],
  ["$['it\\'s.\\u00e9']", 1],
  ['$["most", `3`]', [20, 'three']],
  ['$.l.[1]', 1],
  ['$.l[-1]', 3],
  ['$.l[9]', undefined],
  ['$.l[2, 0]', [2, 0]],
  ['$.l[1:3]', [1, 2]],
  ['$.l[-2:]', [2, 3]],
  ['$.l[::-2]', [3, 1]],
  ['$.l[0:99999999999:3]', [0, 3]],
  ['$.l[*]', [0, 1, 2, 3]],
  ['$.trees[1].*', ['box', '5', []]],
  ['$..id', ['ash', 'box', 'Yew']],
  ['$..tags[0]', ['tall', 'old']],
  ["$..[?(@.id == 'box')].m", '5'],
  ['$.l.length', undefined],
  ['$.3.length', undefined],
  ['$.__proto__', undefined],
  ['$..constructor', undefined],
])('%s', (path, expected) => {
  expect(select(path)).toEqual(expected);
});

it.each<[string, unknown]>([
  ['@.sold', ['ash', 'Yew']],
  ['!@.sold', 'box'],
  ['@.sold == null', 'ash'],
  ['@.sold != true', 'ash'],
  ['@.m===20', 'Yew'],
  ['@.m == 5', undefined],
  ['@.m <> 20', ['ash', 'box']],
  ['@.m < 10', 'box'],
  ['@.m >= $.most', ['ash', 'Yew']],
  ['@.m <= 2e1 && @.m > 5', 'Yew'],
  ["@.id > 'ash'", 'box'],
  ["@.tags[*] == 'old'", 'Yew'],
  ["@.id == 'box' || @.m > 0 && @.sold == true", ['box', 'Yew']],
  ["(@.id == 'box' || @.m > 0) && @.sold == true", 'Yew'],
  ['@.id =~ /^[x-z]/i', 'Yew'],
])('filters by %s', (test, expected) => {
  expect(select(`$.trees[?(${test})].id`)).toEqual(expected);
});

it.each([
  ['', 'the path is empty'],
  ['$.', 'expected a name at the end'],
  ['$.l[1', 'expected "]"'],
  ['$.l[::0]', 'cannot step by 0'],
  ["$['a", 'the closing'],
  ['$[?(@.a = 1)]', 'expected ")" at character 9'],
  ['$[?(@.a == b)]', 'a number or quoted text'],
  ['$[?(@ =~ /(?=a)/)]', 'lookarounds'],
  ['$[?(@ =~ /(a)\\1/)]', 'back reference'],
  ['$[?(@ =~ /[z-a]/)]', 'set of characters'],
  ['$[?(@ =~ /(a{999}){999}/)]', 'repeats too much'],
  [`$[?(@ =~ /${'a'.repeat(1001)}/)]`, 'at most 1000 characters'],
])('refuses %s', (path, message) => {
  expect(() => select(path)).toThrow(message);
});

describe('regular expressions', () => {
  it('do not backtrack', () => {
    expect(select('$[?(@ =~ /^(a+)+$/)]', [`${'a'.repeat(200)}!`, 'aa'])).toBe('aa');
  });

  it('agree with the built-in engine, or are refused', () => {
    const tokens =
      'a b B . \\d \\b [ab] [^a] ^ $ | (a|b) (?:ab) (a*) () ( ) * + ? {2} {1,2} {1,} { \\'.split(
        ' ',
      );
    const sources = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 6 });
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', '1', ' ', '\n'), maxLength: 6 });
    let compared = 0;
    const property = fc.property(
      sources,
      fc.constantFrom('', 'i', 'ms'),
      texts,
      (parts, flags, text) => {
        let found: unknown;
        let builtIn: RegExp;
        try {
          found = select(`$[?(@ =~ /${parts.join('')}/${flags})]`, [text]);
          builtIn = new RegExp(parts.join(''), flags);
        } catch (error) {
          return error instanceof TemplateError || error instanceof SyntaxError;
        }
        compared++;
        return builtIn.test(text) === (found !== undefined);
      },
    );
    fc.assert(property, { seed: 9, numRuns: 3000 });
    expect(compared).toBeGreaterThan(1000);
  });
});
