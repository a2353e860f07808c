import { readFileSync } from 'node:fs';
import { map, toMap } from 'mapwright';
import { loadMapping, saveMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { describeFormat } from '../../packages/specs/src/load/load-mapping.ts';
import { isValidSpec } from './format-schema.ts';

const VERSION_1 = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');

test('a stored version 1 spec loads whole, and maps as it always has', () => {
  const Shipment = loadMapping(VERSION_1);
  const shared = {
    town: 'Ely',
    price_cents: 1999,
    parcels: [{ labels: ['up'], grams: 12_500 }],
    payment: { by: 'card', digits: '0042' },
  };
  const shipment = map(
    { ...shared, shipment_no: 7, xp: true, first: 'Ida', last: 'Lind', is_fragile: 'glass' },
    Shipment,
  );
  expect(shipment).toStrictEqual({
    id: 7n,
    service: 'express',
    sentOn: new Date('2031-01-01'),
    recipient: 'IDA LIND',
    address: { town: 'Ely' },
    price: 19.99,
    isFragile: true,
    parcels: [{ labels: new Set(['up']), kilos: 12.5, destination: 'ELY' }],
    heavyCount: 1,
    origin: 'depot',
    payment: { digits: '0042' },
  });
  expect(toMap(shipment, { as: Shipment })).toStrictEqual({
    ...shared,
    ref: { id: '7' },
    service: 'E',
    sent_on: '2031-01-01',
    first: 'IDA',
    last: 'LIND',
    is_fragile: true,
    source_system: 'depot',
  });
  expect(saveMapping(Shipment)).toEqual(JSON.parse(VERSION_1));
  expect(isValidSpec(JSON.parse(VERSION_1))).toBe(true);
});

test('the shipped JSON Schema is that of the loader', async () => {
  await expect(`${JSON.stringify(describeFormat(), undefined, 2)}\n`).toMatchFileSnapshot(
    '../../packages/specs/mapping-spec.schema.json',
  );
});

test.each([
  { fields: {} },
  { version: 1, feilds: {} },
  { version: 1, fields: { a: { requierd: true } } },
  { version: 1, fields: { a: { type: { mapOf: ['string'] } } } },
  { version: 1, fields: { a: { transformer: { use: 'prefix' } } } },
  { version: 1, fields: { a: { rules: [{ use: 'MinLength', min: '2' }] } } },
  { version: 1, fields: {}, models: { A: { unknownKeys: 'ignore' } } },
])('the schema and the loader both refuse %j', (spec) => {
  expect(isValidSpec(spec)).toBe(false);
  expect(() => loadMapping(spec)).toThrow('Invalid model');
});
