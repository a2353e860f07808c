import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { DefinitionError, map, tryMap } from 'mapwright';
import { fromJexlate, fromStarscream, loadMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { mistakesOf } from '../behaviour/support/failures.ts';

const withFields = (fields) => loadMapping({ version: 1, fields });
const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, make(at)]));

test.each([
  ['a misspelt variable', { a: { expr: '$soruce.a' } }, 'did you mean "$source"'],
  [
    'a result that comes later',
    { a: { expr: '$result.b' }, b: 'number' },
    'fields.a: reads b of $result, which is mapped later',
  ],
  [
    'a default of another type',
    { a: { type: 'number', default: 'none' } },
    'fields.a.default: expected',
  ],
  [
    'a constant of another type',
    { a: { type: 'date', value: 'soon' } },
    'fields.a.value: expected',
  ],
  [
    'an alias of a value of another type',
    { a: { aliased: { big: ['L'] }, of: 'number' } },
    'fields.a.aliased.big: expected',
  ],
  [
    'options beside a type',
    { a: { fields: {}, required: true } },
    'must be written as { "type": { ... } }',
  ],
  [
    'a result that no field gives',
    { total: 'number', b: { expr: '$result.totl' } },
    'fields.b: $result: unknown field "totl"; did you mean "total"?',
  ],
  ['$value in place of a path', { a: { expr: '$value' } }, 'fields.a.expr: has no $value'],
  [
    'an enclosing source in a reverser',
    { a: { reverser: { expr: '$parent.b' } } },
    'fields.a.reverser: $parent and $root are sources',
  ],
  ['options that look like a list', { a: [{ type: 'number' }] }, 'for a list of values write'],
  [
    'a comparison of a date with JSON',
    { a: { type: 'date', rules: [{ use: 'IsNotIn', values: ['2031-01-01'] }] } },
    'fields.a.rules[0]: compares with JSON, which no date equals',
  ],
  [
    'a default that misses the type of the default source',
    { a: [{ type: 'date' }, { source: 'old', default: '2031-01-01' }] },
    'fields.a.default: expected date',
  ],
  ["defineMapping's compute", { a: { compute: 'b' } }, 'is called expr in a spec'],
  ['from for a path', { a: { from: 'b' } }, 'is called src'],
  ['a long path', { a: { src: 'a'.repeat(1001) } }, 'longer than 1,000 characters'],
  ['a long list of steps', { a: { transformer: Array(101).fill('trim') } }, 'at most 100 items'],
  [
    'too many steps in all',
    many(501, () => ({ transformer: Array(100).fill('trim') })),
    'more than 50,000 transformers and rules',
  ],
  [
    'too much text in expressions',
    many(300, () => ({ expr: `"${'a'.repeat(3900)}"` })),
    '1,000,000 characters of expressions',
  ],
  ['endless mistakes', many(1100, () => 'numbr'), 'the checks stop here'],
])('%s is refused', (_name, fields, message) => {
  expect(mistakesOf(() => withFields(fields)).at(-1)).toContain(message);
});

test.each([
  [
    '{"version":1,\n"fields":{"a":{"value":9007199254740993}}}',
    'line 2, column 24: a number cannot hold 9007199254740993 exactly',
  ],
  ['{"version":1,\n"fields":{"a":number}}', 'line 2, column 17: not JSON'],
  [Buffer.from('{"version":1}', 'utf16le').toString(), 'UTF-16'],
  [Buffer.from('{"version":1}'), 'got bytes'],
])('the text %j is refused', (text, message) => {
  expect(mistakesOf(() => loadMapping(text)).join()).toContain(message);
});

test("a field's name is not taken for a key that naming spells otherwise", () => {
  const load = (expr, rule) =>
    loadMapping({
      version: 1,
      naming: 'snake_case',
      fields: { startAt: 'number', next: { expr } },
      rules: [{ expr: rule }],
    });
  expect(mistakesOf(() => load('startAt + 1', 'startAt != 0'))).toEqual([
    expect.stringMatching(/^fields\.next: .*\$result\.startAt or \$source\["start_at"\]/),
    expect.stringMatching(/^rules: .*\$value\.startAt/),
  ]);
  expect(map({ start_at: 1 }, load('start_at + 1', '$value.startAt != 0')).next).toBe(2);
});

test('a field that is declared again does not inherit half of a pair', () => {
  const Base = {
    fields: { price: { transformer: { use: 'divide', by: 100 } }, day: 'date' },
  };
  const load = (fields) => loadMapping({ version: 1, extends: 'Base', fields, models: { Base } });
  const transformer = { expr: '$value / 1000' };
  expect(mistakesOf(() => load({ price: { transformer } }))).toEqual([
    expect.stringContaining('fields.price: has another transformer'),
  ]);
  expect(mistakesOf(() => load({ day: { default: '2031-01-01' } }))).toEqual([
    expect.stringContaining('fields.day.default: expected date'),
  ]);
  const Sound = load({
    price: { transformer, only: 'in' },
    day: { type: 'date', default: '2031-01-01' },
  });
  expect(map({ price: 500 }, Sound)).toEqual({ price: 0.5, day: new Date('2031-01-01') });
});

test('a default has its type after a step with nothing to undo', () => {
  const Row = withFields({ day: { type: 'date', transformer: 'dropNull', default: '2031-01-01' } });
  expect(map({ day: null }, Row)).toEqual({ day: new Date('2031-01-01') });
});

test('a dictionary with options says how keys share a value', () => {
  const load = (ignoreCase) =>
    loadMapping({
      version: 1,
      fields: { a: { lookup: 'answers' } },
      dictionaries: { answers: { entries: { Y: true, YES: true }, ignoreCase } },
    });
  expect(map({ a: 'YES' }, load(false))).toEqual({ a: true });
  expect(mistakesOf(() => load(true))).toEqual([
    expect.stringMatching(/belongs to "Y"; give each value one row/),
  ]);
});

test('parseJson and split lose nothing', () => {
  const Row = withFields({
    a: { transformer: 'parseJson' },
    b: { transformer: { use: 'split', separator: '' } },
  });
  expect(map({ a: ' ', b: 'a🌿' }, Row)).toEqual({ b: ['a', '🌿'] });
  expect(map({ a: '["9007199254740993"]' }, Row)).toEqual({ a: ['9007199254740993'] });
  expect(tryMap({ a: '[9007199254740993]' }, Row)).toMatchObject({
    issues: [{ message: 'has an integer that a number cannot hold exactly' }],
  });
});

test("starscream's keys keep their backslashes", () => {
  const spec = fromStarscream([{ reader: [['/a\\\\b\\']], writer: '/c' }]);
  expect(map({ 'a\\\\b\\': 1 }, loadMapping(spec))).toEqual({ c: [[1]] });
});

test('an empty cell is not 0 in an expression', () => {
  const Row = withFields({ twice: { expr: 'n * 2' }, isSmall: { expr: 'n < 1' } });
  expect(map({ n: '' }, Row)).toEqual({ isSmall: false });
});

test('a copy of the result cannot come to contain itself', () => {
  const Row = withFields({ a: { to: 'box.a' }, b: { expr: '$result.box', to: 'box.copy' } });
  expect(map({ a: 1 }, Row)).toEqual({ box: { a: 1, copy: { a: 1 } } });
});

test('arithmetic that would lose digits is an issue', () => {
  const Row = withFields({ n: { transformer: { use: 'multiply', by: 1000 } } });
  expect(tryMap({ n: 2 ** 52 }, Row)).toMatchObject({
    issues: [{ message: 'gives a number that is too large' }],
  });
});

test("jexlate's keys with a dollar, and lists under a dotted path, are read", () => {
  const spec = fromJexlate({
    id: { from: '$id + 1' },
    list: { from: 'a.b[]', values: { n: { from: 'n' } } },
  });
  expect(map({ $id: 1, a: { b: [{ n: 3 }] } }, loadMapping(spec))).toEqual({
    id: 2,
    list: [{ n: 3 }],
  });
});

test("starscream's misspelt options are refused, and its bare list is read", () => {
  expect(
    mistakesOf(() => fromStarscream([{ reader: { path: '/a', ignoreMising: false } }])).join(),
  ).toContain('"ignoreMissing"');
  expect(map({ a: 1 }, loadMapping(fromStarscream([{ reader: '/a', writer: '/b' }])))).toEqual({
    b: 1,
  });
});

function placesIn(value, path = []) {
  if (typeof value !== 'object' || value === null) return [];
  return Object.keys(value).flatMap((key) => [
    [...path, key],
    ...placesIn(value[key], [...path, key]),
  ]);
}

const valueAt = (document, path) => path.reduce((inner, key) => inner[key], document);

test.each([
  [
    'loadMapping',
    loadMapping,
    JSON.parse(readFileSync(`${import.meta.dirname}/version-1.json`, 'utf8')),
  ],
  [
    'fromJexlate',
    (template) => loadMapping(fromJexlate(template)),
    {
      a: { from: 'a', as: 'number', if: 'a > 1', required: true },
      b: { c: { from: 'l[]', values: { d: { from: 'value(x)', validate: 'd' } } } },
    },
  ],
  [
    'fromStarscream',
    (options) => loadMapping(fromStarscream(options)),
    {
      mapping: [
        {
          reader: ['/a', { type: 'property', path: 'b' }],
          transformer: [
            { type: 'concatenate', separator: '-' },
            { type: 'mapSeries', transformer: 'uppercase' },
          ],
          writer: '/c',
        },
        '/d',
      ],
    },
  ],
])('%s meets any damage with a DefinitionError', (_name, load, sample) => {
  const place = fc.constantFrom(...placesIn(sample));
  const damage = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    place.map((path) => valueAt(sample, path)),
  );
  const onlyRefuses = fc.property(place, damage, (path, value) => {
    const damaged = structuredClone(sample);
    valueAt(damaged, path.slice(0, -1))[path.at(-1)] = value;
    try {
      load(damaged);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
    }
  });
  expect(() => fc.assert(onlyRefuses, { seed: 7, numRuns: 200 })).not.toThrow();
});
