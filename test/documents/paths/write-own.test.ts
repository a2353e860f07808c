import { expect, test } from 'vitest';
import { Place } from '../../../packages/documents/src/errors/place.ts';
import { Budget } from '../../../packages/documents/src/limits/budget.ts';
import { readOwnPath } from '../../../packages/documents/src/paths/read-own.ts';
import { writeOwnPath } from '../../../packages/documents/src/paths/write-own.ts';

function written(root: unknown, ...path: (string | number)[]): unknown {
  writeOwnPath(root, path, 'v', new Budget({ maxSteps: Infinity }), Place.root());
  return root;
}

test('creates parents, appends and fills gaps', () => {
  expect(written({ a: null }, 'a', 1, 'b', '-')).toStrictEqual({ a: [null, { b: ['v'] }] });
});

test('refuses what is in the way, and a huge index', () => {
  expect(() => written({ a: 1 }, 'a', 'b')).toThrow('cannot write a.b: a holds number');
  expect(() =>
    written(
      {
        a: new (class {
          id = 1;
        })(),
      },
      'a',
      'b',
    ),
  ).toThrow('a holds a class instance');
  expect(() => written([], 'length')).toThrow('the root is an array');
  expect(() => written([], '4000000000')).toThrow('more than 1,000,000 items');
});

test('inherited names are plain keys', () => {
  expect(readOwnPath({ a: [] }, ['a', 'constructor'])).toBeUndefined();
  expect(JSON.stringify(written({}, '__proto__', 'constructor', 'prototype'))).toBe(
    '{"__proto__":{"constructor":{"prototype":"v"}}}',
  );
});
