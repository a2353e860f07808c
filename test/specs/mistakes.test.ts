import { map } from 'mapwright';
import { loadMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { mistakesOf } from '../behaviour/support/failures.ts';

const mistakesIn = (spec: object, registry = {}) =>
  mistakesOf(() => loadMapping({ version: 1, ...spec }, registry));

test('one error lists every mistake with its place, and the nearest known name', () => {
  expect(
    mistakesIn({
      nameing: 'snake_case',
      dictionaries: { sizes: { entries: [['S']] } },
      fields: {
        id: { src: 'a..b', type: 'numbr', requierd: true },
        name: {
          transformer: ['trim', 'upercase', { use: 'prefix' }, { use: 'split', seperator: ',' }, 5],
        },
        age: {
          expr: 'born +',
          when: { function: 'isAdult' },
          rules: ['IsEmial', { use: 'Min', min: true }],
        },
        size: { lookup: 'size' },
        tags: { type: { listOf: 'string' } },
        both: { src: 'a', expr: 'b' },
        flat: { flatten: true, type: 'string' },
        home: { fields: { town: { type: { oneOf: { a: 'string' }, tag: 'kind' } } } },
      },
      models: {
        Unused: {
          fields: { 'odd name': { type: 'Unusd' } },
          rules: [{ expr: 'true', field: 'gone' }],
        },
      },
    }),
  ).toEqual([
    'dictionaries.sizes.entries[0]: must have at least 2 items',
    'nameing: unknown option "nameing"; did you mean "naming"?',
    'fields.id.src: must be a path such as a.b[0], ["odd.key"] or /a/b/0',
    'fields.id.type: unknown type "numbr"; did you mean "number"?',
    'fields.id.requierd: unknown option "requierd"; did you mean "required"?',
    'fields.name.transformer[1]: unknown transformer "upercase"; did you mean "uppercase"?',
    'fields.name.transformer[2].text: is required',
    'fields.name.transformer[3].seperator: unknown option "seperator"; did you mean "separator"?',
    'fields.name.transformer[4]: must be the name of a transformer, { "use": name } or { "expr": expression }, got number',
    'fields.age.expr: not an expression: Unexpected end of expression: born +',
    'fields.age.when.function: unknown function "isAdult"; none is registered',
    'fields.age.rules[0]: unknown rule "IsEmial"; did you mean "IsEmail"?',
    'fields.age.rules[1].min: must be a number, got boolean',
    'fields.size.lookup: unknown dictionary "size"; did you mean "sizes"?',
    'fields.tags.type: unknown form of type "listOf"; known are setOf, recordOf, mapOf, tupleOf, enumOf, oneOf, anyOf, separated, jsonText, keyedBy, groupedBy, lookup, aliased, fields, extends, convertKeys, from, convert',
    'fields.both: expr cannot be combined with src',
    'models.Unused.fields["odd name"].type: unknown type "Unusd"; did you mean "Unused"?',
    'fields.home.fields.town: the member a of oneOf must be a model',
    'fields.flat: flatten needs a model as its type',
    'models.Unused: the rule expression names gone, which is not a field',
  ]);
});

test.each([
  [{ version: undefined, fields: {} }, 'version: must be 1'],
  [{ version: 2, future: true }, 'version: is 2, and this Mapwright reads up to 1; upgrade it'],
  [{}, '(root): fields must be an object'],
  [{ fields: { a: { transformer: () => 1 } } }, 'fields.a.transformer: must be JSON, got function'],
  [{ fields: { a: { type: 'date', default: 'soon' } } }, 'fields.a.default: expected date'],
  [
    { fields: { a: { type: 'number', default: '5' } } },
    'fields.a.default: expected number, got string',
  ],
  [
    { fields: { a: { rules: [{ use: 'Matches', pattern: '(' }] } } },
    'fields.a.rules[0]: Invalid regular expression',
  ],
  [
    { fields: { a: { groups: ['x'], source: 's', type: { lookup: {} }, transformer: 'trim' } } },
    'fields.a: lookup: the table is empty',
  ],
  [
    { fields: { a: { transformer: { use: 'lookup', dictionary: {} } } } },
    'fields.a.transformer: lookup: the table is empty',
  ],
  [{ fields: { a: { type: 'constructor' } } }, 'fields.a.type: unknown type "constructor"'],
  [
    { fields: { a: { transformer: '__proto__' } } },
    'fields.a.transformer: unknown transformer "__proto__"',
  ],
  [{ fields: { a: { flatten: true, type: '#' } } }, 'fields.a: a model cannot flatten itself'],
  [{ extends: 'A', models: { A: { extends: '#' } } }, 'models.A.extends: cannot extend #'],
  [
    { extends: 'A', pick: ['bb'], models: { A: { fields: { b: {} } } } },
    '(root): pick: A has no field bb',
  ],
])('%j', (spec, mistake) => {
  expect(mistakesIn(spec)).toEqual([expect.stringContaining(mistake)]);
});

test('a spec cannot replace a method of its target', () => {
  class Order {
    save() {}
  }
  expect(
    mistakesIn({ target: 'Order', fields: { save: { value: 1 } } }, { types: { Order } }),
  ).toEqual(['fields.save: would replace a method of the target']);
});

test('text is read with a byte-order mark, and its faults have a line', () => {
  const text =
    '\uFEFF{ "version": 1,\r\n "fields": { "a": { "value": "\\": {" },\r\n  "b": { "value": ":" } } }';
  expect(map({}, loadMapping(text))).toEqual({ a: '": {', b: ':' });
  expect(mistakesOf(() => loadMapping(text.replace('"b"', '"\\u0061"')))).toEqual([
    String.raw`line 3, column 3: the key "\u0061" is given twice`,
  ]);
  expect(mistakesOf(() => loadMapping(text.replace('1,', '1')))).toEqual([
    expect.stringMatching(/^line 2, column 2: not JSON/),
  ]);
  expect(mistakesOf(() => loadMapping('[]'))).toEqual(['(root): must be an object, got array']);
});

test('names and paths stay text, and change no prototype', () => {
  const odd = '"`${1}\n*/\\';
  const Model =
    loadMapping(`{ "version": 1, "name": ${JSON.stringify(odd)}, "fields": { "__proto__": { "value": { "a": 1 } }, ${JSON.stringify(odd)}: { "expr": "1" },
    "deep": { "value": 1, "to": "constructor.prototype.polluted" }, "read": { "src": "list.map" } } }`);
  const result = map({ list: [] }, Model);
  expect(Object.keys(result)).toEqual(['__proto__', odd, 'constructor']);
  expect([Object.getPrototypeOf(result), 'polluted' in {}]).toEqual([Object.prototype, false]);
});

const numbered = (count: number, entry: (at: number) => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_unused, at) => [`n${at}`, entry(at)]));
const ring: Record<string, unknown> = {};
ring.fields = { a: ring };
const twice = (at: number) => ({
  fields: at === 39 ? {} : numbered(2, () => ({ flatten: true, type: `n${at + 1}` })),
});

test.each([
  ['depth', ring, 'is nested more than 128 levels deep'],
  [
    'values',
    { fields: { a: { value: Array.from({ length: 1_000_001 }, () => 0) } } },
    'more than 1,000,000 values',
  ],
  ['fields', { fields: numbered(10_001, () => 'string') }, 'more than 10,000 fields'],
  [
    'models',
    { fields: {}, models: numbered(1001, () => ({ fields: {} })) },
    'more than 1,000 models',
  ],
  [
    'flattening',
    { fields: {}, models: numbered(40, twice) },
    'once its flattened and computed models are counted',
  ],
])('the limit on %s', (_limit, spec, message) => {
  expect(mistakesIn(spec)).toEqual([expect.stringContaining(message)]);
});
