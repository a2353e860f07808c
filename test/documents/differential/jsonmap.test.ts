import { createRequire } from 'node:module';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformJson } from '../../../packages/documents/src/index.ts';
import { seeded } from './seeded.ts';

// This release has `valueof`, `ifcondition`, `loop`, `currentvalue` and `currentindex`.
const { JsonMap } = createRequire(import.meta.url)('jsonmap-js');

const input = {
  name: 'fern',
  loud: 'Fern',
  one: 1,
  digit: '1',
  none: null,
  pot: { size: 3, tags: ['red', 'clay'] },
  rows: [[1, 2], { a: 'b' }, null, 'fern'],
  empty: [],
};
const ours = (template: unknown) => transformJson(template, input, { dialect: 'jsonmap' });
const theirs = (template: unknown) =>
  JSON.parse(new JsonMap().transform(JSON.stringify(input), JSON.stringify(template)));

const PATHS = [
  '$',
  '$.name',
  '$.none',
  '$.pot',
  '$.pot.tags',
  '$.pot.tags[1]',
  '$.rows[0]',
  '$.empty',
];
const word = fc.constantFrom('fern', 'Fern', 'red', '#valueof($.name)', '#valueof($.loud)');

function templates(...more: string[]): fc.Arbitrary<unknown> {
  const value = fc.constantFrom(...PATHS.map((path) => `#valueof(${path})`), ...more);
  const choice = fc
    .tuple(word, word, fc.oneof(word, value), value)
    .map((args) => `#ifcondition(${args.join()})`);
  return fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(value, choice, fc.constantFrom(1, null, true, 'text', '#fff', '$.name')),
      fc.array(tie('part'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('part'), { noNullPrototype: true }),
    ),
  })).part;
}

test('random templates give what jsonmap gives', () => {
  const loop = fc
    .tuple(
      fc.constantFrom('$.rows', '$.pot.tags', '$.empty', '$.rows[0]'),
      templates('#currentvalue()', '#currentindex()'),
    )
    .map(([path, item]) => ({ [`#loop(${path})`]: { item } }));
  fc.assert(
    fc.property(templates(), fc.oneof(loop, fc.tuple(loop)), (plain, looped) => {
      expect(ours({ plain, looped })).toEqual(theirs({ plain, looped }));
    }),
    seeded(400),
  );
});

test.each<[string, unknown, unknown]>([
  ['#valueof($.gone)', {}, { v: null }],
  ['#valueof($.rows.length)', { v: 4 }, { v: null }],
  ['#ifcondition(#valueof($.one),#valueof($.digit),same,other)', { v: 'other' }, { v: 'same' }],
])('%s differs as documented', (v, there, here) => {
  expect([theirs({ v }), ours({ v })]).toEqual([there, here]);
});

test.each<[string, unknown]>([
  ['#valueof($.name))', { v: 'fern' }],
  ['#valeuof($.name)', {}],
  ['#valueof($.name', { v: '#valueof($.name' }],
])('%s is a mistake only here', (v, there) => {
  expect(theirs({ v })).toEqual(there);
  expect(() => ours({ v })).toThrow(/^v: /);
});
