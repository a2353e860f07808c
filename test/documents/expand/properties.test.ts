import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { TemplateError } from '../../../packages/documents/src/errors/template-error.ts';
import { expandJson } from '../../../packages/documents/src/expand/expand-json.ts';

const PIECES = [
  ...'${ @{ } ( ) , . \' " a b item 0 length __proto__ if( eq( number( deref( foreach('.split(' '),
  ...' |${a}|${b.c}|${item}|desc'.split('|'),
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }),
  fc.constantFrom('a', 'b', 'b.c', 'asc', '${a}', '${b}', '${item}'),
);
const directive = fc
  .constantFrom('var', 'import', 'extends', 'foreach(a)', 'foreach(b)', 'merge', 'sort', 'remove')
  .map((name) => `@xform:${name}`);
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    fc.constantFrom(1, null, true),
    tie('list'),
    tie('object'),
  ),
  list: fc.array(tie('value'), { maxLength: 3 }),
  object: fc.dictionary(fc.oneof(text, directive), tie('value'), { maxKeys: 3 }),
}));
const variables = { a: [3, { b: 1 }], b: { c: '2' } };

/** How often the rarer of a result and a TemplateError came. Anything else fails. */
function rarerOutcome<Input>(inputs: fc.Arbitrary<Input>, run: (input: Input) => unknown): number {
  const outcomes = { results: 0, errors: 0 };
  const property = fc.property(inputs, (input) => {
    const before = JSON.stringify(input);
    try {
      JSON.stringify(run(input));
      outcomes.results++;
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      outcomes.errors++;
    }
    expect(JSON.stringify(input)).toBe(before);
  });
  fc.assert(property, { seed: 9, numRuns: 1000 });
  return Math.min(outcomes.results, outcomes.errors);
}

test('any text gives a result or a TemplateError', () => {
  expect(rarerOutcome(text, (given) => expandJson([given], { variables }))).toBeGreaterThan(50);
});

test('any document gives a result or a TemplateError, and is left as it was', () => {
  const count = rarerOutcome(fc.tuple(object, object), ([document, file]) =>
    expandJson(document, { variables, load: () => file }),
  );
  expect(count).toBeGreaterThan(50);
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('any object comes through a variable as it is', () => {
  fc.assert(
    fc.property(object, (data) => {
      const result = expandJson(['${data}'], { variables: { ...variables, data } });
      expect(JSON.stringify(result)).toBe(JSON.stringify([data]));
    }),
    { seed: 9, numRuns: 200 },
  );
});
