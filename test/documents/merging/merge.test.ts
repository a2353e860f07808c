import { expect, test } from 'vitest';
import { Place } from '../../../packages/documents/src/errors/place.ts';
import { Budget } from '../../../packages/documents/src/limits/budget.ts';
import { type ArrayMerge, mergeInto } from '../../../packages/documents/src/merging/merge.ts';

const merge = (base: object, over: unknown, arrays: ArrayMerge = 'replace', limits = {}): unknown =>
  mergeInto(base, over, arrays, new Budget(limits), Place.root());

test('objects merge by key, and anything else replaces', () => {
  const base = { a: { x: 1, y: 2 }, b: { x: 1 }, c: 1, d: [1], e: 5 };
  const over = { a: { y: 0, z: 3 }, b: null, c: { x: 1 }, d: { x: 1 }, e: undefined };
  expect(merge(base, over)).toEqual({ ...over, a: { x: 1, y: 0, z: 3 }, e: 5 });
});

test.each<[ArrayMerge, unknown[]]>([
  ['replace', [{ b: 2 }]],
  ['byIndex', [{ a: 1, b: 2 }, 7]],
])('arrays: %s', (arrays, list) => {
  expect(merge({ list: [{ a: 1 }, 7] }, { list: [{ b: 2 }] }, arrays)).toEqual({ list });
});

test('the result shares nothing with what was laid over it', () => {
  const over = { a: { list: [1] } };
  (merge({}, over) as typeof over).a.list.push(2);
  expect(over).toEqual({ a: { list: [1] } });
});

test('prototype keys are data', () => {
  const text = '{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}}}';
  expect(JSON.stringify(merge({}, JSON.parse(text)))).toBe(text);
  expect({}).not.toHaveProperty('hit');
});

test('depth and work are limited', () => {
  const nested = (): object => ({ a: { b: { c: 1 } } });
  expect(() => merge(nested(), nested(), 'replace', { maxDepth: 2 })).toThrow('maxDepth');
  expect(() => merge(nested(), nested(), 'replace', { maxSteps: 2 })).toThrow('maxSteps');
});
