import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import type { Data } from '../../../packages/core/src/seams/values.ts';
import {
  type Permutation,
  permuteJson,
  type PermuteOptions,
} from '../../../packages/documents/src/permute/permute-json.ts';

const all = (layout: unknown, options?: PermuteOptions): Permutation[] => [
  ...permuteJson(layout, options),
];
const values = (layout: unknown, options?: PermuteOptions): Data[] =>
  all(layout, options).map(({ value }) => value as Data);
const names = (layout: unknown, options?: PermuteOptions): string[] =>
  all(layout, options).map(({ name }) => name);
const hashed = (value: unknown): string =>
  `${createHash('md5')
    .update(JSON.stringify(value, null, 2))
    .digest('hex')}.json`;

describe('maps', () => {
  test('multiply, and the last changes fastest', () => {
    const layout = '{"--map size":["S","L"],"drink":"tea","cup":{"--map lid":[true,null]}}';
    expect(values(layout)).toEqual([
      { drink: 'tea', size: 'S', cup: { lid: true } },
      { drink: 'tea', size: 'S', cup: { lid: null } },
      { drink: 'tea', size: 'L', cup: { lid: true } },
      { drink: 'tea', size: 'L', cup: { lid: null } },
    ]);
  });

  test('nest in options and in arrays', () => {
    expect(
      values({ '--map a': [0, { '--map b': [1, 2] }, [{ '--mapZipper c': [3, 4] }]] }),
    ).toEqual([0, { b: 1 }, { b: 2 }, [{ c: 3 }], [{ c: 4 }]].map((a) => ({ a })));
  });

  test('lie over a plain value of their name', () => {
    expect(values({ a: { x: 1 }, '--map a': [{ y: 2 }, 3] })).toEqual([
      { a: { x: 1, y: 2 } },
      { a: 3 },
    ]);
  });

  test('without a name merge into the object around them', () => {
    const layout = {
      seat: { row: 1, tags: ['a', 'b'] },
      '--map meal': ['fish', 'soup'],
      '--map': [{ meal: 'none', seat: { tags: ['z'] } }, { '--map bags': [2] }],
    };
    expect(values(layout)).toEqual([
      { meal: 'none', seat: { row: 1, tags: ['z', 'b'] } },
      { meal: 'fish', bags: 2, seat: layout.seat },
      { meal: 'soup', bags: 2, seat: layout.seat },
    ]);
  });

  test('without a name win over the maps further in', () => {
    const layout = { in: { '--map': [{ a: 1, b: 1 }, { a: 2 }] }, '--map': [{ in: { a: 9 } }] };
    expect(values(layout)).toEqual([{ in: { a: 9, b: 1 } }, { in: { a: 9 } }]);
  });

  test('without a name or other keys take any value', () => {
    expect(values([0, { '--map': ['x', [1]] }])).toEqual([
      [0, 'x'],
      [0, [1]],
    ]);
  });

  test('give a repeated document once', () => {
    expect(values({ '--map a': [1, 1, '1', {}, {}] })).toEqual([{ a: 1 }, { a: '1' }, { a: {} }]);
  });
});

describe('filters', () => {
  const grid = { '--map x': [1, 2, 3], '--map y': ['a', 'b'] };
  const cells = (more: object): string[] =>
    values({ ...grid, ...more }).map(({ x, y }) => [x, y].join(''));

  test('exclude drops what matches every key of a pattern', () => {
    expect(cells({ '--mapExclude': [{ x: 2 }, { x: 3, y: 'a' }] })).toEqual(['1a', '1b', '3b']);
  });

  test('allowOnly keeps what matches a pattern, and exclude wins', () => {
    const allow = { '--mapAllowOnly': [{ x: 1 }, { y: 'b', '--map x': [3, 7] }] };
    expect(cells(allow)).toEqual(['1a', '1b', '3b']);
    expect(cells({ ...allow, '--mapExclude': [{ y: 'b' }] })).toEqual(['1a']);
  });

  test('an empty list filters nothing, and an empty pattern matches all', () => {
    expect(cells({ '--mapAllowOnly': [], '--mapExclude': ['--comment none'] })).toHaveLength(6);
    expect(cells({ '--mapExclude': [{}] })).toEqual([]);
  });

  test('patterns match part of an object, and all of an array', () => {
    const layout = {
      '--map a': [{ n: 1, m: 1 }, { n: 2 }, [1], [1, 2], null],
      '--mapExclude': [{ a: { n: 1 } }, { a: [1] }, { a: null }],
    };
    expect(values(layout)).toEqual([{ a: { n: 2 } }, { a: [1, 2] }]);
  });

  test('a nested list is about its own object', () => {
    const layout = { x: 9, inner: { ...grid, '--mapAllowOnly': [{ x: 2, y: 'a' }] } };
    expect(values(layout)).toEqual([{ x: 9, inner: { x: 2, y: 'a' } }]);
  });

  test('--mapKey names one option, and --mapContent is its value', () => {
    const layout = {
      '--map pay': [
        { '--mapKey': 'card', kind: 'card' },
        { '--mapKey': 'saved', kind: 'card', '--map slot': [1, 2] },
        { '--mapKey': 'coins', '--mapContent': [5, 10] },
        { '--mapKey': 'free', '--mapContent': 0 },
      ],
    };
    const pays = (filter: object): unknown[] =>
      values({ ...layout, ...filter }).map(({ pay }) => pay);
    expect(pays({ '--mapAllowOnly': [{ pay: '--mapKey card' }] })).toEqual([{ kind: 'card' }]);
    expect(
      pays({ '--mapExclude': [{ '--map pay': ['--mapKey saved', '--mapKey coins'] }] }),
    ).toEqual([{ kind: 'card' }, 0]);
  });

  test('a --mapKey still matches after its option was merged', () => {
    const layout = {
      a: { base: true },
      '--map a': [{ '--mapKey': 'one', n: 1 }, { n: 2 }],
      '--mapExclude': [{ a: '--mapKey one' }],
    };
    expect(values(layout)).toEqual([{ a: { base: true, n: 2 } }]);
  });
});

describe('includes', () => {
  const including = (mode: unknown, file: object, own: object): Data[] =>
    values({ '--include f.json': mode, ...own }, { load: () => file });
  const column = (mode: unknown, file: object, own: object): unknown[] =>
    including(mode, file, own).map(({ n }) => n);

  test('as a value, in an object, an array or a map', () => {
    const files: Data = { 'a.json': { '--map n': [1, 2] }, 'b.json': '[7]' };
    const layout = { a: '--include  a.json ', '--map b': [['--include b.json']] };
    expect(values(layout, { load: (name) => files[name] })).toEqual([
      { a: { n: 1 }, b: [[7]] },
      { a: { n: 2 }, b: [[7]] },
    ]);
  });

  test('the root folder comes first', () => {
    const options = { load: (name) => ({ name }), file: 'sub/main.json' };
    expect(values(['--include a.json'], options)).toEqual([[{ name: 'a.json' }]]);
  });

  const file = { n: 1, list: [1, 2], deep: { a: 1, b: 1, list: [1, 2] }, theirs: true };
  const own = { n: 2, list: [3], deep: { b: 2, list: [3] }, ours: true };

  test.each(['DEFAULTS', 'DEFAULT', '', null, true])('%j lies under the object', (mode) => {
    expect(including(mode, file, own)).toEqual([
      { ...file, ...own, deep: { a: 1, b: 2, list: [3, 2] } },
    ]);
  });

  test('OVERRIDES lies over it', () => {
    expect(including('OVERRIDES', file, own)).toEqual([{ ...file, ours: true }]);
  });

  test.each([
    ['DEFAULTS', { '--map n': [1, 2] }, { n: 3 }, [3]],
    ['DEFAULTS', { '--map n': [{ a: 1 }] }, { n: { b: 1 } }, [{ b: 1 }]],
    ['DEFAULTS', { n: 1 }, { '--map n': [2, 3] }, [2, 3]],
    ['DEFAULTS', { '--map n': [1, 2, 3] }, { '--map n': [4] }, [4]],
    ['DEFAULTS', { n: { '--map a': [1, 2] } }, { n: { a: 3 } }, [{ a: 3 }]],
    ['OVERRIDES', { '--map n': [1, 2] }, { n: 3 }, [1, 2]],
    ['OVERRIDES', { n: 1 }, { '--map n': [2, 3] }, [1]],
    ['PERMUTE', { n: 1 }, { n: 2 }, [1, 2]],
    ['PERMUTE', { n: { a: 1 } }, { n: [2] }, [{ a: 1 }, [2]]],
    ['PERMUTE', { '--map n': [1, 2] }, { n: 3 }, [1, 2, 3]],
    ['PERMUTE', { n: 1 }, { '--map n': [1, 2] }, [1, 2]],
    ['PERMUTE', { '--map': [{ n: 1 }] }, { '--map': [{ n: 2 }] }, [1, 2]],
    ['PERMUTE', { '--mapZipper n': [1, 2, 3] }, { '--mapZipper n': [7, 8] }, [1, 7, 2, 8, 3]],
    ['PERMUTE', { '--mapZipper n': [1, 2] }, { n: [4, 5], '--map n': [7] }, [1, 4, 7, 2, 5]],
  ])('%s of %j into %j gives %j', (mode, theirs, ours, expected) => {
    expect(column(mode, theirs, ours)).toEqual(expected);
  });

  test('PERMUTE multiplies the keys that both have, and keeps the others', () => {
    const found = including('PERMUTE', { a: 1, b: 1, c: 0 }, { a: 2, b: 2, d: 0 });
    expect(found.map((value) => Object.values(value).join(''))).toEqual([
      '1100',
      '1200',
      '2100',
      '2200',
    ]);
  });

  test.each(['DEFAULTS', 'OVERRIDES', 'PERMUTE'])('with %s the filters add up', (mode) => {
    const theirs = { '--mapAllowOnly': [{ '--map n': [1, 2] }], '--mapExclude': [{ n: 3 }] };
    const ours = {
      '--map n': [1, 2, 3, 4, 5],
      '--mapAllowOnly': [{ '--map n': [3, 4] }],
      '--mapExclude': [{ n: 1 }],
    };
    expect(column(mode, theirs, ours)).toEqual([2, 4]);
  });

  test.each([
    ['DEFAULTS', { '--concat n': 'c' }, { n: 'a', '--concat n': 'b' }, ['abc']],
    ['DEFAULTS', { n: [1] }, { '--concat n': [2] }, [[1, 2]]],
    ['OVERRIDES', { '--concat n': 'c' }, { n: 'a', '--concat n': 'b' }, ['abc']],
    ['OVERRIDES', { n: 'c' }, { n: 'a', '--concat n': 'b' }, ['c']],
    ['PERMUTE', { n: 'a', '--concat n': '!' }, { n: 'b' }, ['a!', 'b!']],
    ['DEFAULTS', { '--zipperMerge n': 'XY' }, { n: 'ab', '--zipperMerge n': 12 }, ['aX1Yb2']],
  ])('joins with %s of %j into %j give %j', (mode, theirs, ours, expected) => {
    expect(column(mode, theirs, ours)).toEqual(expected);
  });
});

describe('joins', () => {
  test.each([
    ['concat', 'ab', 'cd', 'abcd'],
    ['concat', 'ab', 12, 'ab12'],
    ['concat', 1, false, '1false'],
    ['concat', null, null, 'nullnull'],
    ['concat', 'ab', [1, 2], ['ab', 1, 2]],
    ['concat', null, [1], [null, 1]],
    ['concat', [1], 'ab', [1, 'ab']],
    ['concat', [1], null, [1, null]],
    ['concat', [[1]], [[2], {}], [[1], [2], {}]],
    ['concat', undefined, 5, 5],
    ['zipperMerge', 'abcd', 12, 'a1b2cd'],
    ['zipperMerge', '🙂🙃', 'xyz', '🙂x🙃yz'],
    ['zipperMerge', null, true, 'nturlule'],
    ['zipperMerge', [1, [2]], [7, 8, 9], [1, 7, [2], 8, 9]],
    ['zipperMerge', [1, 2], 'ab', [1, 'ab', 2]],
    ['zipperMerge', [1, 2], null, [1, null, 2]],
    ['zipperMerge', 'ab', [1, 2], 'ab'],
  ])('%s of %j and %j gives %j', (kind, base, added, n) => {
    expect(values({ in: { n: base, [`--${kind} n`]: added } })).toEqual([{ in: { n } }]);
  });

  test('apply to each option, and make data', () => {
    expect(values({ '--map n': ['--inc', 'x'], '--concat n': 'lude a.json' })).toEqual([
      { n: '--include a.json' },
      { n: 'xlude a.json' },
    ]);
  });
});

test('comments go, as keys and as items', () => {
  const layout = {
    '--comment': { '--include none.json': 'DEFAULTS' },
    '--comment why': 'because',
    list: ['--comment a', '--comment b', { '--comment2': 1 }],
  };
  expect(values(layout)).toEqual([{ list: [{}] }]);
});

test('what only looks like a directive is data', () => {
  const data = { '--gap': '4px', '--main-color': '--mapKey x', ' --map a': [1], '--': '--include' };
  expect(values(data)).toEqual([data]);
  expect(values({ '--map --out dir': [1], '--map a.b': [2] })).toEqual([
    { '--out dir': 1, 'a.b': 2 },
  ]);
});

describe('names', () => {
  test('are by default the MD5 of the indented JSON, with keys sorted outside arrays', () => {
    const layout = { z: [{ '--map c': [0], b: 1, a: 'é' }], a: { y: 1, x: 2 } };
    const z = [{ b: 1, a: 'é', c: 0 }];
    expect(names(layout)).toEqual([hashed({ a: { x: 2, y: 1 }, z })]);
    expect(names(layout, { sortKeys: false })).toEqual([hashed({ z, a: { y: 1, x: 2 } })]);
  });

  test('come from --filename, which is no part of the value', () => {
    const layout = {
      '--filename': '{user.role}_{n}{absent}-{tags}',
      user: { role: 'guest', '--filename': 'inner' },
      tags: ['a', 'b'],
      '--map n': [0, false],
    };
    expect(all(layout)).toEqual(
      [0, false].map((n) => ({
        name: `guest_${n}-a,b.json`,
        value: { user: { role: 'guest' }, tags: ['a', 'b'], n },
      })),
    );
  });

  test('may come from an option, a map or an include', () => {
    const wanted = ['a.json', 'b.json'];
    expect(names({ '--map': [{ '--filename': 'a' }, { '--filename': 'b' }] })).toEqual(wanted);
    expect(names({ '--map --filename': ['a', 'b'] })).toEqual(wanted);
    const load = (): object => ({ '--filename': '{n}' });
    expect(names({ '--include f': 'DEFAULTS', '--map n': ['a', 'b'] }, { load })).toEqual(wanted);
  });

  test('that are taken, in any case, or empty give way to the hash', () => {
    expect(names({ '--filename': '{n}', '--map n': ['a', 'A', '', 1, '1'] })).toEqual([
      'a.json',
      hashed({ n: 'A' }),
      hashed({ n: '' }),
      '1.json',
      hashed({ n: '1' }),
    ]);
  });

  test('get a number if the hash is taken too', () => {
    const hash = hashed({ n: '' }).slice(0, -5);
    expect(names({ '--filename': '{n}', '--map n': [hash, ''] })).toEqual([
      `${hash}.json`,
      `${hash}-2.json`,
    ]);
  });

  test.each(['../up', '/top', 'a/b', 'a\\b', 'C:x', 'a\0', 'é'.repeat(130), { a: 1 }])(
    'cannot be %j',
    (n) => expect(() => all({ '--filename': '{n}', n })).toThrow(/^\["--filename"\]: /),
  );
});

describe('bad input', () => {
  test.each([
    [{ a: { '--mpa x': [1] } }, 'a["--mpa x"]: unknown directive "--mpa"; did you mean "--map"?'],
    [{ '--mapExlude': [] }, 'did you mean "--mapExclude"?'],
    [{ '--fileName': 'a' }, 'did you mean "--filename"?'],
    [{ '--mapExclude x': [] }, 'takes no name'],
    [{ '--concat': 1 }, 'needs a name'],
    [{ '--map a': 'x' }, 'must be an array, got string'],
    [{ '--map a': [] }, 'needs at least one value'],
    [{ a: 1, '--map': [2] }, '["--map"][0]: must be an object'],
    [{ '--mapExclude': [1] }, 'a pattern must be an object'],
    [{ a: { '--mapKey': 'gold' }, '--mapExclude': [{ a: '--mapKey glod' }] }, 'mean "gold"?'],
    [{ a: { '--mapKey': {} } }, 'must be text'],
    [{ a: { '--mapContent': 1, b: 2 } }, 'a.b: would be lost'],
    [{ '--include f': 'OVERRIDE' }, 'did you mean "OVERRIDES"?'],
    [{ '--include f': 3 }, 'must be one of DEFAULTS'],
    [{ '--include f': 'DEFAULTS' }, 'must hold an object'],
    [{ a: 'x', '--concat a': {} }, 'got object'],
    [{ '--filename': 1 }, 'must be text'],
    ['{"a":', 'not JSON'],
    [undefined, 'got undefined'],
  ])('%j', (layout, reason) => expect(() => all(layout, { load: () => [] })).toThrow(reason));

  test('a value that JSON cannot hold is refused', () => {
    for (const value of [1n, () => 1, Symbol('a'), new Map(), Number.NaN])
      expect(() => all({ a: [value] })).toThrow(/^a\[0\]: JSON cannot hold/);
  });

  test('a wrong option is a TypeError', () => {
    expect(() => permuteJson({}, { maxPermutations: 0 })).toThrow(TypeError);
  });

  const wide = (length: number): object =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`--map k${at}`, [0, 1]]));

  test('too many permutations are refused by the call itself', () => {
    expect(() => permuteJson(wide(17))).toThrow('more than 100,000 permutations');
    expect(() => permuteJson(wide(2), { maxPermutations: 3 })).toThrow('`maxPermutations`');
    expect(all(wide(2), { maxPermutations: 4 })).toHaveLength(4);
  });

  test('with the limit lifted, the first of 2^2000 come', () => {
    const [first, second] = permuteJson(wide(2000), { maxPermutations: Infinity });
    expect(first!.value).toMatchObject({ k0: 0, k1999: 0 });
    expect(second!.value).toMatchObject({ k0: 0, k1999: 1 });
  });

  test('steps count for each permutation, with those dropped before it', () => {
    const options = { maxSteps: 1000, maxPermutations: Infinity };
    expect(all(wide(8), options)).toHaveLength(256);
    expect(() => all({ ...wide(60), '--mapExclude': [{}] }, options)).toThrow('`maxSteps`');
  });

  test('a dropped permutation costs no steps for the keys that never change', () => {
    const fixed = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`c${at}`, at]));
    const last = Object.fromEntries(Array.from({ length: 9 }, (_, at) => [`k${at}`, 1]));
    const layout = { ...fixed, ...wide(9), '--mapAllowOnly': [{ ...last, c7: 7 }] };
    expect(values(layout, { maxSteps: 20_000 })).toEqual([{ ...fixed, ...last }]);
  });

  test('depth and text are limited', () => {
    expect(() => all('['.repeat(300) + ']'.repeat(300))).toThrow('`maxDepth`');
    const options = { load: () => ['x'.repeat(600)], maxTextLength: 1000 };
    expect(() => all(['--include a', '--include a'], options)).toThrow('`maxTextLength`');
  });

  test('prototype keys are data', () => {
    const layout =
      '{"--map __proto__":[{"hit":1}],"--map":[{"constructor":{"prototype":{"hit":1}}}],"--filename":"x{toString}"}';
    expect(JSON.stringify(all(layout))).toBe(
      '[{"name":"x.json","value":{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}}}}]',
    );
    expect({}).not.toHaveProperty('hit');
  });
});

test('permutations share nothing with each other or the layout', () => {
  const layout = { same: { list: [] as number[] }, '--map n': [1, 2] };
  const lengths = Array.from(permuteJson(layout), ({ value }) =>
    (value as typeof layout).same.list.push(0),
  );
  expect(lengths).toEqual([1, 1]);
  expect(layout.same.list).toEqual([]);
});
