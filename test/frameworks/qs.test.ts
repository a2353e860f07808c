import { defineMapping, map, patch, setOf } from 'mapwright';
import qs from 'qs';
import { expect, test } from 'vitest';
import { refusalOf } from './support/outcomes.ts';

const Search = defineMapping({
  fields: {
    tags: [String],
    sizes: setOf(Number),
    page: Number,
    after: Uint8Array,
    sort: [defineMapping({ fields: { by: String, down: Boolean } })],
  },
});

const MANY = Array.from({ length: 30 }, (_, index) => index);

test.each([
  ['tags=a&tags=b&page=2', { tags: ['a', 'b'], page: 2 }],
  ['tags=a&page=', { tags: ['a'] }],
  ['sizes[]=1&sizes[]=2', { sizes: new Set([1, 2]) }],
  ['sort[0][by]=name&sort[0][down]=on', { sort: [{ by: 'name', down: true }] }],
])('%s', (query, expected) => {
  expect(map(qs.parse(query), Search)).toEqual(expected);
  expect(map(qs.parse(query, { plainObjects: true }), Search)).toEqual(expected);
});

test.each(['indices', 'brackets', 'repeat'])(
  'a long list of %s, which qs makes an object, is whole',
  (arrayFormat) => {
    const parsed = qs.parse(qs.stringify({ tags: MANY, sizes: MANY }, { arrayFormat }));
    expect(Array.isArray(parsed.tags)).toBe(false);
    expect(map(parsed, Search)).toEqual({ tags: MANY.map(String), sizes: new Set(MANY) });
  },
);

test('a long list of models is whole, in map and in patch', () => {
  const sort = MANY.map((index) => ({ by: `column ${index}`, down: index > 9 }));
  const parsed = qs.parse(qs.stringify({ sort }));
  expect(map(parsed, Search)).toEqual({ sort });
  expect(patch({ page: 1, sort: [] }, parsed, { as: Search })).toEqual({ page: 1, sort });
});

test.each([
  ['indexes with a gap', 'sort[0][by]=name&sort[40][by]=age', 'sort'],
  ['a repeated key for one value', 'page=1&page=2', 'page'],
  ['base64 whose plus signs were not escaped', 'after=ab+/cd+A', 'after'],
])('%s: refused', (_name, query, key) => {
  expect(refusalOf(() => map(qs.parse(query), Search))).toEqual([`${key}: invalid_type`]);
});

test('the text fields of a form keep their repeated keys', () => {
  const form = new FormData();
  form.append('tags', 'a&b');
  form.append('tags', 'c');
  const text = new URLSearchParams(form as unknown as string[][]).toString();
  expect(map(qs.parse(text), Search)).toEqual({ tags: ['a&b', 'c'] });
});
