import { createRequire } from 'node:module';
import { afterEach, expect, test, vi } from 'vitest';
import type { Library } from './random-cases.ts';

// The built entry, since Vitest's imports turn undefined where the stack ends.
const { map, mapping }: Library = createRequire(import.meta.url)('../../dist/auto-mapping.cjs');

afterEach(() => vi.restoreAllMocks());

test('a cycle is an error with its place, and nothing is logged', () => {
  const logged = vi.spyOn(console, 'error');
  class Link {}
  for (const name of ['left', 'right']) mapping(Link)(Link.prototype, name);
  const source: Record<string, unknown> = {};
  source.right = source.left = source;
  expect(() => map(source, Link)).toThrow(
    expect.objectContaining({
      issues: [expect.objectContaining({ code: 'cycle', path: ['left'] })],
    }),
  );
  expect(logged).not.toHaveBeenCalled();
});
