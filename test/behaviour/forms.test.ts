import {
  anyOf,
  clone,
  defineMapping,
  jsonText,
  map,
  MapField,
  mapOf,
  oneOf,
  patch,
  recordOf,
  separated,
  toMap,
  validate,
} from 'mapwright';
import { ArrayMaxSize } from 'mapwright/validators';
import { describe, expect, test } from 'vitest';
import { mistakesOf } from './support/failures.ts';
import { issuesOf } from './support/issues.ts';

const query = (text: string) => new URLSearchParams(text);

function formOf(...entries: [string, string | File][]) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

class Line {
  @MapField({ type: Number, required: true }) count!: number;
  @MapField({ type: String, only: 'in' }) coupon?: string;
}

class Search {
  @MapField(String) text?: string;
  @MapField([Number]) ids?: number[];
  @MapField(Line) line?: Line;
  @MapField([Line]) lines?: Line[];
  @MapField(recordOf(Number)) prices?: Record<string, number>;
  @MapField() rest?: unknown;
}

describe('a form as the source', () => {
  test.each([
    ['ids=1', { ids: [1] }],
    ['ids=1&text=a&ids=2', { text: 'a', ids: [1, 2] }],
    ['ids[]=1&ids[]=2', { ids: [1, 2] }],
    ['ids[1]=2&ids[0]=1', { ids: [1, 2] }],
    ['line[count]=1', { line: { count: 1 } }],
    ['line.count=1', { line: { count: 1 } }],
    ['lines[0].count=1&lines.1[count]=2', { lines: [{ count: 1 }, { count: 2 }] }],
    ['prices[1042]=5&prices[a.b]=6', { prices: { 1042: 5, 'a.b': 6 } }],
    ['prices[0]=5&prices[1]=6', { prices: { 0: 5, 1: 6 } }],
    ['rest[a][]=1&rest[b][0]=2', { rest: { a: ['1'], b: ['2'] } }],
    ['go=1&go.x=3&odd[=1&.=2&=3', {}],
  ])('%s', (text, expected) => {
    expect(toMap(map(query(text), Search))).toEqual(expected);
    expect(toMap(map(formOf(...query(text)), Search))).toEqual(expected);
  });

  test.each([
    ['text=a&text=b', 'text invalid_type'],
    ['lines[0][count]=1&lines[1][count]=x', 'lines.1.count invalid_type'],
    ['ids[0]=1&ids[2]=3', 'ids invalid_type'],
    ['ids[4294967294]=1', 'ids invalid_type'],
    ['line=1&line[count]=1', 'line invalid_key'],
    ['line[count]=1&line=1', 'line invalid_key'],
    ['lines[][count]=1', 'lines invalid_key'],
    [`rest${'[a]'.repeat(100_000)}=1`, 'rest too_deep'],
    [`rest${'.a'.repeat(20)}=1&`.repeat(5000), ' too_large'],
  ])('is refused at its path (%#)', (text, issue) => {
    expect(issuesOf(query(text), Search)).toEqual([issue]);
  });

  test('an unknown key can be refused', () => {
    expect(issuesOf(query('go=1&go.x=3'), Search, { unknownKeys: 'reject' })).toEqual([
      'go unknown_key',
      'go.x unknown_key',
    ]);
  });

  test('a key that a field names literally does not nest', () => {
    const Literal = defineMapping({ fields: { mode: { src: '["hub.mode"]', type: String } } });
    for (const type of [Literal, oneOf('kind', { hub: Literal }), anyOf(Line, Literal)])
      expect(map(query('hub.mode=a&kind=hub'), type)).toEqual({ mode: 'a' });
  });

  test('no key reaches a prototype', () => {
    const text = 'rest[__proto__][a]=1&rest[constructor][prototype][a]=1&__proto__[text]=x';
    const { rest, text: inherited } = map(query(text), Search);
    expect([Object.keys(rest!), Object.getPrototypeOf(rest), inherited, {}['a']]).toEqual([
      ['__proto__', 'constructor'],
      Object.prototype,
      undefined,
      undefined,
    ]);
  });

  test('unions, records and patch take one too', () => {
    const form = query('kind=line&count=2');
    for (const type of [oneOf('kind', { line: Line }), anyOf(String, Line)])
      expect(map(form, type)).toBeInstanceOf(Line);
    expect(map(query('a[0]=x'), recordOf(mapOf(Number, String))).a).toEqual(new Map([[0, 'x']]));
    expect(map(form, recordOf(String))).toEqual({ kind: 'line', count: '2' });
    const search = map({ text: 'a', line: { count: 1, coupon: 'c' } }, Search);
    expect(patch(search, query('line[count]=2'))).toMatchObject({
      text: 'a',
      line: { count: 2, coupon: 'c' },
    });
  });
});

describe('files', () => {
  class Upload {
    @MapField({ type: File, required: true }) photo!: File;
    @MapField([File]) others?: File[];
    @MapField(Blob) raw?: Blob;
  }
  const [photo, unused] = [new File(['x'], 'a.png'), new File([], '')];

  test('are kept as they are', () => {
    const upload = map({ photo, others: photo, raw: photo }, Upload);
    for (const each of [upload, toMap(upload), clone(upload)]) expect(each.photo).toBe(photo);
    expect([upload.others, validate(upload)]).toEqual([[photo], []]);
    expect(map(formOf(['photo', new File([], 'empty.txt')]), Upload).photo.name).toBe('empty.txt');
  });

  test('an unused input is absent, also for patch', () => {
    for (const source of [{ photo: unused }, formOf(['photo', unused])]) {
      expect(issuesOf(source, Upload)).toEqual(['photo required']);
      expect(patch(map({ photo }, Upload), source).photo).toBe(photo);
    }
    const form = formOf(['photo', photo], ['others', unused], ['others', photo]);
    expect(map(form, Upload).others).toHaveLength(1);
    const numbered = formOf(['photo', photo], ['others[0]', unused], ['others[1]', photo]);
    expect(map(numbered, Upload).others).toHaveLength(1);
  });

  test('text is no file, and a file is no text', () => {
    expect(() => map({ photo: 'a.png' }, Upload)).toThrow('multipart/form-data');
    expect(issuesOf({ photo: new Blob(['x']) }, Upload)).toEqual(['photo invalid_type']);
    expect(issuesOf(formOf(['text', photo], ['line', photo]), Search)).toEqual([
      'text invalid_type',
      'line invalid_type',
    ]);
  });
});

describe('separated', () => {
  class Filter {
    @MapField(separated(Number)) @ArrayMaxSize(3) ids?: number[];
    @MapField(separated(String, '|')) words?: string[];
  }

  test.each([
    [
      { ids: '1, 2', words: 'a,b | c' },
      { ids: '1,2', words: 'a,b|c' },
    ],
    [{ ids: [1, '2,3'] }, { ids: '1,2,3' }],
    [query('ids=1,2&ids=3'), { ids: '1,2,3' }],
    [
      { ids: 7, words: '' },
      { ids: '7', words: '' },
    ],
  ])('is read, and written as text (%#)', (source, written) => {
    expect(toMap(map(source, Filter))).toEqual(written);
    expect(toMap(map(written, Filter, { strict: true }))).toEqual(written);
  });

  test('an issue has the index of its item', () => {
    expect(issuesOf({ ids: '1,x,,4' }, Filter)).toEqual([
      'ids.1 invalid_type',
      'ids.2 invalid_type',
    ]);
    expect(issuesOf({ ids: '1,2,3,4' }, Filter)).toEqual(['ids array_max_size']);
  });

  test.each([[['a', 'b|c']], [['a', ' b']], [['']]])('%j would not be read back', (words) => {
    expect(() => toMap({ words }, { as: Filter })).toThrow(
      `words[${words.length - 1}]: expected plain text`,
    );
  });

  test('needs single values and a separator', () => {
    expect(mistakesOf(() => map('', separated(Line)))[0]).toContain('must be single values');
    expect(mistakesOf(() => map('', separated(String, '')))[0]).toContain('must be some text');
  });
});

describe('jsonText', () => {
  class Part {
    @MapField(jsonText(Line)) line?: Line | null;
  }

  test('reads text or the value, and writes text without secrets', () => {
    for (const line of ['{"count":"2","coupon":"c"}', { count: 2, coupon: 'c' }])
      expect(toMap(map({ line }, Part))).toEqual({ line: '{"count":2}' });
    expect([map({ line: 'null' }, Part).line, map({ line: '' }, Part).line]).toEqual([
      null,
      undefined,
    ]);
  });

  test('issues keep their inner paths, and quote no text', () => {
    expect(issuesOf({ line: '{"count":"x"}' }, Part)).toEqual(['line.count invalid_type']);
    expect(() => map({ line: '{secret' }, Part)).toThrow(
      /line: expected JSON text, got string \(it does not parse\)$/,
    );
  });

  test('changes no text, and loses no file', () => {
    expect(['1.10', '"1.10"', 'abc'].map((text) => map(text, jsonText(String)))).toEqual([
      '1.10',
      '1.10',
      'abc',
    ]);
    expect(() => toMap([new File([], 'a')], { as: jsonText([File]) })).toThrow('holds a file');
  });

  test('patch goes into the model', () => {
    const part = map({ line: { count: 1, coupon: 'c' } }, Part);
    expect(patch(part, { line: '{"count":2}' }).line).toMatchObject({ count: 2, coupon: 'c' });
  });

  test('a restricted path inside it stays withheld', () => {
    const as = defineMapping({
      fields: {
        meta: jsonText(recordOf(String)),
        token: { src: 'meta.token', only: 'in' },
        owner: { src: 'meta.owner', only: 'out' },
      },
    });
    const mapped = map({ meta: '{"a":"b","token":"t","owner":"o"}' }, as);
    expect(mapped.meta).toEqual({ a: 'b', token: 't' });
    expect(toMap(mapped, { as })).toEqual({ meta: '{"a":"b"}' });
  });
});
