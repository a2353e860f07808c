import { promisify } from 'node:util';
import { defineMapping, map, mapAsync } from 'mapwright';
import { defineTransformer, fromJexlate, fromStarscream, loadMapping } from 'mapwright/specs';
import { describe, expect, test } from 'vitest';
import { issuesOf, mistakesOf } from '../behaviour/support/failures.ts';

describe('fromJexlate', () => {
  const run = (template: object, source: object, options = {}) =>
    map(source, loadMapping(fromJexlate(template, options)));
  const boat = {
    name: 'Tern',
    hull: { length: '07', wood: 'oak' },
    crew: [{ nick: 'Bo', age: 31 }, { nick: 'Al' }],
    sold: null,
    berths: 4,
  };

  test('renames, computes, nests and loops', () => {
    const template = {
      Name: { from: 'name' },
      Title: { from: 'name + " of " + hull.wood' },
      Build: { Wood: { from: 'hull.wood' }, from: { Place: { from: 'yard' } } },
      Crew: { from: 'crew[]', values: { Nick: { from: 'nick' }, Age: { from: 'age' } } },
      Nicks: { from: 'crew[]', values: { from: 'nick' } },
      Sold: { from: 'sold' },
    };
    expect(run(template, boat)).toStrictEqual({
      Name: 'Tern',
      Title: 'Tern of oak',
      Build: { Wood: 'oak', from: {} },
      Crew: [{ Nick: 'Bo', Age: 31 }, { Nick: 'Al' }],
      Nicks: ['Bo', 'Al'],
    });
    expect(issuesOf(() => run({ Crew: template.Crew }, { crew: {} }))).toEqual([
      'invalid_type at crew',
    ]);
  });

  test('reads literals, whatever their condition', () => {
    const froms = [
      'value(a (b))',
      'string(12)',
      'number(1.5)',
      'boolean(true)',
      'boolean(false)',
      'null()',
    ];
    const template = Object.fromEntries(froms.map((from, at) => [`k${at}`, { from, if: 'false' }]));
    expect(Object.values(run(template, {}))).toEqual(['a (b)', '12', 1.5, true, false, null]);
  });

  test('has conditions, required values and validation against the source', () => {
    expect(
      run(
        { Big: { from: 'berths', if: 'berths > 2' }, Huge: { from: 'berths', if: 'berths > 9' } },
        boat,
      ),
    ).toStrictEqual({ Big: 4 });
    const Strict = loadMapping(
      fromJexlate({
        Sold: { from: 'sold', required: true },
        Berths: { from: 'berths', validate: 'berths <= crew.length' },
        Name: { from: 'name', if: 'berths < 3', required: true },
      }),
    );
    expect(issuesOf(() => map(boat, Strict))).toEqual([
      'required at sold',
      'expression at berths',
      'required at name',
    ]);
    expect(map({ ...boat, sold: false, berths: 2 }, Strict)).toEqual({
      Sold: false,
      Berths: 2,
      Name: 'Tern',
    });
  });

  test('converts by as, and guesses only when asked', () => {
    const source = { n: '007', flag: 'FALSE', gone: 'Null', blank: '', json: '[1]', count: 3 };
    const cast = {
      a: { from: 'n', as: 'number' },
      b: { from: 'flag', as: 'boolean' },
      c: { from: 'json', as: 'json' },
      d: { from: 'count', as: 'string' },
    };
    expect(run(cast, source, { guessTypes: true })).toEqual({ a: 7, b: false, c: [1], d: '3' });
    const plain = Object.fromEntries(Object.keys(source).map((from) => [from, { from }]));
    expect(run(plain, source)).toEqual(source);
    expect(run(plain, source, { guessTypes: true })).toStrictEqual({
      n: 7,
      flag: false,
      gone: null,
      blank: 0,
      json: '[1]',
      count: 3,
    });
  });

  test('keeps a null that comes of text, and leaves out one that was read', () => {
    const template = {
      a: { from: 'text', required: true },
      b: { from: 'text', as: 'json' },
      c: { from: 'none' },
      d: { from: 'rows[]', values: { e: { from: 'text + ""' }, f: { from: 'none' } } },
    };
    const row = { text: 'null', none: null };
    expect(run(template, { ...row, rows: [row] }, { guessTypes: true })).toStrictEqual({
      a: null,
      b: null,
      d: [{ e: null }],
    });
    const demanding = { a: { from: 'none', required: true } };
    expect(issuesOf(() => run(demanding, row, { guessTypes: true }))).toEqual(['required at none']);
  });

  test("takes jexlate's options as the registry, and a template as text", () => {
    const options = {
      transforms: { first: (text: string) => text[0] },
      functions: { wrap: (...parts: string[]) => `<${parts.join('')}>` },
      binaryOps: { plus: { precedence: 1, fn: (left: number, right: number) => left + right } },
    };
    const Model = loadMapping(
      fromJexlate('{ "Code": { "from": "wrap(name|first, berths plus 1)" } }'),
      options,
    );
    expect(map(boat, Model)).toEqual({ Code: '<T5>' });
  });

  test('lists the mistakes of a template', () => {
    expect(
      mistakesOf(() =>
        fromJexlate({
          A: { from: 'a', requird: true },
          B: { C: 'c' },
          D: { from: 'd[]' },
          E: { from: 'number(x)' },
        }),
      ),
    ).toEqual([
      'A: unknown option requird; did you mean "required"?',
      'B.C: must be an object, got string',
      'D: a from that ends in [] and values go together',
      'E.from: "x" is not a number',
    ]);
  });
});

describe('fromStarscream', () => {
  const source = {
    dog: {
      name: 'Rex',
      kind: 'pug',
      tricks: ['sit', 'beg'],
      good: true,
      bad: false,
      born: '2031-05-06',
    },
  };
  const run = (mapping: unknown, given: object = source) =>
    map(given, loadMapping(fromStarscream({ mapping })));
  const [name, kind] = ['/dog/name', '/dog/kind'];

  test.each([
    [[name, kind], { dog: { name: 'Rex', kind: 'pug' } }],
    [[{ writer: name }], { dog: { name: 'Rex' } }],
    [
      [{ writer: { type: 'property', path: 'dog.kind' }, transformer: 'uppercase' }],
      { dog: { kind: 'PUG' } },
    ],
    [[{ writer: { path: '/cat', ignoreMissing: false } }], {}],
    [[{ writer: '/a', transformer: { type: 'literal', value: 1 } }], { a: 1 }],
    [[{ [name]: '/pet/called' }], { pet: { called: 'Rex' } }],
    [[{ reader: name, transformer: 'uppercase', writer: '/a' }], { a: 'REX' }],
    [
      [
        {
          reader: { type: 'jsonPointer', path: name },
          transformer: { type: 'lowercase' },
          writer: { type: 'jsonPointer', path: 'a/b' },
        },
      ],
      { a: { b: 'rex' } },
    ],
    [
      [
        {
          reader: { type: 'property', path: 'dog.tricks.1' },
          writer: { type: 'property', path: 'a.0.b' },
        },
      ],
      { a: [{ b: 'beg' }] },
    ],
    [
      [
        {
          reader: { path: '/cat', ignoreMissing: 'true' },
          writer: { path: '/a/b', ignoreMissing: 'true' },
        },
      ],
      {},
    ],
    [
      { [name]: '/a', [kind]: '/b/0' },
      { a: 'Rex', b: ['pug'] },
    ],
    [{ [name]: { transformer: 'uppercase' } }, { dog: { name: 'REX' } }],
    [{ [name]: { transformer: 'passThrough', writer: '/a~1b' } }, { 'a/b': 'Rex' }],
    [[{ [name]: '/1' }, { [kind]: '/1' }, { '/cat': '/1' }], { 1: 'pug' }],
    [[{ '/dog/tricks': '/a' }, { [name]: '/a/0' }], { a: ['Rex', 'beg'] }],
    [
      [
        {
          reader: { type: 'serial', readers: [{ type: 'jsonPointer', path: name }, kind] },
          writer: '/a',
        },
      ],
      { a: ['Rex', 'pug'] },
    ],
    [
      [{ reader: { type: 'serial', reader: [name, [kind, '/dog/tricks/0']] }, writer: '/a' }],
      { a: ['Rex', ['pug', 'sit']] },
    ],
  ])('%j', (mapping, expected) => {
    const before = structuredClone(source);
    expect(run(mapping)).toStrictEqual(expected);
    expect(source).toEqual(before);
  });

  test.each([
    [[name, kind], { type: 'concatenate', separator: '_' }, 'Rex_pug'],
    [[name, '/cat', kind], { type: 'concatenate', separator: '' }, 'Rex  pug'],
    [['/cat', kind], 'mutualExclusion', 'pug'],
    [['/dog/good', name], 'conditional', 'Rex'],
    [['/dog/bad', name], 'conditional', undefined],
    [['/dog/bad', name], 'guard', 'Rex'],
    ['/dog/bad', 'toggle', true],
    ['/cat', 'toggle', true],
    [name, 'toggle', false],
    ['/dog/tricks', { type: 'mapSeries', transformer: 'toggle' }, [false, false]],
    [name, 'prefix', 'Rex'],
    [name, { type: 'serial', transformers: [{ type: 'prefix' }, 'uppercase'] }, 'REX'],
    ['/cat', { type: 'literal', value: 0 }, 0],
    ['/dog/born', 'date', new Date('2031-05-06')],
    ['/dog/born', 'isoDateTimeString', '2031-05-06T00:00:00.000Z'],
    [
      name,
      { type: 'serial', transformers: [{ type: 'uppercase' }, { type: 'prefix', text: 'Sir ' }] },
      'Sir REX',
    ],
    ['/dog/tricks', { type: 'mapSeries', transformer: 'uppercase' }, ['SIT', 'BEG']],
    ['/dog', { type: 'starscream', mapping: { '/name': '/n' } }, { n: 'Rex' }],
    [
      ['/dog'],
      { type: 'mapSeries', transformer: { type: 'starscream', options: { mapping: ['/kind'] } } },
      [{ kind: 'pug' }],
    ],
  ])('%j through %j', (reader, transformer, expected) => {
    expect(
      run([{ [Array.isArray(reader) ? 'readers' : 'reader']: reader, transformer, writer: '/a' }])
        .a,
    ).toStrictEqual(expected);
  });

  test('toggle goes by truthiness, and a date of null is left out', () => {
    const toggled = (v: unknown) => run([{ writer: '/v', transformer: 'toggle' }], { v }).v;
    expect([null, 0, '', 'false', 2, {}].map(toggled)).toEqual([
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(run([{ writer: '/v', transformer: 'date' }], { v: null })).toStrictEqual({});
  });

  test('demands a value unless missing ones are ignored', () => {
    expect(issuesOf(() => run([{ reader: { path: '/cat/name', ignoreMissing: false } }]))).toEqual([
      'required at cat.name',
    ]);
  });

  test('names custom transformers and readers, which may use callbacks', async () => {
    const legacy = (
      config: { table: string },
      value: string,
      done: (error: null, found: string) => void,
    ) => setTimeout(done, 1, null, `${config.table}:${value}`);
    const options = {
      mapping: [
        {
          reader: { type: 'countKeys' },
          transformer: { type: 'fetch', table: 'dogs' },
          writer: '/a',
        },
      ],
      transformers: { fetch: legacy },
    };
    const fetch = defineTransformer({
      args: defineMapping({ fields: { table: { type: String, required: true } } }),
      transform: (value, config) => promisify(legacy)(config, value),
    });
    const Model = loadMapping(fromStarscream(options), {
      transformers: { fetch, countKeys: (whole) => Object.keys(whole).length },
    });
    expect(await mapAsync(source, Model)).toEqual({ a: 'dogs:1' });
  });

  test('lists the mistakes of the options', () => {
    const mapping = [
      { reade: name, writer: '/a' },
      { reader: [name, kind] },
      { reader: name, writer: { type: 'queue' } },
      7,
    ];
    expect(
      mistakesOf(() => fromStarscream({ mapping })).map((mistake) => mistake.slice(0, 50)),
    ).toEqual([
      'mapping[3]: must be a path, an array or an object,',
      'mapping[0].reade: unknown option "reade"; did you ',
      'mapping[1]: needs a writer',
      'mapping[2].writer: a custom writer has no place in',
    ]);
  });
});
