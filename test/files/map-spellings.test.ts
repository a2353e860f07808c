import { calendarDate, defineMapping, oneOf } from 'mapwright';
import { expect, test } from 'vitest';
import { mapped, sorted } from './inputs.ts';

const Row = defineMapping({
  fields: { n: Number, m: Number, big: BigInt, day: calendarDate, at: Date, text: String },
});

async function column(name: string, cells: string[], options = {}) {
  const text = [`${name};text`, ...cells.map((cell) => `${cell};x`)].join('\n');
  const rows = (await mapped(text, Row, options)) as Record<string, unknown>[];
  return rows.map((row) => row[name]);
}

test.each([
  ['1,5', 1.5],
  ['0,125', 0.125],
  ['1234,567', 1234.567],
  ['-1.234,5', -1234.5],
  ['1,234.5', 1234.5],
  ['1.234.567', 1234567],
  ['1\u202f234,50', 1234.5],
  ["1'234.5", 1234.5],
  ['12,34,567', 1234567],
  ['−2', -2],
  ['(1,234.50)', -1234.5],
  ['7,5-', -7.5],
  ['1,5E+3', 1500],
  ["'-1e-7", -1e-7],
  ['１２', 12],
  [' ', undefined],
])('reads the number %j', async (cell, value) => {
  expect(await column('n', [cell])).toEqual([value]);
});

test.each(['1,23,4', '1.2.3', '12 34', '5 kg', 'N/A', '-'])('%j is no number', async (cell) => {
  await expect(column('n', [cell])).rejects.toThrow('n: expected number');
});

test.each([
  ['25/04/2031', '2031-04-25'],
  ['4/25/2031', '2031-04-25'],
  ['4/4/2031', '2031-04-04'],
  ['03.04.2031', '2031-04-03'],
  ['2031/4/3', '2031-04-03'],
  ['20310403', '2031-04-03'],
  ['3-Apr-2031', '2031-04-03'],
  ['Thursday, April 3rd, 2031', '2031-04-03'],
  ['3. März 2031', '2031-03-03'],
  ['3 de abril de 2031', '2031-04-03'],
  ['2031年4月3日', '2031-04-03'],
  ['4/25/2031 12:05 AM', '2031-04-25T00:05Z'],
  ['25.4.2031 7:05:09', '2031-04-25T07:05:09Z'],
  ['2031-04-03 17:05:09.25 UTC', '2031-04-03T17:05:09.250Z'],
  ['Thu, 03 Apr 2031 17:05:09 +0200', '2031-04-03T15:05:09Z'],
])('reads the date %j', async (cell, iso) => {
  expect(await column('at', [cell])).toEqual([new Date(iso)]);
});

test.each(['31/04/2031', '13/13/2031', '47940', '4/25/2031 13:00 PM', '25/4/2031 10:00 CET'])(
  '%j is no date',
  async (cell) => {
    await expect(column('at', [cell])).rejects.toThrow('at: expected date');
  },
);

test.each([
  ['n', ['7', '1,234'], 'decimal', ',', 1.234],
  ['n', ['7', '1.234'], 'decimal', ',', 1234],
  ['big', ['7', '1,234'], 'decimal', '.', 1234n],
  ['day', ['', '03/04/2031'], 'dateOrder', 'mdy', new Date('2031-03-04')],
  ['day', ['', '25/12/68'], 'dateOrder', 'dmy', new Date('2068-12-25')],
  ['day', ['', '69-12-25'], 'dateOrder', 'ymd', new Date('1969-12-25')],
])('%s %j needs %s', async (name, cells, option, choice, value) => {
  await expect(column(name, cells)).rejects.toMatchObject({
    line: 3,
    option,
    message: expect.stringContaining(`\`${option}\``),
  });
  expect((await column(name, cells, { [option]: choice }))[1]).toEqual(value);
});

test('1.234 is a fraction between commas and in JSON, unless the file shows otherwise', async () => {
  expect(await mapped('n,m\n1.234,1', Row)).toEqual([{ n: 1.234, m: 1 }]);
  expect(await mapped('{"n":"1.234"}', Row)).toEqual([{ n: 1.234 }]);
  expect(await mapped('n,m\n1.234,"1,5"', Row)).toEqual([{ n: 1234, m: 1.5 }]);
  await expect(mapped('n,m\n"1,234",1', Row)).rejects.toThrow('`decimal`');
});

test('the column settles a value before the other columns do', async () => {
  expect((await mapped('n;m\n1.234;1,5\n2.5;1', Row))[0]).toEqual({ n: 1.234, m: 1.5 });
  expect(await mapped('day;at\n03/04/2031;4/25/2031', Row)).toMatchObject([
    { day: new Date('2031-03-04') },
  ]);
  await expect(mapped('n;m;big\n1.5;1,5;1,000', Row)).rejects.toThrow('`decimal`');
});

test('looks 10,000 records ahead', async () => {
  const cells = (gap: number) => ['1,234', ...Array(gap).fill('1'), '2.5'];
  const values = await column('n', cells(9998));
  expect([values[0], values.length]).toEqual([1234, 10_000]);
  await expect(column('n', cells(9999))).rejects.toMatchObject({ line: 2, option: 'decimal' });
});

test('a contradiction ends the file if values relied on the convention', async () => {
  const text = `day\n25/04/2031\n03/04/2031\n${'2031-01-01\n'.repeat(3000)}04/25/2031`;
  await expect(sorted(text, Row)).rejects.toThrow(
    'Line 3004: "04/25/2031" in "day" contradicts line 3',
  );
  await expect(sorted('n;m\n1,5;1\n2.5;1\n1,234;1', Row)).rejects.toMatchObject({ line: 4 });
  expect(await sorted('n;m\n1,5;1\n2.5;1\n3,5;1', Row)).toMatchObject({
    values: [{ n: 1.5 }, { n: 3.5 }],
    rejects: [{ line: 3 }],
  });
  await expect(column('n', ['2.5'], { decimal: ',' })).rejects.toThrow('as `decimal` says');
});

test('leaves text, strict fields and converters alone', async () => {
  expect(await mapped('text;n\n1,234;1\n03/04/2031;1\n007;1', Row)).toMatchObject(
    ['1,234', '03/04/2031', '007'].map((text) => ({ text })),
  );
  const converters = new Map([[Number, (text: string) => text]]);
  expect(await mapped('n;m\n1,234;', Row, { converters })).toMatchObject([{ n: '1,234' }]);
  await expect(column('at', ['25/4/2031 10:00:00Z'], { strict: true })).rejects.toThrow('date');
  const Twice = defineMapping({ fields: { n: Number, raw: { src: 'n', type: String } } });
  expect(await mapped('n;x\n1.50;', Twice)).toEqual([{ n: 1.5, raw: '1.50' }]);
  await expect(mapped('n;x\n1.234;', Twice, { decimal: ',' })).rejects.toThrow('another type');
});

test('reaches into lists and the members of a union', async () => {
  const Event = oneOf('kind', {
    sale: defineMapping({ fields: { value: [Number] } }),
    note: defineMapping({ fields: { value: [String] } }),
  });
  const text = '{"kind":"sale","value":["1,5",2]}\n{"kind":"note","value":["1,5"]}';
  expect(await mapped(text, Event)).toEqual([{ value: [1.5, 2] }, { value: ['1,5'] }]);
});
