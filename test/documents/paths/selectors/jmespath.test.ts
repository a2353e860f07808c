import { expect, it } from 'vitest';
import { compileTemplate, transformJson } from '../../../../packages/documents/src/index.ts';

const options = { pathLanguage: 'jmespath' } as const;
const data = {
  n: [10, 9, 100],
  odd: JSON.parse('{"__proto__":{"x":1}}') as object,
  code: { expref: true, type: 'Root' },
  birds: [
    { id: 'wren', g: 9, home: 'constructor' },
    { id: 'crow', g: 500, home: 'town' },
    { id: 'tit', g: 11, home: 'town' },
  ],
};
const select = (path: string, from: unknown = data): unknown =>
  transformJson(`#valueof(${path})`, from, options);

it.each<[string, unknown]>([
  [
    "birds[?home == 'town'].id | sort(@) | {all: join(', ', @), n: length(@)}",
    { all: 'crow, tit', n: 2 },
  ],
  ['birds[?g > `100` || !(g > `9`)].[id, g][]', ['wren', 9, 'crow', 500]],
  ['n[::-1]', [100, 9, 10]],
  ['missing', null],
  ['constructor', null],
  ['birds[0].__proto__', null],
  ['sort(n)', [9, 10, 100]],
  ['sort_by(birds, &g)[*].id', ['wren', 'tit', 'crow']],
  [
    '[max(n), min(n), max(`[]`), max_by(birds, &id).id, min_by(birds, &g).id]',
    [100, 9, null, 'wren', 'wren'],
  ],
  ['keys(group_by(birds, &home))', ['constructor', 'town']],
  ['keys(merge(odd, {__proto__: n}))', ['__proto__']],
  ["[trim(' a '), trim_left('xax', 'x'), trim_right('xax', 'x')]", ['a', 'ax', 'xa']],
  ["[replace('aaa', 'a', '$&', `2`), replace('a', 'a', 'b', `4000000000`)]", ['$&$&a', 'b']],
  ["[reverse('ab'), reverse(n)]", ['ba', [100, 9, 10]]],
  ['let $least = n[0] in map(&(g > $least), birds)', [false, true, true]],
  ['type(code)', 'object'],
])('%s', (path, expected) => {
  expect(select(path)).toEqual(expected);
});

it('serves every function that takes a path', () => {
  const template = {
    sum: '#sum(n)',
    heavy: {
      '#loop(birds[?g > `100`])': { '#': ['#copy(@)', '#delete(home)'], has: '#exists(id)' },
    },
  };
  expect(transformJson(template, data, options)).toEqual({
    sum: 119,
    heavy: [{ id: 'crow', g: 500, has: true }],
  });
});

it('takes long arrays', () => {
  expect(
    select(
      'max(@)',
      Array.from({ length: 200_000 }, (_, index) => index),
    ),
  ).toBe(199_999);
});

it('gives mistakes a place', () => {
  expect(() => compileTemplate({ a: '#valueof(a..b)' }, options)).toThrow(
    /^a: .* in the path "a..b"/,
  );
  expect(() => compileTemplate({ a: '#valueof(lenght(@))' }, options)).toThrow(
    'did you mean "length"',
  );
  expect(() => select('map(code, n)')).toThrow('Invalid type');
  expect(() => select('sort_by(birds, &missing)')).toThrow('expected each key to be a number');
});
