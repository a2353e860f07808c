import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TemplateError } from '../../../packages/documents/src/errors/template-error.ts';
import { permuteJson } from '../../../packages/documents/src/permute/permute-json.ts';

const PIECES = ['--map', '--concat', '--include', 'Key', ' ', 'a', '{', '}', '.', '/', '__proto__'];
const noise = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 });
const text = fc.oneof(noise, fc.constantFrom('a', '{a}', '--include f', '--mapKey a', '--comment'));
const { object } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, text, fc.constantFrom(1, null), tie('list'), tie('object')),
  list: fc.array(tie('value'), { maxLength: 3 }),
  objects: fc.array(fc.oneof({ maxDepth: 2 }, fc.constant({ a: 1 }), tie('object')), {
    minLength: 1,
    maxLength: 2,
  }),
  object: fc
    .array(
      fc.oneof(
        fc.tuple(noise, tie('value')),
        fc.tuple(
          fc.constantFrom('a', '--concat a', '--zipperMerge a', '--mapContent'),
          tie('value'),
        ),
        fc.tuple(fc.constantFrom('--map a', '--mapZipper a', '--map b'), tie('list')),
        fc.tuple(fc.constantFrom('--map', '--mapExclude', '--mapAllowOnly'), tie('objects')),
        fc.tuple(fc.constantFrom('--filename', '--mapKey'), text),
        fc.tuple(fc.constant('--include f'), fc.constantFrom('DEFAULTS', 'OVERRIDES', 'PERMUTE')),
      ),
      { maxLength: 3 },
    )
    .map((entries): object => Object.fromEntries(entries)),
}));

test('any layout gives distinct plain names or a TemplateError, and is left as it was', () => {
  const outcomes = { results: 0, errors: 0 };
  const property = fc.property(object, object, (layout, file) => {
    const before = JSON.stringify([layout, file]);
    try {
      const names = Array.from(permuteJson(layout, { load: () => file }), ({ name }) => name);
      expect(new Set(names).size).toBe(names.length);
      for (const name of names) expect(name).toMatch(/^[^/]+\.json$/);
      outcomes.results++;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      outcomes.errors++;
    }
    expect(JSON.stringify([layout, file])).toBe(before);
  });
  fc.assert(property, { seed: 4, numRuns: 1000 });
  expect(Math.min(outcomes.results, outcomes.errors)).toBeGreaterThan(100);
});

test('exclude and allowOnly split the full product between them', () => {
  const options = fc.uniqueArray(fc.nat(3), { minLength: 1 });
  const pattern = fc.record({ a: fc.nat(3), b: fc.nat(3) }, { requiredKeys: [] });
  const patterns = fc.array(pattern, { minLength: 1, maxLength: 3 });
  const property = fc.property(options, options, patterns, (first, second, list) => {
    const product = first.flatMap((a) => second.map((b) => ({ a, b })));
    const matches = (cell: { a: number; b: number }): boolean =>
      list.some(({ a = cell.a, b = cell.b }) => a === cell.a && b === cell.b);
    const run = (filter: string): unknown[] =>
      Array.from(
        permuteJson({ '--map a': first, '--map b': second, [filter]: list }),
        ({ value }) => value,
      );
    expect(run('--mapAllowOnly')).toEqual(product.filter(matches));
    expect(run('--mapExclude')).toEqual(
      product.filter((cell: { a: number; b: number }): boolean => !matches(cell)),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 100 });
});
