import { describe, expect, test } from 'vitest';
import type { Data } from '../../../packages/core/src/seams/values.ts';
import { expandJson } from '../../../packages/documents/src/expand/expand-json.ts';

const expand = (document: unknown, options?: object): Data => expandJson(document, options) as Data;
const VAR = '@xform:var';

describe('variables', () => {
  test('use each other in any order, also within one variable', () => {
    const variables = {
      url: '${db.address}/shop',
      db: { address: '${db.host}:${port}', host: 'db1' },
      port: 5432,
    };
    expect(expand({ url: '${url}', [VAR]: variables })).toEqual({ url: 'db1:5432/shop' });
  });

  test('may hold directives', () => {
    const variables = {
      '@xform:import': 'names.json',
      own: 2,
      twice: '${own}${own}',
      byName: { '@xform:foreach(list)': { '${item}': '${index}' } },
      list: ['a', 'b'],
    };
    const document = { [VAR]: variables, all: ['${brand}', '@{twice}', '${byName.b}'] };
    expect(expand(document, { load: () => ({ brand: 'Fjord' }) }).all).toEqual(['Fjord', '22', 1]);
  });

  test('count at the top only', () => {
    expect(expand({ inner: { [VAR]: { a: 1 }, a: '${a}' } })).toEqual({ inner: { a: '${a}' } });
  });

  test('from the caller win, merge deeply and reach the other variables', () => {
    const document = {
      [VAR]: { db: { host: 'a', port: 1 }, at: '${db.host}:${db.port}', list: [1, 2] },
      all: ['${at}', '${db}', '${list}'],
    };
    expect(expand(document, { variables: { db: { host: 'b' }, list: [3] } }).all).toEqual([
      'b:1',
      { host: 'b', port: 1 },
      [3],
    ]);
  });

  test('a cycle is spelt out', () => {
    expect(() => expand({ [VAR]: { a: '${b.c}', b: { c: 'x${a}' } } })).toThrow('b.c → a → b.c');
  });

  test('data that looks like a template stays data, also through an import', () => {
    const data = { text: '${secret}', '@xform:import': 'x.json', '${secret}': ['@{secret}'] };
    const document = {
      [VAR]: { secret: 's', again: '${data}' },
      '@xform:import': 'part.json',
      '@xform:merge': { merged: '${again}' },
      '@xform:foreach(data)': { 'looped.${key}': '${item}' },
      text: '<${data.text}>',
    };
    const load = (name: string): unknown =>
      name === 'part.json' ? { imported: '${again}' } : undefined;
    expect(expand(document, { variables: { data }, load })).toEqual({
      imported: data,
      merged: data,
      looped: data,
      text: '<${secret}>',
    });
  });
});

describe('foreach', () => {
  const variables = { zones: ['eu', 'us.east'], ports: { web: 80, db: 5432 }, word: 'abc' };
  const loop = (document: object): Data => expand(document, { variables });

  test('adds keys item by item, after the plain ones', () => {
    const result = loop({
      '@xform:foreach(zones)': { 'up-${item}': '${index}', 'down-${item}': { at: '@{key}' } },
      first: true,
    });
    expect(Object.entries(result)).toEqual([
      ['first', true],
      ['up-eu', 0],
      ['down-eu', { at: '0' }],
      ['up-us.east', 1],
      ['down-us.east', { at: '1' }],
    ]);
  });

  test('walks an object, and merges at dotted keys', () => {
    const body = { 'services.${key}': { port: '${item}', index: '${index}' } };
    expect(loop({ services: { web: { tls: true } }, '@xform:foreach(ports)': body })).toEqual({
      services: { web: { tls: true, port: 80, index: 'web' }, db: { port: 5432, index: 'db' } },
    });
  });

  test('fills an array by index', () => {
    expect(loop({ list: [], '@xform:foreach(zones)': { 'list.${index}': '${item}' } })).toEqual({
      list: variables.zones,
    });
  });

  test('nests, with the outer item as the inner collection', () => {
    const document = {
      [VAR]: { teams: [{ name: 'red', members: ['ada', 'bo'] }] },
      '@xform:foreach(teams)': {
        '${item.name}': { '@xform:foreach(item.members)': { '${item}': '${index}' } },
        '@xform:foreach(item.members)': { 'all.${item}': true },
      },
    };
    expect(expand(document)).toEqual({ red: { ada: 0, bo: 1 }, all: { ada: true, bo: true } });
  });

  test.each(['word', 'nothing'])('over %s does nothing', (name) => {
    expect(loop({ [`@xform:foreach(${name})`]: { a: 1 } })).toEqual({});
  });
});

describe('merge', () => {
  test('is deep, by position in arrays, and takes paths', () => {
    const document = {
      '@xform:merge': { lint: { rules: { semi: null }, globs: ['lib'] }, 'a.b.c.d': 1 },
      lint: { rules: { semi: 2, curly: 1 }, globs: ['src', 'test'] },
    };
    expect(expand(document)).toEqual({
      lint: { rules: { semi: null, curly: 1 }, globs: ['lib', 'test'] },
      a: { b: { c: { d: 1 } } },
    });
  });

  test('finds a key that holds a dot', () => {
    const document = { 'tab.size': 2, '@xform:merge': { 'tab.size': 4 } };
    expect(expand(document)).toEqual({ 'tab.size': 4 });
  });
});

describe('sort', () => {
  const sort = (list: unknown, order: unknown): object =>
    (expand({ a: { list }, '@xform:sort': { 'a.list': order } }).a as Data).list as object;

  test('numbers as numbers, and text as text', () => {
    expect(sort([10, 9, 1], 'asc')).toEqual([1, 9, 10]);
    expect(sort([9, 1, 10], 'desc')).toEqual([10, 9, 1]);
    expect(sort(['pear', '9', '10'], 'asc')).toEqual(['10', '9', 'pear']);
  });

  test('by a path, with ties in order and missing values last', () => {
    const [none, low, tie, high] = [{}, { s: { n: 2 } }, { s: { n: 2 }, t: 1 }, { s: { n: 11 } }];
    expect(sort([none, high, low, tie], 's.n')).toEqual([low, tie, high, none]);
    expect(sort([none, low, tie, high], 's.n desc')).toEqual([high, low, tie, none]);
  });

  test('at any depth', () => {
    const document = { a: { b: { c: [2, 1] } }, '@xform:sort': { 'a.b.c': 'asc' } };
    expect(expand(document)).toEqual({ a: { b: { c: [1, 2] } } });
  });

  test('the entries of an object', () => {
    expect(Object.keys(sort({ a: 3, b: 20, c: 1 }, 'desc'))).toEqual(['b', 'a', 'c']);
    expect(Object.keys(sort({ a: { n: 2 }, b: { n: 1 } }, 'n asc'))).toEqual(['b', 'a']);
  });

  test.each([
    [[{ rank: 1 }], 'rnak', 'did you mean "rank"?'],
    [[1], 'dsec', 'did you mean "desc"?'],
    [[{ rank: 1 }], 'rank down', 'unknown direction "down"'],
    [[], 'a b c', 'one path and one direction'],
    [[], 1, 'must be text'],
    [5, 'asc', 'found number'],
    [undefined, 'asc', 'found nothing'],
  ])('%j by %j is refused', (list, order, reason) => {
    expect(() => sort(list, order)).toThrow(reason);
  });
});

describe('remove', () => {
  const remove = (paths: unknown): unknown =>
    expand({ '@xform:remove': paths, a: { b: { c: { d: 1, e: 2 } }, 'f.g': 3 } }).a;

  test.each([
    ['a.b.c.d'],
    [['a.b.c.d', 'not.there', 'a.b.c.e.deeper']],
    [{ anyName: 'a.b.c.d' }],
    [{ 'a.b': { c: ['d'] } }],
  ])('takes %j', (paths) => expect(remove(paths)).toEqual({ b: { c: { e: 2 } }, 'f.g': 3 }));

  test('finds a key that holds a dot', () => {
    expect(remove(['a.f.g', 'a.b'])).toEqual({});
  });

  test('closes up an array, counting from how it was', () => {
    const document = {
      list: ['a', 'b', 'c', 'd'],
      '@xform:remove': ['list.0', 'list.2', 'list.length'],
    };
    expect(expand(document)).toEqual({ list: ['b', 'd'] });
  });
});

test('directives run in their own order, however they are written', () => {
  const document = {
    '@xform:remove': 'list.0',
    '@xform:sort': { list: 'asc' },
    '@xform:merge': { 'list.2': 1 },
    '@xform:foreach(one)': { 'list.1': '${item}' },
    list: [7],
    '@xform:extends': 'base.json',
    [VAR]: { one: [5] },
  };
  expect(expand(document, { load: () => ({ list: [0, 0, 0, 0] }) })).toEqual({ list: [5, 7] });
});

describe('import and extends', () => {
  const files: Data = {
    'base.json': {
      [VAR]: { tier: 'free', label: '${tier} plan' },
      plan: { label: '${label}', seats: '${seats}', days: 30 },
    },
    'more.json': { plan: { days: 60 } },
    'middle.json': { '@xform:import': 'base.json' },
    'list.json': [],
    'app/more.json': { near: true },
  };
  const load = (name: string): unknown => files[name];
  const own = { [VAR]: { tier: 'gold', seats: 4 }, plan: { trial: false } };

  test.each(['base.json', 'middle.json'])('import hands its variables down to %s', (name) => {
    expect(expand({ ...own, '@xform:import': name }, { load })).toEqual({
      plan: { label: 'gold plan', seats: 4, days: 30, trial: false },
    });
  });

  test('extends does not', () => {
    expect(expand({ ...own, '@xform:extends': 'base.json' }, { load })).toEqual({
      plan: { label: 'free plan', seats: '${seats}', days: 30, trial: false },
    });
  });

  test('several files merge in order, at any level, under computed names', () => {
    const document = { inner: { '@xform:extends': ['base.json', '${which}.json'] } };
    expect(expand(document, { load, variables: { which: 'more' } }).inner).toMatchObject({
      plan: { days: 60, label: 'free plan' },
    });
  });

  test('the folder of the document comes first', () => {
    const options = { load, file: 'app/main.json' };
    expect(expand({ '@xform:import': 'more.json' }, options)).toEqual({ near: true });
  });

  test('only an object can be merged in', () => {
    expect(() => expand({ '@xform:import': 'list.json' }, { load })).toThrow(
      'list.json: must be an object, got array',
    );
  });
});

describe('bad input', () => {
  test.each([
    [{ '@xform:mrege': {} }, 'did you mean "merge"?'],
    [{ '@xform:foreach': {} }, 'names no collection'],
    [{ '@xform:foreach(a) b': {} }, 'expected the end'],
    [{ '@xform:foreach(a)': [] }, 'must be an object, got array'],
    [{ '@xform:sort(a)': {} }, 'must be written @xform:sort'],
    [{ '@xform:merge': 'a' }, 'must be an object, got string'],
    [{ a: 1, '@xform:merge': { 'a.b': 1 } }, 'cannot write a.b: a holds number'],
    [{ '@xform:remove': { a: true } }, 'must be the path to remove'],
    [{ '@xform:import': 4 }, 'must be a file name'],
    [{ [VAR]: [] }, 'must be an object'],
    [{ [VAR]: { unused: '${nope(1)}' } }, '["@xform:var"].unused: unknown filter'],
    ['{"a":1,"a":2}', 'given twice'],
    [undefined, 'got undefined'],
  ])('%j', (document, reason) => expect(() => expand(document)).toThrow(reason));

  test('an error has the file and the path', () => {
    expect(() => expand({ a: [{ b: '${' }] }, { file: 'app.json' })).toThrow(
      expect.objectContaining({ name: 'TemplateError', file: 'app.json', path: ['a', 0, 'b'] }),
    );
  });

  test.each([
    { varibles: {} },
    { variables: [] },
    { functions: { a: 1 } },
    { delimiters: { open: '' } },
    { delimiters: { opn: '<' } },
    { delimiters: { open: '@{' } },
  ])('options %j are a TypeError', (options) => {
    expect(() => expand({}, options)).toThrow(TypeError);
  });

  test('no path reaches a prototype', () => {
    const document = `{
      "@xform:var": { "names": ["__proto__"] },
      "@xform:merge": { "constructor.prototype.hit": 1, "a.__proto__.hit": 1 },
      "@xform:foreach(names)": { "\${item}.hit": 1 },
      "@xform:remove": ["a.constructor.prototype.toString", "b.__proto__.toString"],
      "b": {}
    }`;
    expect(JSON.stringify(expand(document))).toBe(
      '{"b":{},"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}},"a":{"__proto__":{"hit":1}}}',
    );
    expect({}).not.toHaveProperty('hit');
    expect(Object.hasOwn(Object.prototype, 'toString')).toBe(true);
  });

  const chain = (length: number, link: (next: string) => unknown): object => ({
    [VAR]: Object.fromEntries(
      Array.from({ length }, (_, at) => [`v${at}`, link(`\${v${at + 1}}`)]),
    ),
  });
  const nested = (depth: number, wrap: (inner: unknown) => unknown): unknown =>
    Array.from({ length: depth }).reduce(wrap, {});
  const loops = nested(30, (body) => ({ '@xform:foreach(two)': body }));
  const circular: Data = {};
  circular.self = circular;

  test.each([
    ['doubling lists', 'maxSteps', chain(40, (next) => [next, next])],
    ['doubling text', 'maxTextLength', chain(40, (next) => next + next)],
    ['a long chain of variables', 'maxDepth', chain(300, (next) => next)],
    ['loops in loops', 'maxSteps', loops],
    ['deep nesting', 'maxDepth', nested(300, (inner) => [inner])],
    ['deep calls', 'maxDepth', [`\${${'not('.repeat(300)}`]],
    ['a long path', 'maxDepth', { '@xform:merge': { ['a.'.repeat(300)]: 1 } }],
    ['an object that holds itself', 'maxDepth', circular],
    ['a long text in many places', 'maxTextLength', Array(200).fill('${long}')],
  ])('%s reach %s', (_, limit, document) => {
    const variables = { two: [1, 2], long: ['x'.repeat(1e6)] };
    expect(() => expand(document, { maxSteps: 100_000, variables })).toThrow(
      expect.objectContaining({ limit }),
    );
  });

  test('maxDepth can be raised, as far as the stack goes', () => {
    const text = (depth: number): string => '['.repeat(depth) + ']'.repeat(depth);
    expect(JSON.stringify(expand(text(300), { maxDepth: 300 }))).toBe(text(300));
    expect(() => expand(text(50_000), { maxDepth: Infinity })).toThrow('deeper than the stack');
  });
});

test('nothing that is given is changed, or shared with the result', () => {
  const given = (): Data => ({
    document: {
      '@xform:import': 'a.json',
      copy: '${list}',
      again: '${list}',
      '@xform:sort': { copy: 'asc', base: 'asc' },
      '@xform:remove': 'copy.0.n',
    },
    variables: { list: [{ n: 1 }] },
    file: { base: [2, 1] },
  });
  const { document, variables, file } = given();
  const result = expand(document, { variables, load: () => file });
  expect(result).toEqual({ base: [1, 2], copy: [{}], again: [{ n: 1 }] });
  (result.again as Data[])[0]!.n = 2;
  expect({ document, variables, file }).toEqual(given());
});
