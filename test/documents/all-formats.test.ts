import { describe, expect, test } from 'vitest';
import {
  type DocumentLimits,
  expandJson,
  permuteJson,
  playTape,
  renderText,
  reshape,
  transformJson,
  transformText,
} from '../../packages/documents/src/index.ts';

type Call = (data: object, limits?: DocumentLimits) => unknown;

function times<Item>(count: number, item: Item): Item[] {
  return Array.from({ length: count }, () => item);
}

function objectsIn(value: unknown): object[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(objectsIn)];
}

const COPIES: [string, Call][] = [
  ['transformJson', (data, limits) => transformJson('#valueof($)', data, limits)],
  ['expandJson', (data, limits) => expandJson('"${data}"', { ...limits, variables: { data } })],
  ['permuteJson', (data, limits) => [...permuteJson(data, limits)][0]!.value],
  ['playTape', (data, limits) => playTape('', data, limits)],
  ['reshape', (data, limits) => reshape(data, [], limits)],
];

describe.each(COPIES)('%s', (_name, copy) => {
  test('takes frozen data with odd keys, and gives none of its objects', () => {
    const text = '{"7":[{}],"404":{"1000":1},"__proto__":{"constructor":[2]},"a":"b"}';
    const data = JSON.parse(text) as object;
    const given = objectsIn(data).map((object) => Object.freeze(object));
    const result = copy(data);
    expect(JSON.stringify(result)).toBe(text);
    expect(objectsIn(result).filter((object) => given.includes(object))).toEqual([]);
  });

  test('pays for each object and array, also an empty one', () => {
    const limits = { maxSteps: 5000 };
    expect(copy({ list: times(200, 0) }, limits)).toHaveProperty('list.length', 200);
    expect(() => copy({ list: times(600, []) }, limits)).toThrow('`maxSteps`');
  });
});

describe('the default limits grow with the data, and given ones do not', () => {
  const long = 'a'.repeat(30_000_000);
  const fourTimes = times(4, { value: '.long' });

  test('reshape', () => {
    const rules = times(55, { type: 'exclude', path: 'rows.0' });
    const data = { rows: times(200_000, 0) };
    expect(reshape(data, rules)).toHaveProperty('rows.length', 199_945);
    expect(() => reshape(data, rules, { maxSteps: 1e7 })).toThrow('10,000,000 steps');
  });

  test('renderText', () => {
    expect(renderText({ long }, fourTimes)).toHaveLength(120_000_000);
    expect(renderText({}, times(4, { value: '$long' }), { long })).toHaveLength(120_000_000);
    expect(() => renderText({ long }, fourTimes, {}, { maxTextLength: 1e8 })).toThrow(
      '100,000,000 characters',
    );
  });

  test('expandJson', () => {
    const [document, variables] = [times(4, '@{long}'), { long }];
    expect(expandJson(document, { variables })).toHaveLength(4);
    expect(() => expandJson(document, { variables, maxTextLength: 1e8 })).toThrow('100,000,000');
  });

  test('playTape', () => {
    const log = 'store:/all/-:/long\n'.repeat(4);
    expect(playTape(log, { long })).toHaveProperty('all.length', 4);
    expect(() => playTape(log, { long }, { maxTextLength: 1e8 })).toThrow('100,000,000');
  });
});

test.each([
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new URL('https://example.org/a'), 'https://example.org/a'],
  [2n ** 64n, '18446744073709551616'],
])('%s has the same text in every format', (value, text) => {
  expect(transformText('#valueof($.value)', { value }, { strict: true })).toBe(text);
  expect(renderText({ value }, [{ value: '.value' }])).toBe(text);
  expect(expandJson(['@{value}', '<${value}>'], { variables: { value } })).toEqual([
    text,
    `<${text}>`,
  ]);
});

test('the source of a function is not its text', () => {
  const variables = { value: () => 'secret' };
  expect(() => expandJson(['<${value}>'], { variables })).toThrow('cannot write function as text');
});

test.each([
  { '@xform:sort': { 'shelf.jars': 'asc' } },
  { '@xform:remove': 'shelf.jars.0' },
  { '@xform:remove': { shelf: ['label'] } },
  { '@xform:merge': { 'shelf.label': { size: 1 } } },
  { '@xform:foreach(shelf)': { 'shelf.label': { size: 1 } } },
])('%j does not change an instance among the variables', (directive) => {
  class Shelf {
    jars = [2, 1];
    label = {};
  }
  const shelf = new Shelf();
  expect(() => expandJson({ shelf: '${shelf}', ...directive }, { variables: { shelf } })).toThrow(
    'shelf holds a class instance',
  );
  expect(shelf).toEqual(new Shelf());
});

test.each<(template: never) => unknown>([
  (template) => transformJson(template, {}),
  (template) => expandJson(template),
  (template) => permuteJson(template),
  (template) => reshape({}, template),
  (template) => renderText({}, template),
])('a template that was not awaited is refused (%#)', (call) => {
  expect(() => call(Promise.resolve([]) as never)).toThrow('parsed JSON, got Promise');
});

test('options that are no object are a TypeError', () => {
  const wrong = new TypeError('expandJson: the options must be an object, got null.');
  expect(() => expandJson({}, null as never)).toThrow(wrong);
});
