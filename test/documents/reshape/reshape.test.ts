import * as fc from 'fast-check';
import { defineMapping, map, MAPPING } from 'mapwright';
import { describe, expect, test } from 'vitest';
import { TemplateError } from '../../../packages/documents/src/errors/template-error.ts';
import { compileReshape, reshape } from '../../../packages/documents/src/reshape/reshape.ts';

const rename = (path: string, toPath: string) => ({ type: 'rename', path, toPath }) as const;
const exclude = (path: string) => ({ type: 'exclude', path }) as const;

describe('rules', () => {
  test.each<[string, object, unknown, unknown]>([
    ['keeps the position of a key', rename('b', 'x'), { a: 1, b: 2, c: 3 }, { a: 1, x: 2, c: 3 }],
    [
      'captures an index',
      rename('r.[].a', 'r.$1.n.a'),
      { r: [{ a: 1, b: 2 }, {}] },
      { r: [{ n: { a: 1 }, b: 2 }, {}] },
    ],
    ['moves into itself', rename('a', 'a.v'), { a: 1, b: 2 }, { a: { v: 1 }, b: 2 }],
    ['wraps items', rename('t[]', 't.$1.v'), { t: [1, 2] }, { t: [{ v: 1 }, { v: 2 }] }],
    [
      'captures subpaths, but not the empty one',
      rename('*.n', '$1.m'),
      { n: 0, a: { n: 1, r: [{ n: 2 }] } },
      { n: 0, a: { m: 1, r: [{ m: 2 }] } },
    ],
    [
      'renames matches inside matches',
      rename('*.sub', '$1.kids'),
      { t: { sub: [{ sub: [{ sub: [] }] }] } },
      { t: { kids: [{ kids: [{ kids: [] }] }] } },
    ],
    [
      'hoists',
      rename('m.*', '$1'),
      { m: { 'a.b': { c: 1 }, d: 2 }, z: 0 },
      { m: {}, 'a.b': { c: 1 }, d: 2, z: 0 },
    ],
    [
      'transposes',
      rename('[].[]', '$2.$1'),
      [
        [1, 2],
        [3, 4],
      ],
      [
        [1, 3],
        [2, 4],
      ],
    ],
    [
      'fills gaps',
      rename('r.[].a', 'all.$1'),
      { r: [{}, { a: 1 }] },
      { r: [{}, {}], all: [null, 1] },
    ],
    [
      'puts a capture in a key',
      rename('p.[]', 'phone_$1'),
      { p: ['x', 'y'] },
      { p: [], phone_0: 'x', phone_1: 'y' },
    ],
    [
      'gives the first * the most',
      rename('*.*.v', '$1_$2'),
      { a: { b: { c: { v: 1 } } } },
      { a: { b: { c: {} } }, 'a.b_c': 1 },
    ],
    [
      'merges objects',
      rename('a', 'b'),
      { a: { x: 1, y: 2 }, b: { y: 2, z: 3 } },
      { b: { y: 2, z: 3, x: 1 } },
    ],
    ['overwrites on request', { ...rename('a', 'b'), overwrite: true }, { a: 1, b: 2 }, { b: 1 }],
    ['moves null', rename('a', 'b'), { a: null }, { b: null }],
    ['takes quoted keys literally', rename('["*"]', '["$1"]'), { '*': 1, a: 2 }, { $1: 1, a: 2 }],
    [
      'takes data keys literally',
      rename('*.v', '$1.w'),
      { $1: { v: 1 }, '[]': { v: 2 } },
      { $1: { w: 1 }, '[]': { w: 2 } },
    ],
    ['leaves alone what does not match', rename('a.[]', 'x'), { a: { 0: 1 } }, { a: { 0: 1 } }],
    [
      'excludes with children',
      exclude('r.[].a'),
      { r: [{ a: { b: 1 }, c: 2 }] },
      { r: [{ c: 2 }] },
    ],
    ['excludes an item', exclude('r.1'), { r: [1, 2, 3] }, { r: [1, 3] }],
    ['excludes all items', { type: 'remove', path: 'r.[]' }, { r: [1, 2] }, { r: [] }],
    [
      'mixes wildcards',
      exclude('*.r.[].a'),
      { x: { r: [{ a: 1 }], a: 2 } },
      { x: { r: [{}], a: 2 } },
    ],
    ['has no length to match', exclude('r.length'), { r: [1] }, { r: [1] }],
    [
      'maps with the path',
      { type: 'map', path: 'r.[].a', fn: (v: number, p: string) => `${p}=${v}` },
      { r: [{ a: 1 }, {}] },
      { r: [{ a: 'r.0.a=1' }, {}] },
    ],
  ])('%s', (_name, rule, input, expected) => {
    const before = structuredClone(input);
    expect(JSON.stringify(reshape(input, [rule as never]))).toBe(JSON.stringify(expected));
    expect(input).toStrictEqual(before);
  });

  test('run in order, so a rename saves a child from a later exclude', () => {
    expect(
      reshape({ a: { b: 1, c: 2 } }, [rename('a', 'x'), rename('x.b', 'b'), exclude('x')]),
    ).toEqual({ b: 1 });
  });

  test('come as JSON text, naming their functions', () => {
    const text = '\uFEFF[\r\n{ "type": "map", "path": "a", "fn": "double" }]';
    expect(reshape({ a: 2 }, text, { functions: { double: (n) => n * 2 } })).toEqual({ a: 4 });
  });

  test('change neither the input through fn, nor what fn gives', () => {
    const [input, kept] = [{ a: [1], b: 0 }, { x: 1 }];
    const result = reshape(input, [
      { type: 'map', path: 'a', fn: (list: number[]) => list.pop() },
      { type: 'map', path: 'b', fn: () => kept },
      exclude('b.x'),
    ]);
    expect([result, input, kept]).toEqual([{ a: 1, b: {} }, { a: [1], b: 0 }, { x: 1 }]);
  });

  test('keep an instance, unless they match inside it', () => {
    class Login {
      name = 'n';
      pin = 1;
    }
    const input = { login: new Login(), home: new URL('https://example.com'), at: new Date(0) };
    const result = reshape(input, [exclude('*.pin')]) as typeof input;
    expect(result.login).toStrictEqual({ name: 'n' });
    expect(result.home).toBe(input.home);
    expect(result.at).toBe(input.at);
    expect(input.login.pin).toBe(1);
  });

  test('reach no prototype', () => {
    const rules = [
      rename('a', '__proto__.x'),
      rename('b', 'constructor.prototype.x'),
      rename('toString', 'f'),
    ];
    expect(JSON.stringify(reshape({ a: 1, b: 2 }, rules))).toBe(
      '{"__proto__":{"x":1},"constructor":{"prototype":{"x":2}}}',
    );
    expect('x' in {}).toBe(false);
  });
});

describe('in a mapping', () => {
  test('as a transformer', () => {
    const transformer = compileReshape<{ code: string }>([rename('zip', 'code')]);
    const Parcel = defineMapping({ fields: { to: { transformer } } });
    for (const zip of ['A1', 'B2']) expect(map({ to: { zip } }, Parcel).to?.code).toBe(zip);
  });

  test('as a MAPPING hook', () => {
    const Post = defineMapping({
      [MAPPING]: compileReshape([rename('meta.*', '$1')]),
      fields: { likes: Number },
    });
    const source = { meta: { likes: '4' } };
    expect(map(source, Post)).toEqual({ likes: 4 });
    expect(source).toEqual({ meta: { likes: '4' } });
  });
});

describe('errors', () => {
  test.each<[unknown, string]>([
    [{ type: 'renam', path: 'a' }, '[1].type: unknown type "renam"; did you mean "rename"?'],
    [{ path: 'a' }, '[1]: type must be'],
    [{ type: 'rename', path: 'a' }, '[1]: toPath is missing'],
    [{ type: 'rename', path: 'a', topath: 'b' }, 'did you mean "toPath"?'],
    [null, '[1]: a rule must be an object, got null'],
    [exclude('a..b'), '[1].path: "a..b" is not a path: see character 2'],
    [exclude('tmp_*'), '[1].path: * stands for whole keys'],
    [rename('r.[]', 'x.$2'), '[1].toPath: $2 has no wildcard: path has 1'],
    [rename('r.[]', 'x.[]'), '[1].toPath: cannot hold []'],
    [rename('r.[]', 'x'), '[1]: cannot move r[1] to x, which has a value'],
    [rename('r', 'a.b'), '[1]: cannot write a.b: a holds number'],
    [rename('a', 'r.4000000000'), 'more than 1,000,000 items'],
    [
      { type: 'map', path: 'a', fn: 'dubble' },
      '[1].fn: unknown function "dubble"; did you mean "double"?',
    ],
    [{ type: 'map', path: 'r.[]', fn: (v: string) => v.trim() }, '[1]: fn at "r.0" failed'],
    [{ type: 'map', path: 'a', fn: async () => 1 }, 'gave a promise'],
  ])('%j', (rule, message) => {
    const options = { functions: { double: Number } };
    expect(() => reshape({ a: 1, r: [1, 2] }, [exclude('z'), rule as never], options)).toThrow(
      message,
    );
  });

  test('rules in the place of the input', () => {
    expect(() => reshape([exclude('a')], { a: 1 } as never)).toThrow(
      'the rules must be an array, got object',
    );
  });

  test('cycles, sharing, nesting and growing keys end at a limit', () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(() => reshape(cycle, [])).toThrow('maxDepth');
    let shared = {};
    for (let level = 0; level < 60; level++) shared = { a: shared, b: shared };
    expect(() => reshape(shared, [], { maxSteps: 10_000 })).toThrow('maxSteps');
    expect(() => reshape({ a: 1 }, Array(300).fill(rename('a', 'a.a')))).toThrow('maxDepth');
    expect(() =>
      reshape({ a: 1 }, Array(60).fill(rename('*', '$1$1')), { maxTextLength: 10_000 }),
    ).toThrow('maxTextLength');
  });

  test('many stars do not backtrack', () => {
    let deep = {};
    for (let level = 0; level < 100; level++) deep = { a: deep };
    expect(reshape(deep, [exclude(`${'*.'.repeat(30)}z`)], { maxSteps: 20_000 })).toEqual(deep);
  });

  test('any paths give a result that has every value, or a TemplateError', () => {
    const piece = fc.constantFrom(
      'a',
      'b',
      '0',
      '1',
      '[]',
      '*',
      '$1',
      '$2',
      'x$1',
      '["a"]',
      '[',
      '-',
      '__proto__',
    );
    const path = fc.oneof(
      {
        weight: 6,
        arbitrary: fc.array(piece, { minLength: 1, maxLength: 3 }).map((all) => all.join('.')),
      },
      fc.string(),
    );
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(path, path, (from, to) => {
        let result;
        try {
          result = reshape({ a: [{ a: [1, 2], b: 3 }, 4], b: { a: { b: 5 } } }, [rename(from, to)]);
        } catch (error) {
          if (!(error instanceof TemplateError)) throw error;
          return void outcomes.add('error');
        }
        outcomes.add('result');
        const leaves: unknown[] = [];
        JSON.stringify(
          result,
          (_key, value: unknown) => (typeof value !== 'object' && leaves.push(value), value),
        );
        expect(leaves.map(String).sort()).toEqual(['1', '2', '3', '4', '5']);
      }),
      { seed: 9, numRuns: 5000 },
    );
    expect(outcomes.size).toBe(2);
  });
});
