import { loadMapping } from 'mapwright/specs';
import { expect, test } from 'vitest';
import { mapped } from './inputs.ts';

const SAVED = 'Qty;Unit Price;Sold on\n2;1.234;25.04.2030\n3;7,5;03.04.2031';
const results = async (field: object) =>
  (await mapped(SAVED, loadMapping({ version: 1, fields: { result: field } }))).map(
    (value) => (value as { result?: unknown }).result,
  );

test.each([
  [{ expr: 'qty * unit_price' }, [2468, 22.5]],
  [{ expr: 'unit_price > 100' }, [true, false]],
  [{ expr: '7.5 == $source["unit_price"]' }, [false, true]],
  [{ expr: 'unit_price|round' }, [1234, 8]],
  [{ expr: 'sold_on >= "2031-01-01"' }, [false, true]],
  [{ src: 'qty', when: 'unit_price < 10' }, [undefined, '3']],
  [{ src: 'unit_price', transformer: ['trim', { use: 'multiply', by: 2 }] }, [2468, 15]],
  [{ src: 'unit_price', transformer: { expr: '$value - qty' } }, [1232, 4.5]],
  [{ gather: ['qty', 'unit_price'], transformer: { expr: '$value[0] * $value[1]' } }, [2468, 22.5]],
])('a cell that is computed with is read as a number or a date: %j', async (field, expected) => {
  expect(await results(field)).toEqual(expected);
});

test.each([
  [{ expr: 'unit_price + " €"' }, ['1.234 €', '7,5 €']],
  [{ gather: ['qty', 'unit_price'], transformer: 'concatenate' }, ['2 1.234', '3 7,5']],
  [{ src: 'unit_price', transformer: { use: 'split', separator: ',' } }, [['1.234'], ['7', '5']]],
])('any other stays as it is written: %j', async (field, expected) => {
  expect(await results(field)).toEqual(expected);
});
