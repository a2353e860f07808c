import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatPath, parsePath } from '../../../packages/core/src/paths/path.ts';

test.each([
  ['a', ['a']],
  ['a.b[0][12].c', ['a', 'b', 0, 12, 'c']],
  ['First Name.0', ['First Name', '0']],
  [`["a.b"]['it\\'s'].c`, ['a.b', "it's", 'c']],
  ['["line\nbreak"]', ['line\nbreak']],
  ['/a/0/01/~0~1/', ['a', 0, '01', '~/', '']],
  ['a[4294967294]', ['a', '4294967294']],
  ['.', []],
])('%j is a path', (text, path) => {
  expect(parsePath(text)).toEqual(path);
});

test.each(['', '.a', 'a.', 'a..b', 'a[', 'a[b]', 'a[-1]', 'a[0]b', 'a["b]', '/~2'])(
  '%j is none',
  (text) => {
    expect(parsePath(text)).toBeUndefined();
  },
);

test('a formatted path parses back', () => {
  const keys = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.nat(99));
  fc.assert(
    fc.property(fc.array(keys, { minLength: 1 }), (path) => {
      expect(parsePath(formatPath(path))).toEqual(path);
    }),
    { seed: 6901, numRuns: 1000 },
  );
});
