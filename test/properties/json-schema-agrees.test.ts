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
