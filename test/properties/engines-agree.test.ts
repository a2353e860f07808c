import { inspect } from 'node:util';
import * as fc from 'fast-check';
import {
  configure,
  InvalidValue,
  map,
  mapAsync,
  type MapOptions,
  MappingError,
  toMap,
  toMapAsync,
  validate,
  defineMapping,
  type TypeLike,
} from 'mapwright';
import { afterEach, expect, test } from 'vitest';
import { oftenDamaged, randomModels, SEED } from './random-models.ts';

/** Shows key order, classes, and absent as against undefined. */
const shown = (value: unknown) => inspect(value, { depth: null, breakLength: Infinity });
const asIssues = (error: unknown) => {
  if (error instanceof MappingError) return `refused ${shown(error.issues)}`;
  throw error;
};

function outcome(action: () => unknown) {
  try {
    return shown(action());
  } catch (error) {
    return asIssues(error);
  }
}

function usesGeneratedCode() {
  const refuse = () => {
    throw new InvalidValue('stop');
  };
  try {
    map({ value: 1 }, defineMapping({ fields: { value: { transformer: refuse } } }));
  } catch (error) {
    return ((error as Error).cause as Error).stack!.includes('mapwright-generated');
  }
}

const callOptions: fc.Arbitrary<MapOptions> = fc.record(
  {
    strict: fc.boolean(),
    groups: fc.constant(['admin']),
    ignoreCase: fc.boolean(),
    maxIssues: fc.constantFrom(1, 2, 100),
    maxDepth: fc.constantFrom(2, 256),
    references: fc.constant('preserve' as const),
  },
  { requiredKeys: [] },
);

afterEach(() => configure({ codegen: true }));

test('both engines give the same values, outputs and issues, after the same callbacks', () => {
  const calls: unknown[] = [];
  const deliver = (result: unknown) => (calls.push(result), result);
  const tally = { accepted: 0, refused: 0 };

  function observe(codegen: boolean, type: TypeLike, sources: unknown[], options: MapOptions) {
    configure({ codegen });
    expect(usesGeneratedCode()).toBe(codegen);
    calls.length = 0;
    const asType = { ...options, as: type };
    const outcomes = sources.map((source) =>
      outcome(() => {
        const value = map(source, type, options);
        return [value, outcome(() => toMap(value, asType)), validate(value, asType)];
      }),
    );
    for (const each of outcomes) tally[each.startsWith('refused') ? 'refused' : 'accepted']++;
    return [...outcomes, shown(calls)];
  }

  fc.assert(
    fc.property(
      randomModels({ constraints: true, callbacks: { deliver } }, oftenDamaged),
      callOptions,
      ({ type, sources }, options) => {
        const before = shown(sources);
        expect(observe(true, type, sources, options)).toEqual(
          observe(false, type, sources, options),
        );
        expect(shown(sources)).toBe(before);
      },
    ),
    { seed: SEED, numRuns: 200 },
  );
  expect(Math.min(tally.accepted, tally.refused)).toBeGreaterThan(400);
});

test.each([true, false])(
  'waiting for callbacks changes no result (codegen: %s)',
  async (codegen) => {
    configure({ codegen });
    let waits = false;
    const deliver = (result: unknown) => (waits ? Promise.resolve(result) : result);
    await fc.assert(
      fc.asyncProperty(
        randomModels({ constraints: true, callbacks: { deliver } }, oftenDamaged),
        async ({ type, sources }) => {
          for (const source of sources) {
            waits = false;
            const expected = outcome(() => toMap(map(source, type), { as: type }));
            waits = true;
            const written = mapAsync(source, type).then((value) => toMapAsync(value, { as: type }));
            expect(await written.then(shown, asIssues)).toBe(expected);
          }
        },
      ),
      { seed: SEED, numRuns: 80 },
    );
  },
);
