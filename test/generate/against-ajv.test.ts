import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { toMap, tryMap } from 'mapwright';
import { expect, test } from 'vitest';
import { generateFromSchema } from '../../packages/cli/src/generate/schema/generate-from-schema.ts';
import { DECORATORS, rootOf, typeErrors } from './generated.ts';
import { randomSchemas } from './random-schemas.ts';

const cases = randomSchemas(19, 150).map((one) => ({
  ...one,
  ...generateFromSchema(one.schema),
}));

test('without a warning, a class takes what Ajv takes, and what it writes is valid again', () => {
  const ajv = addFormats(new Ajv2020({ strict: false, code: { optimize: false } }));
  const counts = { accepted: 0, refused: 0 };
  const differences = cases.flatMap(({ schema, values, source, warnings }) => {
    if (warnings.length > 0) return [];
    const [isValid, Root] = [ajv.compile(schema), rootOf(source, DECORATORS.experimental)];
    const value = values.find((one) => {
      const result = tryMap(one, Root);
      counts[result.ok ? 'accepted' : 'refused']++;
      return result.ok !== isValid(one) || (result.ok && !isValid(toMap(result.value)));
    });
    return value === undefined ? [] : JSON.stringify({ value, isValid: isValid(value), schema });
  });
  expect(differences).toEqual([]);
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(1000);
});

test('the classes of random schemas compile', () => {
  const sources = cases.slice(0, 30).map(({ source }) => source);
  expect(typeErrors(sources, DECORATORS.standard)).toBe('');
});
