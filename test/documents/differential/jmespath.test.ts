import { search } from '@jmespath-community/jmespath';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TemplateError, transformJson } from '../../../packages/documents/src/index.ts';
import { seeded } from './seeded.ts';

const REFUSED = Symbol('refused');

function ours(path: string, data: object): unknown {
  try {
    const options = { pathLanguage: 'jmespath' } as const;
    return transformJson(`#valueof(#valueof(path))`, { ...data, path }, options);
  } catch (error) {
    if (error instanceof TemplateError) return REFUSED;
    throw error;
  }
}

function theirs(path: string, data: object): unknown {
  try {
    return search({ ...data, path }, path);
  } catch {
    return REFUSED;
  }
}

const data = {
  n: [3, 1, 2],
  s: ['pear', 'fig', 'plum'],
  t: ' a-b ',
  k: 2,
  o: { a: 1, b: { a: 'x' } },
  l: [
    { a: 2, b: 'x', n: [1] },
    { a: 1, b: 'y', n: [] },
    { a: 3, b: 'x', n: [4, 5] },
  ],
  e: [],
  z: null,
};

const ONE =
  'abs avg ceil floor from_items items keys length lower max min not_null reverse sum to_array to_string trim trim_left trim_right type upper values';
const { path } = fc.letrec<{ path: string }>((tie) => {
  const of = (count: number, write: (...parts: string[]) => string) =>
    fc.array(tie('path'), { minLength: count, maxLength: count }).map((parts) => write(...parts));
  const withOne = (choices: string[], write: (choice: string, inner: string) => string) =>
    fc.tuple(fc.constantFrom(...choices), tie('path')).map((pair) => write(...pair));
  const steps = '.a .b .* [0] [-1] [1:] [::-1] [] [*].a [*].n[] [?a>`1`] [?n].b .{x:a,y:b} .[a,b]';
  return {
    path: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...Object.keys(data), 'a', 'b', '$.k', '`1`', "'x'", '`false`'),
      withOne(steps.split(' '), (step, inner) => `(${inner})${step}`),
      withOne(ONE.split(' '), (name, inner) => `${name}(${inner})`),
      withOne(
        ['||', '&&', '==', '!=', '<', '>=', '|', '+', '*', '/'],
        (sign, inner) => `${sign} ${inner}`,
      ).chain((right) => of(1, (left) => `(${left} ${right})`)),
      withOne(
        [
          'sort_by(l, &a)',
          'sort_by(s, &@)',
          'max_by(l, &a)',
          'min_by(l, &a)',
          'sort(s)',
          'sort(n)',
        ],
        (call, inner) => `[${call}, ${inner}]`,
      ),
      of(1, (key) => `group_by(l, &${key})`),
      of(1, (inner) => `!(${inner})`),
      of(2, (each, list) => `map(&${each}, ${list})`),
      of(2, (first, second) => `{p: ${first}, q: ${second}}`),
      of(2, (value, body) => `(let $v = ${value} in [$v, ${body}])`),
      of(3, (test, yes, no) => `((${test}) ? (${yes}) : (${no}))`),
    ),
  };
});

test('random expressions give what the library gives', () => {
  let results = 0;
  fc.assert(
    fc.property(path, (text) => {
      const expected = theirs(text, data);
      if (expected !== REFUSED) results++;
      expect(ours(text, data)).toEqual(expected);
    }),
    seeded(1500),
  );
  expect(results).toBeGreaterThan(500);
});

test('text is sorted by code point, as by the library, and its ends are the least and the greatest', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'B', 'é', 'Ａ', '😀', '😁'), maxLength: 3 });
  fc.assert(
    fc.property(fc.uniqueArray(text, { minLength: 1 }), (s) => {
      const sorted = theirs('sort(s)', { s }) as string[];
      expect(ours('[sort(s), sort_by(s, &@)]', { s })).toEqual([sorted, sorted]);
      const ends = [sorted[0], sorted.at(-1)];
      expect(ours('[min(s), max(s), min_by(s, &@), max_by(s, &@)]', { s })).toEqual([
        ...ends,
        ...ends,
      ]);
    }),
    seeded(200),
  );
});

test('the functions on text agree with the library on plain text', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' '), minLength: 1, maxLength: 6 });
  const calls =
    "[trim(t, p), trim_left(t, p), trim_right(t, p), split(t, p), replace(t, p, '-', k), find_first(t, p, k), find_last(t, p, k, `5`), pad_left(t, k), pad_right(t, k, '.'), contains(t, p), t[-2:]]";
  fc.assert(
    fc.property(fc.record({ t: text, p: text, k: fc.nat(7) }), (given) => {
      expect(ours(calls, given)).toEqual(search(given, calls));
    }),
    seeded(300),
  );
});

test.each<[string, unknown]>([
  ['sort(`[10, 9]`)', [9, 10]],
  ["max(['a', 'B'])", 'a'],
  ['max_by(s, &@)', 'plum'],
  ['min_by(`[0, 1]`, &@)', 0],
  ['contains(`[[1], {"a": 2}]`, `{"a": 2}`)', true],
  ["contains('1', `1`)", false],
  ["[to_number(''), to_number('0x10'), to_number('-1.5e1')]", [null, null, -15]],
  ["split('a-b', '-', `3`)", ['a', 'b']],
  ["split('😀a', '')", ['😀', 'a']],
  ["replace('ab', 'a', 'aa', `2`)", 'aab'],
  ["[pad_left('', `2`, '0'), pad_right('😀', `2`, '😁')]", ['00', '😀😁']],
  ["trim('😁a😀', '😀')", '😁a'],
  ["find_first('😀a', 'a')", 1],
  ["'😀ab'[-1:]", 'b'],
  ['merge(o, t)', REFUSED],
  ['zip(n, t)', REFUSED],
])('%s follows the specification, where the library does not', (text, expected) => {
  expect(ours(text, data)).toEqual(expected);
  expect(theirs(text, data)).not.toEqual(expected);
});

test('group_by takes only text as a key', () => {
  expect([ours('group_by(l, &a)', data), theirs('group_by(l, &a)', data)]).toEqual([
    REFUSED,
    REFUSED,
  ]);
});
