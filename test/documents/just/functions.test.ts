import { describe, expect, it } from 'vitest';
import {
  TemplateError,
  transformJson,
  type TransformOptions,
} from '../../../packages/documents/src/index.ts';

const input = {
  title: 'Tide tables of the tide',
  blank: ' ',
  nothing: null,
  on: true,
  count: 7,
  pointer: '$.depths',
  depths: [4, 12, 8],
  frost: [-6, -2, -9],
  texts: ['1.5', ' 2 '],
  none: [],
  berth: { no: 3 },
  boats: [
    { name: 'Alk', kind: 'ketch', port: 'N', crew: 2 },
    { name: 'Bris', kind: 'sloop', port: 'N', crew: 5 },
    { name: 'Cirrus', kind: 'ketch', port: 'S', crew: 5 },
  ],
};
const call = (text: string, options?: TransformOptions): unknown =>
  transformJson(text, input, options);

describe('the functions', () => {
  it.each<[string, unknown]>([
    ['#valueof($.berth.no)', 3],
    ['#valueof($.berth)', { no: 3 }],
    ['#valueof($.missing.deeper)', null],
    ['#valueof($.boats[?(@.crew == 2)].name)', 'Alk'],
    ['#valueof($.boats[?(@.kind == `ketch`)].name)', ['Alk', 'Cirrus']],
    ['#valueof(#valueof($.pointer))', [4, 12, 8]],
    ['#valueof(#xconcat($.depths[,#subtract(2,1),]))', 12],
    ['#exists($.nothing)', true],
    ['#exists($.missing)', false],
    ['#existsandnotempty($.title)', true],
    ['#existsandnotempty($.depths)', true],
    ...['blank', 'none', 'count', 'on', 'berth', 'missing'].map((key): [string, unknown] => [
      `#existsandnotempty($.${key})`,
      false,
    ]),
    ['#ifcondition(#valueof($.count),7,#valueof($.berth.no),no)', 3],
    ['#ifcondition(#valueof($.count),8,1,2)', '2'],
    ['#ifcondition(#valueof($.on),true,yes,no)', 'yes'],
    ['#ifcondition(#valueof($.missing),,yes,no)', 'yes'],
    ['#firstindexof(#valueof($.title),ide)', 1],
    ['#lastindexof(#valueof($.title),ide)', 20],
    ['#firstindexof(#valueof($.title),TIDE)', -1],
    ['#substring(#valueof($.title),5,6)', 'tables'],
    ['#concat(sea,gull)', 'seagull'],
    ['#concat(#valueof($.depths),#valueof($.frost))', [4, 12, 8, -6, -2, -9]],
    ['#concat(#valueof($.missing),#valueof($.nothing))', null],
    ['#concat(#valueof($.missing),b)', 'b'],
    ['#xconcat(a,#valueof($.missing), ,#valueof($.count),#valueof($.on))', 'a 7True'],
    ['#xconcat(#arrayempty(),#valueof($.missing),#valueof($.depths))', [4, 12, 8]],
    ['#length(quay)', 4],
    ['#length($.depths)', 3],
    ['#length(#valueof($.depths))', 3],
    ['#length(#concat($.,depths))', 3],
    ['#length(#concat($,12))', 3],
    ['#length(#valueof($.pointer))', 8],
    ['#arraylength(#valueof($.boats))', 3],
    ['#add(0.1,0.2)', 0.3],
    ['#subtract(0.3,0.1)', 0.2],
    ['#multiply(1.1,1.1)', 1.21],
    ['#multiply(-1,0)', 0],
    ['#divide(0.3,0.1)', 3],
    ['#multiply(#divide(1,3),3)', 1],
    ['#tostring(#divide(2,3))', '0.6666666666666666666666666667'],
    ['#tostring(#add(9007199254740992,1))', '9007199254740993'],
    ['#xadd(1,#valueof($.missing),0.7,0.1)', 1.8],
    ['#round(1.005,2)', 1.01],
    ['#round(-2.5,0)', -3],
    ['#stringequals(Quay,quay)', true],
    ['#stringequals(quay,key)', false],
    ['#stringcontains(#valueof($.title),TABLES)', true],
    ['#stringcontains(quay,k)', false],
    ['#mathequals(7.0,#valueof($.count))', true],
    ['#mathequals(9007199254740993,9007199254740992)', false],
    ['#mathgreaterthan(10,9)', true],
    ['#mathgreaterthan(9,9)', false],
    ['#mathlessthan(9,10)', true],
    ['#mathlessthan(9,9)', false],
    ['#mathgreaterthanorequalto(9,9)', true],
    ['#mathgreaterthanorequalto(8,9)', false],
    ['#mathlessthanorequalto(9,9)', true],
    ['#mathlessthanorequalto(10,9)', false],
    ['#concatall($.boats[*].name)', 'AlkBrisCirrus'],
    ['#sum(#valueof($.depths))', 24],
    ['#sum($.texts)', 3.5],
    ['#sum($.none)', 0],
    ['#sum($.boats[?(@.crew < 3)].crew)', 2],
    ['#average($.depths)', 8],
    ['#min($.depths)', 4],
    ['#max($.frost)', -2],
    ['#concatallatpath(#valueof($.boats),$.port)', 'NNS'],
    ['#sumatpath($.boats,$.crew)', 12],
    ['#averageatpath($.boats,$.crew)', 4],
    ['#minatpath($.boats,$.crew)', 2],
    ['#maxatpath($.frost,$)', -2],
    ['#tointeger(-7.61)', -8],
    ['#tointeger(2.5)', 3],
    ['#tointeger(#valueof($.on))', 1],
    ['#tostring(#valueof($.on))', 'True'],
    ['#tostring(#exists($.missing))', 'False'],
    ['#tostring(#add(1,0.25))', '1.25'],
    ['#tostring(#valueof($.nothing))', null],
    ['#toboolean(TRUE)', true],
    ['#toboolean(false)', false],
    ['#toboolean(#valueof($.count))', true],
    ['#toboolean(#subtract(1,1))', false],
    ['#todecimal(4.50)', 4.5],
    ['#isnumber(#valueof($.count))', true],
    ['#isnumber(#valueof($.texts[0]))', true],
    ['#isnumber(#valueof($.on))', false],
    ['#isnumber(#valueof($.blank))', false],
    ['#isnumber(0x1f)', false],
    ['#isboolean(#valueof($.on))', true],
    ['#isboolean(true)', false],
    ['#isstring(#valueof($.title))', true],
    ['#isstring(#divide(1,3))', false],
    ['#isarray(#valueof($.none))', true],
    ['#isarray(#valueof($.berth))', false],
    ['#xconcat(#constant_hash(),#stringempty(),#constant_comma())', '#,'],
    ['#arrayempty()', []],
  ])('%s', (text, expected) => {
    expect(call(text)).toEqual(expected);
  });

  it.each<[string, unknown, string]>([
    ['#add(ten,1)', 1, '#add: expected a number, got string'],
    ['#add(#valueof($.missing),1)', 1, '#add: expected a number, got null'],
    ['#divide(1,0)', null, 'division by zero'],
    ['#round(1.5,-1)', null, 'from 0 to 28'],
    ['#tointeger(ten)', 0, 'expected a number'],
    ['#toboolean(maybe)', false, 'expected true or false'],
    ['#tostring(#valueof($.berth))', '{"no":3}', 'expected text, got object'],
    ['#substring(quay,2,3)', null, 'no part of a text of 4 characters'],
    ['#substring(quay,-1,2)', null, 'no part'],
    ['#length($.count)', 0, 'expected text or an array, got number'],
    ['#concat(#valueof($.none),a)', ['a'], 'expected an array'],
    ['#sum($.missing)', 0, 'expected an array, got null'],
    ['#min($.none)', null, 'there are no values'],
    ['#average($.none)', null, 'there are no values'],
  ])('%s falls back, or fails when strict', (text, fallback, message) => {
    expect(call(text)).toEqual(fallback);
    expect(() => call(text, { strict: true })).toThrow(message);
  });

  it('never rounds a whole number in silence', () => {
    expect(() => call('#add(9007199254740992,1)')).toThrow('#tostring keeps its digits');
    expect(() => call('#multiply(1e300,1e300)')).toThrow('too large');
  });

  it('evaluates only the chosen branch', () => {
    expect(call('#ifcondition(a,a,fine,#divide(1,0))', { strict: true })).toBe('fine');
  });

  it.each<[TransformOptions, boolean]>([
    [{}, true],
    [{ strict: true }, false],
    [{ strict: true, addOrReplaceProperties: true }, true],
    [{ strict: true, ignoreCase: true }, true],
    [{ ignoreCase: false }, false],
    [{ dialect: 'jsonmap' }, false],
  ])('with %j, ignoring case is %s', (options, ignores) => {
    const template = ['#stringequals(A,a)', '#stringcontains(A,a)', '#ifcondition(A,a,true,false)'];
    expect(transformJson(template, {}, options)).toEqual([ignores, ignores, String(ignores)]);
    expect(call('#ifcondition(#valueof($.on),true,yes,no)', options)).toBe('yes');
  });

  it('rounds #todecimal to decimalPlaces', () => {
    expect(call('#todecimal(6.40375)', { decimalPlaces: 3 })).toBe(6.404);
  });
});

describe('#grouparrayby', () => {
  it('groups in the order of first sight', () => {
    expect(call('#grouparrayby($.boats,kind,all)')).toEqual([
      {
        kind: 'ketch',
        all: [
          { name: 'Alk', port: 'N', crew: 2 },
          { name: 'Cirrus', port: 'S', crew: 5 },
        ],
      },
      { kind: 'sloop', all: [{ name: 'Bris', port: 'N', crew: 5 }] },
    ]);
  });

  it('takes several keys, and keeps apart values that only look alike', () => {
    const rows = [{ a: 'x:y', b: 'z' }, { a: 'x', b: 'y:z' }, { a: 1 }, { a: '1' }, { a: 1, c: 0 }];
    const groups = transformJson('#grouparrayby($,a:b,rest)', rows) as unknown[];
    expect(groups).toHaveLength(4);
    expect(groups[2]).toEqual({ a: 1, b: null, rest: [{}, { c: 0 }] });
    expect(transformJson('#grouparrayby($,a|b,rest)', rows, { splitGroupChar: '|' })).toEqual(
      groups,
    );
  });

  it('refuses what it would lose', () => {
    expect(() => call('#grouparrayby($.depths,a,all)')).toThrow('expected objects, got number');
    expect(() => call('#grouparrayby($.boats,kind,kind)')).toThrow('the name of a key');
  });
});

describe('#applyover', () => {
  const first = "{ 'big': { '#loop($.depths)': { 'is': '#mathgreaterthan(#currentvalue(),5)' } } }";

  it.each<[string, unknown]>([
    [`#applyover(${first}, '#length($.big[?(@.is == true)])')`, 2],
    [`#applyover(${first},#valueof($.big[0].is))`, false],
    [`#applyover(${first}, { 'n': '#length($.big)', 'of': 3 })`, { n: 3, of: 3 }],
    [`#applyover(${first}, ['#valueof($.big[1].is,root)', null])`, [true, null]],
    ["#applyover({ 'k': 'a' }, '#exists($[?(@ == 'a')])')", true],
    [
      "#applyover(#xconcat({ 'a': '#valueof($.count)', #constant_comma(), 'b': 1 }), '#valueof($)')",
      { a: 7, b: 1 },
    ],
  ])('%s', (text, expected) => {
    expect(call(text)).toEqual(expected);
  });

  it('sees the loop around it', () => {
    const template = { '#loop($.depths)': "#applyover({ 'd': '#currentvalue()' },#valueof($.d))" };
    expect(transformJson(template, input)).toEqual([4, 12, 8]);
  });

  it('never takes a template from the input', () => {
    const data = { code: "{ 'a': '#valueof($.secret)' }", secret: 1 };
    expect(transformJson('#applyover(#valueof($.code),#valueof($))', data)).toBe(data.code);
    expect(() => call("#applyover(#xconcat({ 'a': ,#valueof($.count), }),'a')")).toThrow(
      'cannot be built from the input',
    );
  });
});

describe('the jsonmap dialect', () => {
  it.each<[string, unknown]>([
    ['#add($.depths[0],$.depths[1],1)', 17],
    ['#subtract(20,$.count,3)', 10],
    ['#multiply(2,3,4)', 24],
    ['#divide(24,$.depths[0],2)', 3],
    ['#concat($,$.count,.,50)', '$7.50'],
    ['#concatAll($.depths)', '4128'],
    ['#substring($.title,19)', 'tide'],
    ['#firstindexof($.title,of)', 12],
    ['#stringequals($.boats[0].kind,$.boats[2].kind)', true],
    ['#length(#valueof($.pointer))', 8],
    ['#tointeger(-7.61)', -7],
    ['#tostring($.on)', 'true'],
    ['#round(1.005,2)', 1],
  ])('%s', (text, expected) => {
    expect(call(text, { dialect: 'jsonmap' })).toEqual(expected);
  });

  it('is not the default', () => {
    expect(call('#concat($.title,!)')).toBe('$.title!');
    expect(() => call('#add(1,2,3)')).toThrow('#add takes 2 arguments, got 3');
    expect(() => call('#substring(a,0)')).toThrow('takes 3 arguments');
    expect(() => call('#concatAll($.depths)')).toThrow('did you mean "concatall"');
  });
});

describe('custom functions', () => {
  const functions = { list: (...values: unknown[]) => values, 'do-nothing': () => undefined };

  it('get literals as text and the values of calls', () => {
    for (const dialect of ['just', 'jsonmap'] as const)
      expect(call('#list(12,$.count,#divide(1,8), )', { functions, dialect })).toEqual([
        '12',
        dialect === 'just' ? '$.count' : 7,
        0.125,
        ' ',
      ]);
    expect(call('#do-nothing()', { functions })).toBeNull();
  });

  it('hide built-in ones, for that call only', () => {
    expect(call('#length(abc)', { functions: { length: () => 'mine' } })).toBe('mine');
    expect(call('#length(abc)')).toBe(3);
  });

  it('stand in for .NET methods, which are otherwise refused', () => {
    expect(() => call('#Lib::Ns.Type::Run(1)')).toThrow('calls .NET');
    expect(() => call('#customfunction(Lib,Ns.Type.Run,1)')).toThrow('calls .NET');
    expect(call('#Ns.Type::Run(1)', { functions: { 'Ns.Type::Run': Number } })).toBe(1);
  });

  it('fail with a place', () => {
    const sink = (): never => {
      throw new Error('no water');
    };
    const run = (): unknown => transformJson({ a: ['#sink()'] }, {}, { functions: { sink } });
    expect(run).toThrow(TemplateError);
    expect(run).toThrow('a[0]: #sink failed: no water');
    expect(() => call('#later()', { functions: { later: async () => 1 } })).toThrow('a promise');
  });
});
