import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as fc from 'fast-check';
import { schemaOf, toMap, tryMap } from 'mapwright';
import { expect, test } from 'vitest';
import { oftenDamaged, randomModels, SEED } from './random-models.ts';

const SAFE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };

/** Spells out the bounds that the docs say are implied by `integer`. */
const withIntegerBounds = (schema) =>
  JSON.parse(JSON.stringify(schema), (_key, node) =>
    [node?.type].flat().includes('integer') ? { allOf: [node, SAFE] } : node,
  );

test.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
])(
  '%s: Ajv and strict mode take the same inputs, and outputs fit their schema',
  (target, Validator) => {
    const ajv = addFormats(
      new Validator({ strictTypes: false, strictTuples: false, ownProperties: true }),
    );
    const tally = { accepted: 0, refused: 0 };
    fc.assert(
      fc.property(randomModels({ constraints: true }, oftenDamaged), ({ type, sources }) => {
        const { jsonSchema } = schemaOf(type)['~standard'];
        const input = ajv.compile(withIntegerBounds(jsonSchema.input({ target })));
        for (const source of sources) {
          const result = tryMap(source, type, { strict: true });
          tally[result.ok ? 'accepted' : 'refused']++;
          expect(
            { source, isValid: input(source) },
            JSON.stringify([result, input.errors], (_key, value) =>
              typeof value === 'bigint' ? '' : value,
            ),
          ).toEqual({ source, isValid: result.ok });
        }
      }),
      { seed: SEED, numRuns: 200 },
    );
    expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(400);

    fc.assert(
      fc.property(randomModels({}), ({ type, sources }) => {
        const output = ajv.compile(schemaOf(type)['~standard'].jsonSchema.output({ target }));
        const results = sources.map((source) => tryMap(source, type));
        expect(
          results.map((result) => result.ok && output(toMap(result.value, { as: type }))),
        ).not.toContain(false);
      }),
      { seed: SEED, numRuns: 60 },
    );
  },
);

/** Positions, the spelling of keys, and that a value of any type is not null. */
const BEYOND_OPEN_API = /"items":\[|"propertyNames"|"patternProperties"|"not":\{"type":"null"\}/;

test('openapi-3.0: Ajv compiles it as it is, and it takes what draft-07 takes', () => {
  const options = { strictTypes: false, strictTuples: false, ownProperties: true };
  const ajv = addFormats(new Ajv(options));
  // Ajv 8 knows an exclusive bound only as a number, where OpenAPI 3.0 has a flag.
  const withFlags = addFormats(new Ajv({ ...options, validateSchema: false }));
  for (const [keyword, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const)
    withFlags.removeKeyword(keyword).addKeyword({
      keyword,
      schemaType: 'boolean',
      validate: (_flag, value, parent) => value !== parent![bound],
    });
  const compile = (schema) =>
    (/"exclusiveM\w+":true/.test(JSON.stringify(schema)) ? withFlags : ajv).compile(schema);
  const tally = { accepted: 0, refused: 0 };
  fc.assert(
    fc.property(randomModels({ constraints: true }, oftenDamaged), ({ type, sources }) => {
      const { input } = schemaOf(type)['~standard'].jsonSchema;
      const draft = input({ target: 'draft-07' });
      const [fitsDraft, fits] = [ajv.compile(draft), compile(input({ target: 'openapi-3.0' }))];
      const isExact = !BEYOND_OPEN_API.test(JSON.stringify(draft));
      for (const source of sources) {
        const isValid = fitsDraft(source);
        if (!isValid && !isExact) continue;
        tally[isValid ? 'accepted' : 'refused']++;
        expect({ source, isValid: fits(source) }).toEqual({ source, isValid });
      }
    }),
    { seed: SEED, numRuns: 100 },
  );
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(50);

  fc.assert(
    fc.property(randomModels({}), ({ type, sources }) => {
      const fits = compile(
        schemaOf(type)['~standard'].jsonSchema.output({ target: 'openapi-3.0' }),
      );
      const results = sources.map((source) => tryMap(source, type));
      expect(
        results.map((result) => result.ok && fits(toMap(result.value, { as: type }))),
      ).not.toContain(false);
    }),
    { seed: SEED, numRuns: 25 },
  );
});
