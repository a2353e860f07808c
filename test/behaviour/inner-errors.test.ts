import { Ajv } from 'ajv';
import {
  codec,
  collectionOf,
  defineMapping,
  map,
  mapAsync,
  MapField,
  MAPPED,
  Model,
  patch,
  recordOf,
  schemaOf,
  toMap,
} from 'mapwright';
import { describe, expect, test } from 'vitest';
import { asyncIssuesOf, issuesOf, mappingErrorOf } from './support/failures.ts';

describe('the issues of a map inside a callback', () => {
  const Size = defineMapping({ required: true, fields: { width: Number, height: Number } });
  const BAD = { width: 'wide' };
  const toSize = (source: unknown) => map(source, Size);
  const under = (path: string) => [`invalid_type at ${path}.width`, `required at ${path}.height`];

  test.each<[string, object]>([
    ['a transformer', { transformer: toSize }],
    ['a codec', { type: codec({ decode: toSize, encode: (size) => size }) }],
    [
      'collectionOf',
      { type: collectionOf(recordOf(String), { from: () => toSize(BAD), to: () => [] }) },
    ],
  ])("are kept under the field's path: %s", (_name, options) => {
    const as = defineMapping({ fields: { size: { src: 'meta.size', ...options } } });
    const source = { meta: { size: BAD } };
    expect(issuesOf(() => map([source], [as]))).toEqual(under('0.meta.size'));
    expect(issuesOf(() => patch({}, source, { as }))).toEqual(under('meta.size'));
  });

  test('keep their messages and params', () => {
    const Photo = defineMapping({ fields: { size: { transformer: toSize } } });
    const inner = mappingErrorOf(() => toSize(BAD)).issues;
    expect(mappingErrorOf(() => map({ size: BAD }, Photo)).issues).toEqual(
      inner.map((issue) => ({ ...issue, path: ['size', ...issue.path] })),
    );
  });

  test('are kept from an async callback, beside those of other fields', async () => {
    const transformer = (source: unknown) => mapAsync(source, Size);
    const Photo = defineMapping({ fields: { size: { transformer }, year: Number } });
    expect(await asyncIssuesOf(mapAsync({ size: BAD, year: 'old' }, Photo))).toEqual([
      ...under('size'),
      'invalid_type at year',
    ]);
  });

  test('are kept from convert and from a hook', () => {
    const Converted = defineMapping({ convert: toSize });
    const Hooked = defineMapping({ fields: {}, [MAPPED]: toSize });
    expect(issuesOf(() => map([BAD], [Converted]))).toEqual(under('0'));
    expect(issuesOf(() => map([BAD], [Hooked]))).toEqual(under('0'));
  });

  test('are kept from a reverser', () => {
    const reverser = (size: object) => toMap(size, { as: Size });
    const as = defineMapping({ fields: { size: { reverser } } });
    expect(issuesOf(() => toMap({ size: BAD }, { as }))).toEqual(['invalid_type at size.width']);
  });

  test('are not changed in an error that is thrown again', () => {
    const error = mappingErrorOf(() => toSize(BAD));
    const transformer = () => {
      throw error;
    };
    const Photo = defineMapping({ fields: { size: { transformer } } });
    expect(issuesOf(() => map([{ size: 1 }, { size: 2 }], [Photo]))).toEqual([
      ...under('0.size'),
      ...under('1.size'),
    ]);
    expect(error.issues.map(({ path }) => path)).toEqual([['width'], ['height']]);
  });
});

describe('blank text for a codec', () => {
  const type = codec({ decode: (text: string) => `<${text}>`, encode: String });

  test.each([
    [{}, {}],
    [{ default: 'none' }, { tag: 'none' }],
    [{ required: true }, { tag: '< >' }],
    [{ strict: true }, { tag: '< >' }],
  ])('under %j gives %j', (options, expected) => {
    expect(map({ tag: ' ' }, defineMapping({ fields: { tag: { type, ...options } } }))).toEqual(
      expected,
    );
  });

  test('clears the field in a patch, as it does a number', () => {
    const as = defineMapping({ fields: { tag: type, rank: Number } });
    expect(patch({ tag: '<b>', rank: 1 }, { tag: '', rank: '' }, { as })).toEqual({
      tag: null,
      rank: null,
    });
  });
});

describe('a flattened model with required: false', () => {
  @Model({ required: true })
  class Period {
    @MapField(Number) from!: number;
    @MapField(Number) until!: number;
  }
  class Lease {
    @MapField(String) flat?: string;
    @MapField({ type: Period, flatten: true, required: false }) period?: Period;
  }

  test('is absent when all its keys are', () => {
    const lease = map({ flat: '2b' }, Lease);
    expect(lease.period).toBeUndefined();
    expect(toMap(lease)).toEqual({ flat: '2b' });
    expect(patch(lease, { flat: '3a' }).period).toBeUndefined();
  });

  test('must be whole when one is there', () => {
    expect(toMap(map({ from: 1, until: 2 }, Lease))).toEqual({ from: 1, until: 2 });
    expect(issuesOf(() => map({ from: 1 }, Lease))).toEqual(['required at until']);
    expect(issuesOf(() => patch(new Lease(), { from: 1 }))).toEqual(['required at until']);
  });

  test('is absent when a form leaves all its inputs blank', () => {
    expect(map({ from: '', until: '' }, Lease).period).toBeUndefined();
  });

  test('differs from one that does not say so', () => {
    const Fixed = defineMapping({ fields: { period: { type: Period, flatten: true } } });
    expect(issuesOf(() => map({}, Fixed))).toEqual(['required at from', 'required at until']);
  });

  test.runIf(process.env.ENGINE === 'codegen')('has a JSON Schema that says the same', () => {
    const { input, output } = schemaOf(Lease)['~standard'].jsonSchema;
    const samples = [
      {},
      { flat: '2b' },
      { from: 1, until: 2 },
      { from: 1 },
      { from: 'x', until: 2 },
    ];
    for (const describeSide of [input, output]) {
      const fits = new Ajv({ strict: false }).compile(describeSide({ target: 'draft-07' }));
      expect(samples.map((sample) => fits(sample))).toEqual([true, true, true, false, false]);
    }
  });
});
