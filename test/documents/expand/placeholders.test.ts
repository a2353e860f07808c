import { describe, expect, test } from 'vitest';
import type { Data } from '../../../packages/core/src/seams/values.ts';
import { expandJson } from '../../../packages/documents/src/expand/expand-json.ts';

const VARIABLES = {
  city: 'Oslo',
  'floor-count': 9,
  ten: '10',
  price: '2.675 EUR',
  ratio: '1.6',
  release: '1.10',
  id: '12345678901234567890',
  hex: '0x1f',
  yes: true,
  no: 'false',
  none: null,
  blank: '',
  owner: { name: 'Kim', pets: ['cat', 'newt'], 'a.b': 4 },
  twin: { pets: ['cat', 'newt'], 'a.b': 4, name: 'Kim' },
  field: 'pets.1',
};

const fill = (text: unknown, options = {}): unknown =>
  (expandJson({ '@xform:var': VARIABLES, text }, options) as Data).text;

describe('references', () => {
  test.each([
    ['${city}', 'Oslo'],
    ['${ floor-count }', 9],
    ['${ten}', 10],
    ['${no}', false],
    ['${none}', null],
    ['${blank}', ''],
    ['${id}', VARIABLES.id],
    ['${hex}', '0x1f'],
    ['${owner}', VARIABLES.owner],
    ['${owner.pets.1}', 'newt'],
    ['${owner.pets.length}', 2],
    ['@{floor-count}', '9'],
    ['@{yes}', 'true'],
    ['@{release}', '1.10'],
    ['@{owner.pets}', ['cat', 'newt']],
    ['${floor-count}.${ten}', '9.10'],
    ['{ @{city}: ${yes}, ${none} }', '{ Oslo: true, null }'],
    ["${'${'}city}", '${city}'],
    ['17', '17'],
  ])('%s gives %j', (text, value) => expect(fill(text)).toEqual(value));

  test.each([
    '${HOME}/bin',
    'at @{ nowhere } now',
    '${owner.age.years}',
    '${1} ${PORT:-80} ${x,,}',
    '${{ matrix.os }}',
    '${constructor} ${owner.__proto__} ${city.constructor.name}',
    '${number(nothing)}',
  ])('%s is unknown and stays', (text) => expect(fill(text)).toBe(text));

  test('strict refuses what is unknown, with the nearest name', () => {
    expect(() => fill('${ctiy}', { strict: true })).toThrow(
      'text: unknown variable "ctiy"; did you mean "city"?',
    );
    expect(() => fill('${deref(owner, city)}', { strict: true })).toThrow('has no value');
    expect(fill('${gt(ten, 3)}', { strict: true })).toBe(true);
  });

  test('keys are filled in, and stay text', () => {
    expect(fill({ '${release}': 1, 'in-@{city}': 2 })).toEqual({ '1.10': 1, 'in-Oslo': 2 });
  });
});

describe('filters', () => {
  test.each([
    ['compare(floor-count, ten)', -1],
    ['compare(ten, 10)', 0],
    ["compare(city, 'Bergen')", 1],
    ['eq(ten, 10)', true],
    ['eq(no, false)', true],
    ['eq(none, null)', true],
    ['eq(owner, twin)', true],
    ['eq(owner, owner.pets)', false],
    ['eq(city, 1)', false],
    ['eq(nothing, city)', false],
    ['lt(floor-count, ten)', true],
    ['lt(ten, ten)', false],
    ['lte(ten, ten)', true],
    ['lte(ten, 9)', false],
    ['gt(yes, no)', true],
    ['gt(ten, 10)', false],
    ['gt(nothing, 1)', false],
    ['gte(ten, 10)', true],
    ['gte(9, ten)', false],
    ['gte(city, 1)', false],
    ['not(no)', true],
    ['not(nothing)', true],
    ['not(city)', false],
    ['if(yes, city, ten)', 'Oslo'],
    ['if(no, city, ten)', 10],
    ['if(blank, number(blank), 0)', 0],
    ['if(not(eq(ten, 10)), 1, if(gt(ten, 9), "a, (b)}", 3))', 'a, (b)}'],
    ['number(ratio)', 2],
    ['number(price, 1)', 2.7],
    ['deref(owner, field)', 'newt'],
    ["deref(owner, 'a.b')", 4],
    ['deref(owner.pets, 0)', 'cat'],
    ["not(deref(owner, 'constructor'))", true],
    ['foreach(owner.pets)', ['cat', 'newt']],
    ['foreach(city)', []],
  ])('%s gives %j', (call, value) => expect(fill(`\${${call}}`)).toEqual(value));

  test('@{} keeps the text that passes through a filter', () => {
    expect(fill('@{if(yes, release, ten)}')).toBe('1.10');
  });

  test('a variable wins over the literal of its name', () => {
    expect(fill('${if(yes, 1, 2)}', { variables: { 1: 'one' } })).toBe('one');
  });

  test('deref by an unknown reference stays as written', () => {
    expect(fill('${deref(owner, absent)}')).toBe('${deref(owner, absent)}');
  });

  test('Dates compare by their time', () => {
    const variables = { a: new Date(5), b: new Date(5), c: new Date(9) };
    expect(fill('${eq(a, b)} ${lt(a, c)} ${gt(a, c)}', { variables })).toBe('true true false');
  });

  test('custom filters add to the built-in ones, replace them, and get copies', () => {
    const functions = { last: (list: unknown[]) => list.pop(), not: () => 'mine', now: () => '5' };
    expect(fill('${last(owner.pets)} ${last(owner.pets)} ${not(yes)}', { functions })).toBe(
      'newt newt mine',
    );
    expect(fill('${now()}', { functions })).toBe(5);
    expect(() => fill('${last(none)}', { functions })).toThrow(/^text: last failed/);
  });

  test.each([
    ['${numbr(ten)}', 'unknown filter "numbr"; did you mean "number"?'],
    ['${if(yes, 1, toString(ten))}', 'unknown filter "toString"'],
    ['${gt(ten)}', 'gt takes 2 arguments, got 1'],
    ['${gt(ten,)}', 'expected an argument at character 10'],
    ['${not(yes}', 'expected ")"'],
    ['${not(yes) no}', 'expected "}"'],
    ['a ${city', 'expected "}" at the end'],
    ["${'open}", 'expected "\'"'],
    ['${number(city)}', 'number needs a number'],
    ['${number(ten, 101)}', 'from 0 to 100'],
    ['${deref(owner, yes)}', 'must be text or a number, got boolean'],
    ['of ${owner}', 'cannot write object as text'],
  ])('%s is refused', (text, reason) => expect(() => fill(text)).toThrow(reason));
});

test('every delimiter can be changed', () => {
  const delimiters = {
    open: '<%',
    openText: '<%=',
    close: '%>',
    openArguments: '[',
    closeArguments: ']',
    argument: ';',
    path: '/',
    sort: ':',
    ascending: 'up',
    descending: 'down',
  };
  const document = {
    '@xform:var': { size: { max: 3 }, names: ['x.y'] },
    texts: ['<% if[gt[size/max; 2]; size/max; 0] %>', '<%=size/max%>', '${size}'],
    rows: [{ n: 1 }, { n: 2 }],
    '@xform:foreach[names]': { 'all/<%item%>': true },
    '@xform:sort': { rows: 'n:down' },
  };
  expect(expandJson(document, { delimiters })).toEqual({
    texts: [3, '3', '${size}'],
    rows: [{ n: 2 }, { n: 1 }],
    all: { 'x.y': true },
  });
});
