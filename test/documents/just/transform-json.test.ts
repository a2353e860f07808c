import { defineMapping, map, MAPPING } from 'mapwright';
import { describe, expect, it } from 'vitest';
import {
  compileTemplate,
  splitJson,
  TemplateError,
  transformJson,
} from '../../../packages/documents/src/index.ts';

describe('syntax', () => {
  it.each([
    ['  #concat(a,b) ', 'ab'],
    ['#concat( a , b )', ' a  b '],
    ['#concat(a, #length(bc) )', 'a2'],
    ['#concat(f(x,y),!)', 'f(x,y)!'],
    ['#concat(a/,b/),/(//)', 'a,b)(/'],
    ['#concat(km/h,/#length(a))', 'km/h#length(a)'],
    ['#concat(see #length(a),)', 'see #length(a)'],
    ["#concat(it's,[)", "it's["],
    ['/#length(a)', '#length(a)'],
    ['//#length(a)', '/#length(a)'],
    ['see #length(a)', 'see #length(a)'],
    ['#c0ffee', '#c0ffee'],
    ['#fff (white)', '#fff (white)'],
    ['https://a.example//b', 'https://a.example//b'],
  ])('%s', (text, expected) => {
    expect(transformJson([text], {})).toEqual([expected]);
  });

  it('escapes keys, and takes another escape character', () => {
    expect(transformJson({ '/#': 1, '/#loop($)': 2 }, {})).toEqual({ '#': 1, '#loop($)': 2 });
    expect(transformJson(['#concat(a~,//,~~)', '~#a()'], {}, { escapeChar: '~' })).toEqual([
      'a,//~',
      '#a()',
    ]);
  });

  it('needs no escapes between the brackets of a path', () => {
    const input = { a: 1, b: 2, 'c),': 3, t: ['x1'] };
    const template = [
      "#valueof($['a','b'])",
      "#valueof($['c),'])",
      '#valueof($.t[?(@ =~ /\\d$/)])',
    ];
    expect(transformJson(template, input)).toEqual([1, 2, 3, 'x1']);
    expect(transformJson("#valueof($['a'/,'b'])", input)).toEqual([1, 2]);
  });

  it('reads JSON text, and keeps constants', () => {
    const text = '\uFEFF{ "a": "#valueof($)", "b": [1, null, false, {}] }';
    expect(transformJson(text, 'x')).toEqual({ a: 'x', b: [1, null, false, {}] });
    expect(() => transformJson('{\n"a": 1,\n"b"}', {})).toThrow('line 3: not JSON');
  });

  it('passes over comments and trailing commas, but not within texts', () => {
    const text = '{ // "one\n"a": ["//x", "\\"/* ,]", /* , */], /* two\n*/ "b": 2, // end\n}';
    expect(transformJson(text, {})).toEqual({ a: ['//x', '"/* ,]'], b: 2 });
    expect(() => transformJson('/*\n\n*/ [1,,]', {})).toThrow('line 3: not JSON');
    for (const broken of ['[1] /* open', '/*/ 1', ' /* 1', '[1 / 2]'])
      expect(() => transformJson(broken, {})).toThrow('line 1: not JSON');
  });
});

describe('mistakes found when compiling', () => {
  it.each<[unknown, string]>([
    [{ a: [{ b: '#valeuof($)' }] }, 'a[0].b: unknown function "valeuof"; did you mean "valueof"?'],
    [['#ifcondition(a,a,b,#lenght(a))'], 'did you mean "length"'],
    [['#constructor()'], 'unknown function'],
    [['#valueof()'], '#valueof takes 1 to 2 arguments, got 0'],
    [['#tostring(a,b)'], '#tostring takes 1 argument, got 2'],
    [['#xconcat()'], 'takes at least 1 argument'],
    [['#concat(a,b'], 'expected "," or the ")" of #concat at the end'],
    [['#length(a) m'], 'unexpected "m" at character 12'],
    [['#valueof ($.a)'], 'remove the blank'],
    [['#valueof($.a[x])'], 'at character 5 of the path "$.a[x]"'],
    [['#currentvalue()'], 'can only be used inside #loop'],
    [{ '#loop($,row)': '#currentindex(rows)' }, 'unknown alias "rows"; did you mean "row"?'],
    [{ '#loop($)': '#currentindex(root)' }, 'does not name a loop'],
    [{ '#lop($)': 1 }, 'did you mean "loop"'],
    [{ '#valueof($)': 1 }, 'cannot be a key'],
    [['#loop($)'], 'can only be a key'],
    [{ a: '#ifgroup(true,1)' }, 'an item of an array'],
    [{ a: '#copy($)' }, 'under the key "#"'],
    [{ '#': '#copy($)' }, 'expected a list'],
    [{ '#': ['#cpy($)'] }, 'did you mean "copy"'],
    [{ '#': [1] }, 'expected #copy'],
    [{ a: "#applyover({ 'b': '#nope()' },'c')" }, 'a["#applyover 1"].b: unknown function'],
    [{ a: "#applyover({ 'b' 1 },'c')" }, 'expected ":"'],
    [{ a: undefined }, 'a: a template must be JSON, got undefined'],
  ])('%j', (template, message) => {
    expect(() => compileTemplate(template)).toThrow(TemplateError);
    expect(() => compileTemplate(template)).toThrow(message);
  });

  it.each([
    { strikt: true },
    { dialect: 'js' },
    { escapeChar: ',' },
    { decimalPlaces: 29 },
    { pathLanguage: 'x' },
  ])('refuses the options %j', (options) => {
    expect(() => compileTemplate({}, options as never)).toThrow(TypeError);
  });
});

describe('data', () => {
  it('stays data when it looks like a directive', () => {
    const input = { '#loop($)': '#valueof($.secret)', '#': ['#delete($)'], text: '/#add(1,2)' };
    expect(transformJson({ '#': ['#copy($)'] }, input)).toEqual(input);
    expect(transformJson({ '#loop($)': '#currentvalue()' }, input)).toEqual(input);
    expect(transformJson({ '#eval(#valueof($))': '#concat(#valueof($),)' }, '#a(b,c')).toEqual({
      '#a(b,c': '#a(b,c',
    });
  });

  it('reaches no prototype', () => {
    const json = '{"__proto__":{"x":1},"constructor":2}';
    const entry = { '#eval(#currentproperty())': '#currentvalueatpath($.*)' };
    for (const template of [json, { '#': ['#copy($)'] }, { '#loop($)': entry }])
      expect(JSON.stringify(transformJson(template, JSON.parse(json)))).toBe(json);
    const steps = ['#replace($.__proto__.x,1)', '#delete($.constructor.prototype.valueOf)'];
    expect(transformJson({ '#': steps, a: '#valueof($.constructor)' }, {})).toEqual({ a: null });
    expect({}).not.toHaveProperty('x');
    expect(Object.hasOwn(Object.prototype, 'valueOf')).toBe(true);
  });

  it('is copied, so that results share nothing with the template, the input or each other', () => {
    const template = { list: [[]], copy: '#valueof($.a)', empty: '#arrayempty()' };
    const input = { a: { b: [] } };
    const transform = compileTemplate(template);
    const first = transform(input) as { list: number[][]; copy: { b: number[] }; empty: number[] };
    for (const list of [first.list[0]!, first.copy.b, first.empty]) list.push(1);
    template.copy = 'changed';
    expect(transform(input)).toEqual({ list: [[]], copy: { b: [] }, empty: [] });
    expect(template.list).toEqual([[]]);
  });

  it('keeps dates and bigints', () => {
    const input = { at: new Date(0), id: 9007199254740993n };
    const template = [
      '#valueof($.at)',
      '#tostring(#valueof($.at))',
      '#tostring(#add(#valueof($.id),2))',
    ];
    expect(transformJson(template, input)).toEqual([
      input.at,
      '1970-01-01T00:00:00.000Z',
      '9007199254740995',
    ]);
  });
});

describe('a compiled template', () => {
  it("is a field's transformer", () => {
    const transformer = compileTemplate({ '#loop($)': '#currentvalueatpath($.id)' });
    const Shelf = defineMapping({ fields: { ids: { src: 'books', transformer } } });
    expect(map({ books: [{ id: 4 }, { id: 6 }] }, Shelf)).toEqual({ ids: [4, 6] });
  });

  it('is a MAPPING hook', () => {
    class Parcel {
      declare kg: number;
      [MAPPING](_source: unknown): unknown {
        return undefined;
      }
    }
    Parcel.prototype[MAPPING] = compileTemplate({ kg: '#sum($.weights)' });
    const fields = { kg: Number };
    expect(map({ weights: [0.1, 0.2] }, defineMapping({ target: Parcel, fields })).kg).toBe(0.3);
    const Plain = defineMapping({ fields, [MAPPING]: compileTemplate({ kg: '#max($.weights)' }) });
    expect(map({ weights: [1, 2] }, Plain)).toEqual({ kg: 2 });
  });

  it('may call itself through a function', () => {
    const names: (input: unknown) => unknown = compileTemplate(
      { '#loop($)': ['#names(#currentvalueatpath($.kids))', '#currentvalueatpath($.name)'] },
      { functions: { names: (kids: unknown) => names(kids) } },
    );
    expect(names([{ name: 'a', kids: [{ name: 'b' }] }])).toEqual([[['b'], 'a']]);
  });

  it('takes a selector of ours', () => {
    const pathLanguage = (path: string, data: unknown): unknown =>
      (data as Record<string, unknown>)[path];
    const template = { a: '#exists(no)', b: '#sum(l)', c: { '#loop(l)': '#valueof(x y)' } };
    expect(transformJson(template, { l: [1, 2], 'x y': 0 }, { pathLanguage })).toEqual({
      a: false,
      b: 3,
      c: [0, 0],
    });
    expect(() => transformJson(template, null, { pathLanguage })).toThrow('a: pathLanguage failed');
  });
});

describe('splitJson', () => {
  it('gives a whole document for each item', () => {
    const input = { head: { n: 1 }, days: [{ rides: ['a', ['b']], no: 1 }] };
    const parts = splitJson(input, '$.days[0].rides') as (typeof input)[];
    expect(parts).toEqual([
      { head: { n: 1 }, days: [{ rides: 'a', no: 1 }] },
      { head: { n: 1 }, days: [{ rides: ['b'], no: 1 }] },
    ]);
    expect(parts[0]!.head).not.toBe(parts[1]!.head);
    expect(input.days[0]!.rides).toEqual(['a', ['b']]);
    expect(splitJson([1, 2], '$')).toEqual([1, 2]);
    expect(splitJson({ a: [] }, '$.a')).toEqual([]);
  });

  it('needs exactly one array', () => {
    expect(() => splitJson({ a: 1 }, '$.a')).toThrow('expected one array at "$.a", got number');
    expect(() => splitJson({ a: [], b: [] }, '$.*')).toThrow('got 2 matches');
    expect(() => splitJson({}, '$.a')).toThrow('got 0 matches');
    expect(() => splitJson({ a: [1, 2], b: [1, 2] }, '$.a', { maxSteps: 5 })).toThrow('maxSteps');
  });
});
