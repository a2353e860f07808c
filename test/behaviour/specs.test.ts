import {
  codec,
  defineMapping,
  map,
  mapAsync,
  MapField,
  mapMany,
  mapStream,
  patch,
  schemaOf,
  toMap,
  toMapAsync,
  validate,
} from 'mapwright';
import { Dictionary } from 'mapwright/lookups';
import { defineTransformer, type FieldSpec, loadMapping, type Registry } from 'mapwright/specs';
import { defineRule } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, brief, issuesOf, mappingErrorOf, mistakesOf } from './support/failures.ts';

const load = (spec: object, registry?: Registry) => loadMapping({ version: 1, ...spec }, registry);
const withField = (field: FieldSpec, registry?: Registry) =>
  load({ fields: { a: field } }, registry);

describe('types', () => {
  test.each([
    ['string', 7, '7', '7'],
    ['number', '7', 7, 7],
    ['boolean', 'false', false, false],
    ['bigint', '9007199254740993', 9007199254740993n, '9007199254740993'],
    ['date', '2031-05-06', new Date('2031-05-06'), '2031-05-06T00:00:00.000Z'],
    ['calendarDate', '2031-05-06', new Date('2031-05-06'), '2031-05-06'],
    ['epochSeconds', 2, new Date(2000), 2],
    ['epochMillis', 2, new Date(2), 2],
    ['url', 'urn:x:y', new URL('urn:x:y'), 'urn:x:y'],
    ['bytes', 'AQ==', new Uint8Array([1]), 'AQ=='],
    [['number'], '1', [1], [1]],
    [{ setOf: 'number' }, ['1'], new Set([1]), [1]],
    [{ recordOf: 'number' }, { k: '1' }, { k: 1 }, { k: 1 }],
    [{ mapOf: ['number', 'string'] }, { 1: 2 }, new Map([[1, '2']]), { 1: '2' }],
    [{ tupleOf: ['number', 'boolean'] }, ['1', 0], [1, false], [1, false]],
    [{ enumOf: ['x', 3] }, '3', 3, 3],
    [{ lookup: { S: 'small' } }, 'S', 'small', 'S'],
    [{ lookup: { S: 'small' }, onMissing: 'keep' }, 'M', 'M', 'M'],
    [{ aliased: { 0: ['off'] }, of: 'number' }, 'off', 0, 0],
    [{ fields: { n: 'number' } }, { n: '1', x: 1 }, { n: 1 }, { n: 1 }],
    [
      { keyedBy: 'n', of: { fields: { n: 'number' } } },
      [{ n: '1' }],
      new Map([[1, { n: 1 }]]),
      [{ n: 1 }],
    ],
    [
      { groupedBy: 'n', of: { fields: { n: 'number' } } },
      [{ n: '1' }],
      new Map([[1, [{ n: 1 }]]]),
      [{ n: 1 }],
    ],
    [
      { oneOf: { p: { fields: { n: 'number' } } }, tag: 'is', fallback: { fields: {} } },
      { is: 'p', n: '1' },
      { n: 1 },
      { is: 'p', n: 1 },
    ],
    [
      { convert: '{ sum: x + y }', reverser: '{ x: sum, y: 0 }' },
      { x: 1, y: 2 },
      { sum: 3 },
      { x: 3, y: 0 },
    ],
  ])('%j, alone or among options', (type, sent, value, written) => {
    for (const Model of [load({ fields: { a: type } }), withField({ type })]) {
      const result = map({ a: sent }, Model);
      expect(result).toStrictEqual({ a: value });
      expect(toMap(result, { as: Model })).toStrictEqual({ a: written });
    }
  });

  test('named models refer to each other, to the root and to later ones', () => {
    const Folder = load({
      fields: { folders: ['#'], files: ['Photo'] },
      models: {
        Photo: { extends: 'File', omit: ['owner'], fields: { width: 'number' } },
        File: { naming: 'snake_case', fields: { fileName: 'string', owner: 'string' } },
      },
    });
    const sent = { folders: [{ files: [{ file_name: 1, owner: 'x', width: '2' }] }] };
    expect(map(sent, Folder)).toStrictEqual({
      folders: [{ files: [{ fileName: '1', width: 2 }] }],
    });
  });

  test('a default is written like a source where JSON cannot hold it, and is never shared', () => {
    const Model = load({
      fields: {
        at: { type: 'date', default: '2031-01-01' },
        seen: { type: { setOf: 'bigint' }, default: ['1'] },
        tags: { default: [] },
      },
    });
    const [first, second] = mapMany([{}, {}], Model);
    expect(first).toStrictEqual({ at: new Date('2031-01-01'), seen: new Set([1n]), tags: [] });
    expect(Object.keys(first).filter((key) => first[key] === second[key])).toEqual([]);
  });
});

describe('the registry', () => {
  test('brings types, rules, functions and classes', () => {
    class Crate {
      size?: number;
      label?: string;
    }
    class Owner {
      @MapField(Number) id?: number;
    }
    const registry = {
      types: {
        Crate,
        Owner,
        hex: codec({ decode: (text) => parseInt(text, 16), encode: (n) => n.toString(16) }),
      },
      rules: { even: defineRule({ code: 'even', test: (n) => n % 2 === 0 }) },
      functions: {
        shout: (name: string) => name.toUpperCase(),
        none: () => 'none',
        unwrap: ({ DATA }: { DATA: object }) => DATA,
      },
    };
    const Model = load(
      {
        target: 'Crate',
        naming: 'shout',
        hooks: { mapping: 'unwrap' },
        fields: {
          size: { type: 'hex', rules: [{ use: 'even', message: 'is odd' }] },
          label: { factory: 'none' },
          owner: 'Owner',
        },
      },
      registry,
    );
    expect(map({ DATA: { SIZE: '1e', OWNER: { id: '1' } } }, Model)).toStrictEqual(
      Object.assign(new Crate(), { size: 30, label: 'none', owner: map({ id: 1 }, Owner) }),
    );
    expect(mappingErrorOf(() => map({ DATA: { SIZE: '1f' } }, Model)).issues).toEqual([
      { code: 'even', path: ['SIZE'], message: 'is odd' },
    ]);
    expect(() => toMap(new Crate())).toThrow('expected an instance of a model');
  });

  test('belongs to the call, and hides built-in names', () => {
    const [one, two] = [1, 2].map((n) =>
      withField({ transformer: 'trim' }, { transformers: { trim: () => n } }),
    );
    expect(
      [one!, two!, withField({ transformer: 'trim' })].map((Model) => map({ a: ' x' }, Model).a),
    ).toEqual([1, 2, 'x']);
  });

  test('is checked', () => {
    expect(() => load({}, { transformer: {}, functions: { f: 1 } } as never)).toThrow(
      'Wrong registry: unknown option transformer; did you mean "transformers"?; functions.f must be a function.',
    );
  });
});

describe('built-in transformers', () => {
  const ONE_WAY = Symbol('one way');
  test.each([
    ['uppercase', 'aB', 'AB', ONE_WAY],
    ['lowercase', 'aB', 'ab', ONE_WAY],
    ['trim', ' a ', 'a', 'a'],
    ['passThrough', [1], [1], [1]],
    ['toggle', 'false', true, false],
    [{ use: 'prefix', text: 'SKU-' }, 12, 'SKU-12', '12'],
    [{ use: 'suffix', text: ' kg' }, '3', '3 kg', '3'],
    ['concatenate', ['a', null, '', 2], 'a 2', ONE_WAY],
    [{ use: 'concatenate', separator: ',', keepEmpty: true }, ['a', null, 2], 'a,,2', ONE_WAY],
    [{ use: 'split', separator: ';' }, 'a;;b', ['a', '', 'b'], 'a;;b'],
    ['parseJson', '{"n":1}', { n: 1 }, '{"n":1}'],
    ['guessType', '007', 7, ONE_WAY],
    [{ use: 'divide', by: 100 }, '1999', 19.99, 1999],
    [{ use: 'multiply', by: 100 }, 19.99, 1999, 19.99],
    [{ use: 'add', amount: 273.15 }, -273.05, 0.1, -273.05],
    [{ use: 'round', places: 2 }, -1.005, -1.01, ONE_WAY],
    ['round', -1e-7, 0, ONE_WAY],
    ['date', '2031-05-06', new Date('2031-05-06'), '2031-05-06T00:00:00.000Z'],
    [
      'isoDateTimeString',
      '2031-05-06 02:00+02:00',
      '2031-05-06T00:00:00.000Z',
      '2031-05-06T00:00:00.000Z',
    ],
    [{ use: 'literal', value: { n: 1 } }, undefined, { n: 1 }, ONE_WAY],
    ['mutualExclusion', ['', 'b'], 'b', ONE_WAY],
    ['mutualExclusion', ['a', 'b'], 'a', ONE_WAY],
    ['conditional', [1, 'b'], 'b', ONE_WAY],
    ['conditional', [0, 'b'], undefined, ONE_WAY],
    ['guard', [0, 'b'], 'b', ONE_WAY],
    ['guard', [1, 'b'], undefined, ONE_WAY],
    [{ use: 'pick', properties: ['x', 'toString'] }, { x: 1, y: 2 }, { x: 1 }, ONE_WAY],
    [{ use: 'select', path: 'x.y[1]' }, { x: { y: [1, 2] } }, 2, ONE_WAY],
    [{ use: 'select', path: 'constructor.name', default: 0 }, {}, 0, ONE_WAY],
    [
      { use: 'each', transformer: ['trim', { use: 'prefix', text: '#' }] },
      [' a', null],
      ['#a', null],
      ['a', null],
    ],
    [
      ['parseJson', { use: 'map', type: { fields: { n: 'bigint' } } }],
      '{"n":"1"}',
      { n: 1n },
      '{"n":"1"}',
    ],
    [
      [
        { use: 'add', amount: 1 },
        { use: 'multiply', by: 3 },
      ],
      1,
      6,
      1,
    ],
    [{ expr: '$value * 2' }, 2, 4, ONE_WAY],
  ])('%j turns %j into %o', (transformer, sent, value, written) => {
    const Model = withField({ transformer });
    expect(map({ a: sent }, Model).a).toStrictEqual(value);
    const write = () => toMap({ a: value }, { as: Model }).a;
    expect(written === ONE_WAY ? mistakesOf(write).length && ONE_WAY : write()).toStrictEqual(
      written,
    );
  });

  test.each([
    ['uppercase', {}, 'invalid_type at a'],
    ['toggle', 'maybe', 'invalid_type at a'],
    ['date', '2031-04-31', 'invalid_type at a'],
    ['parseJson', '{', 'invalid_type at a'],
    ['concatenate', 'ab', 'invalid_type at a'],
    [{ use: 'pick', properties: [] }, [], 'invalid_type at a'],
    [{ use: 'each', transformer: 'toggle' }, [true, 5], 'invalid_type at a.1'],
    [{ use: 'map', type: { fields: { n: 'number' } } }, { n: 'x' }, 'invalid_type at a.n'],
    [{ use: 'lookup', dictionary: { S: 1 } }, 'M', 'not_in_table at a'],
  ])('%j refuses %j', (transformer, sent, issue) => {
    expect(issuesOf(() => map({ a: sent }, withField({ transformer })))).toEqual([issue]);
  });

  test('an inverse refuses what it could not have been given', () => {
    expect(
      issuesOf(() =>
        toMap({ a: 'x' }, { as: withField({ transformer: { use: 'prefix', text: '#' } }) }),
      ),
    ).toEqual(['transformer_failed at a']);
    expect(
      issuesOf(() => toMap({ a: ['x y'] }, { as: withField({ transformer: 'split' }) })),
    ).toEqual(['transformer_failed at a']);
  });

  test('a reverser can be said, and dropNull lets a default apply', () => {
    const Name = withField({
      gather: ['first', 'last'],
      transformer: 'concatenate',
      reverser: 'split',
    });
    expect(toMap(map({ first: 'Ida', last: 'Lind' }, Name), { as: Name })).toEqual({
      first: 'Ida',
      last: 'Lind',
    });
    expect(
      toMap({ a: 'X' }, { as: withField({ transformer: 'uppercase', reverser: 'identity' }) }),
    ).toEqual({ a: 'X' });
    expect(
      map({ a: 'null' }, withField({ transformer: ['parseJson', 'dropNull'], default: 5 })),
    ).toEqual({ a: 5 });
  });
});

describe('custom transformers', () => {
  const shift = defineTransformer({
    args: defineMapping({ fields: { by: { type: Number, required: true } } }),
    transform: async (value, { by }, source, target, context) =>
      value + by + source.extra + target.before + context,
    reverse: async (value, { by }) => value - by,
  });

  test('get checked arguments, the source, the result and the context, and may be async', async () => {
    const Model = load(
      {
        fields: {
          before: 'number',
          a: { transformer: { use: 'each', transformer: { use: 'shift', by: 1 } } },
        },
      },
      { transformers: { shift } },
    );
    expect(await mapAsync({ a: [0], extra: 10, before: 100 }, Model, { context: 1000 })).toEqual({
      before: 100,
      a: [1111],
    });
    expect(await toMapAsync({ a: [5] }, { as: Model })).toEqual({ a: [4] });
    expect(() => map({ a: [0] }, Model)).toThrow(
      'The transformer of Mapping.a returned a promise. Use mapAsync',
    );
  });

  test('have their arguments checked when the spec is loaded', () => {
    const transformer = [
      { use: 'shift', by: '1' },
      { use: 'shift', bye: 1 },
      { use: 'plain', by: 1 },
    ];
    expect(
      mistakesOf(() => withField({ transformer }, { transformers: { shift, plain: String } })),
    ).toEqual([
      'fields.a.transformer[0].by: expected number, got string',
      'fields.a.transformer[1].by: is required',
      'fields.a.transformer[1].bye: is not a known key; did you mean "by"?',
      'fields.a.transformer[2].by: unknown option "by"',
    ]);
  });
});

describe('dictionaries', () => {
  const sizes = new Map([['S', { width: 10 }]]);

  test.each([
    [{}, 'S', { width: 10 }],
    [{ onMissing: 'keep' }, 'M', 'M'],
    [{ onMissing: 'omit' }, 'M', undefined],
    [{ default: null }, 'M', null],
    [{ onMissing: { function: 'lower' } }, 'M', 'm'],
  ])('a lookup with %j', (options, sent, value) => {
    const registry = {
      dictionaries: { sizes },
      functions: { lower: (key: string) => key.toLowerCase() },
    };
    expect(
      map(
        { a: sent },
        withField({ transformer: { use: 'lookup', dictionary: 'sizes', ...options } }, registry),
      ).a,
    ).toEqual(value);
  });

  test('select takes a part of what was found', () => {
    const Model = withField(
      {
        transformer: [
          { use: 'lookup', dictionary: 'sizes' },
          { use: 'select', path: 'width' },
        ],
      },
      { dictionaries: { sizes } },
    );
    expect(map({ a: 'S' }, Model)).toEqual({ a: 10 });
  });

  test("a registered Dictionary stays live, and a spec's own has aliases and options", () => {
    const live = new Dictionary<string, number>();
    const Model = load(
      {
        dictionaries: { units: { entries: [['kg', 'kilogram', 'kilo']], ignoreCase: true } },
        fields: { unit: { lookup: 'units' }, n: { lookup: 'live' } },
      },
      { dictionaries: { live } },
    );
    live.set('one', 1);
    expect(toMap(map({ unit: 'KILO', n: 'one' }, Model), { as: Model })).toEqual({
      unit: 'kg',
      n: 'one',
    });
  });
});

describe('expressions in a model', () => {
  const Invoice = load({
    unknownKeys: 'reject',
    fields: {
      rate: 'number',
      lines: { expr: 'rows[.count > 0]', type: ['Line'] },
      first: { expr: '$result.lines[0].total', when: '$result.rate > 1 && open' },
    },
    models: {
      Line: {
        fields: {
          total: { expr: 'count * $parent.rate', type: 'number' },
          detail: { flatten: true, type: 'Detail' },
          parts: ['Line'],
        },
      },
      Detail: { fields: { top: { expr: '$root.rate' }, above: { expr: '$parent.count' } } },
    },
  });

  test('read the source, the result so far, the enclosing record and the outermost', async () => {
    const sent = { rate: 2, open: true, rows: [{ count: 0 }, { count: 3, parts: [{}] }] };
    const expected = {
      rate: 2,
      lines: [{ total: 6, detail: { top: 2 }, parts: [{ detail: { top: 2, above: 3 } }] }],
      first: 6,
    };
    expect(map(sent, Invoice)).toStrictEqual(expected);
    expect(await mapAsync(sent, Invoice)).toStrictEqual(expected);
    expect(map({ ...sent, open: false }, Invoice).first).toBeUndefined();
  });

  test('make the keys that they read known', () => {
    expect(issuesOf(() => map({ rows: [], open: 1, other: 1 }, Invoice))).toEqual([
      'unknown_key at other',
    ]);
    const { properties } = schemaOf(Invoice)['~standard'].jsonSchema.input({ target: 'draft-07' });
    expect(Object.keys(properties!)).toEqual(['rate', 'rows', 'open']);
  });

  test('keep the enclosing record of each item that waits', async () => {
    const slow = (n: number) => new Promise((resolve) => setTimeout(resolve, 4 - n, n));
    const Model = load(
      {
        fields: {
          all: [
            {
              fields: {
                one: { fields: { a: { expr: 'slow($parent.n)' }, b: { expr: '$parent.n' } } },
              },
            },
          ],
        },
      },
      { functions: { slow } },
    );
    const { all } = await mapAsync({ all: [1, 2].map((n) => ({ n, one: {} })) }, Model);
    expect(all).toEqual([{ one: { a: 1, b: 1 } }, { one: { a: 2, b: 2 } }]);
  });

  test('serve as rules, of a field and of the model', async () => {
    const Stay = load(
      {
        fields: {
          nights: {
            type: 'number',
            rules: ['IsInt', { use: 'Max', max: 30 }, { expr: '$value <= limit' }],
          },
          guests: 'number',
        },
        rules: [
          { expr: '$value.guests|fits', code: 'full', field: 'guests', message: 'are too many' },
        ],
      },
      { functions: { fits: async (guests) => guests < 5 } },
    );
    expect(await asyncIssuesOf(mapAsync({ nights: 31.5, limit: 3 }, Stay))).toEqual([
      'is_int at nights',
      'max at nights',
      'expression at nights',
    ]);
    expect(await asyncIssuesOf(mapAsync({ nights: 2, limit: 3, guests: 9 }, Stay))).toEqual([
      'full at guests',
    ]);
  });

  test('skip a rule that needs the source where there is none', () => {
    const Model = withField({
      rules: [{ expr: '$value < limit' }, { expr: '$value > 0', code: 'positive' }],
    });
    expect(brief(validate({ a: -1 }, { as: Model }))).toEqual(['positive at a']);
    expect(issuesOf(() => patch({ a: 1 }, { a: 5, limit: 2 }, { as: Model }))).toEqual([
      'expression at a',
    ]);
  });
});

test('everyField, convertKeys and constants can be said', () => {
  const Model = load({
    convertKeys: 'camelCase',
    naming: 'snake_case',
    ignore: ['internal'],
    everyField: {
      before: 'trim',
      after: { use: 'prefix', text: '>' },
      when: '$field != "pinCode"',
    },
    fields: { origin: { value: 'feed', to: 'meta.origin' } },
  });
  const result = map({ full_name: ' Ida ', pin_code: '1', internal: 'x' }, Model);
  expect(result).toStrictEqual({ meta: { origin: '>feed' }, fullName: '>Ida' });
  expect(toMap(result, { as: Model })).toStrictEqual({ full_name: 'Ida' });
});

test('a field has several named sources', () => {
  const Model = load({ fields: { id: [{ type: 'number' }, { source: 'old', src: 'ID' }] } });
  expect(map({ id: '1', ID: '2' }, Model, { source: 'old' })).toEqual({ id: 2 });
});

test('one bad record never affects the next, and a later change to the spec does not either', async () => {
  const spec = {
    version: 1,
    fields: {
      n: { type: 'number', required: true, rules: [{ expr: '$value > 0' }] },
      tags: { value: ['a'] },
    },
  };
  const Model = loadMapping(spec);
  spec.fields.tags.value.push('b');
  const [results, refused]: [unknown[], number[]] = [[], []];
  for await (const each of mapStream([{}, { n: 1 }, { n: 0 }, { n: 2 }], Model, {
    onError: (_error, at) => void refused.push(at),
  }))
    results.push(each);
  expect([results, refused]).toEqual([
    [
      { n: 1, tags: ['a'] },
      { n: 2, tags: ['a'] },
    ],
    [0, 2],
  ]);
});
