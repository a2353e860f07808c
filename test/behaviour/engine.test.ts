import { InvalidValue, map, MapField } from 'mapwright';
import { expect, test } from 'vitest';
import { mappingErrorOf } from './support/failures.ts';

test('the engine that this project is meant to test is the one that runs', () => {
  class Traced {
    @MapField({
      transformer: () => {
        throw new InvalidValue('stop');
      },
    })
    value?: unknown;
  }
  const { stack } = mappingErrorOf(() => map({ value: 1 }, Traced)).cause as Error;
  expect(/mapTraced \(mapwright-generated/.test(stack!)).toBe(process.env.ENGINE === 'codegen');
});
