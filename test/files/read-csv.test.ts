import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { defineMapping } from 'mapwright';
import { FileError, readRecords } from 'mapwright/node';
import { expect, test } from 'vitest';
import { readBatches } from '../../packages/node/src/internal.ts';
import { all, inPieces, read, sorted } from './inputs.ts';

const SPECTRUM = join(import.meta.dirname, '../node_modules/csv-spectrum');
const spectrum = (name: string) => all(readRecords(join(SPECTRUM, 'csvs', `${name}.csv`)));
const NAMES = readdirSync(join(SPECTRUM, 'csvs')).map((name) => name.replace('.csv', ''));

test.each(NAMES.filter((name) => name !== 'location_coordinates'))(
  'csv-spectrum: %s',
  async (name) => {
    const expected = readFileSync(join(SPECTRUM, 'json', `${name}.json`), 'utf8');
    expect(await spectrum(name)).toEqual(JSON.parse(expected));
  },
);

test('csv-spectrum: location_coordinates, whose JSON does not match its CSV', async () => {
  const text = readFileSync(join(SPECTRUM, 'csvs/location_coordinates.csv'), 'utf8');
  const [header, row] = text.split(/\r?\n/).map((line) => line.split(','));
  expect((await spectrum('location_coordinates')).map(Object.entries)).toEqual([
    header!.map((name, at) => [name, row![at]]),
  ]);
});

test.each([
  ['a title and blank rows', 'Stock list\n\npart;stock\n;\nbolt;007\n\n', {}],
  ['tabs', 'part\tstock\rbolt\t007', {}],
  ['a given delimiter', 'part::stock\nbolt::007', { delimiter: '::' }],
  ['a given header line', 'a,b\n"c\npart,stock\nbolt,007', { headerLine: 3 }],
  ['a long preamble', `${'x\n'.repeat(20_000)}part,stock\nbolt,007`, { headerLine: 20_001 }],
  ['many blank lines first', `${'\n'.repeat(40_000)}part,stock\nbolt,007`, {}],
  ['a delimiter after each row', 'part,stock\nbolt,007,\n', {}],
])('reads %s', async (_name, text, options) => {
  expect(await read(text, options)).toEqual([{ part: 'bolt', stock: '007' }]);
});

test('reads a first row that is larger than the sample', async () => {
  const b = 'x,y\n'.repeat(100_000);
  expect(await read(`a;b\n1;"${b}"\n2;z`)).toEqual([
    { a: '1', b },
    { a: '2', b: 'z' },
  ]);
  expect(await read(`a;b\n1;${'x'.repeat(300_000)}\n2;z`)).toHaveLength(2);
});

test('keeps odd names as data', async () => {
  expect(await read('[id],"a""}); b",constructor\n1,2,3')).toEqual([
    { '[id]': '1', 'a"}); b': '2', constructor: '3' },
  ]);
  const [record] = await read('__proto__,b\n1,2');
  expect(Object.entries(record)).toEqual([
    ['__proto__', '1'],
    ['b', '2'],
  ]);
});

test.each(['\n', '\r', '\r\n'])('takes other line ends after a long run of %j', async (end) => {
  const records = await read(`a,b${end}${`1,2${end}`.repeat(9000)}3,4\r\n5,6\r7,8\n9,0`);
  expect(records.slice(8999).map(({ a, b }) => a + b)).toEqual(['12', '34', '56', '78', '90']);
});

test('gives the same records and lines however the bytes arrive', async () => {
  const cell = fc.string({ unit: fc.constantFrom('x', 'é', '🙂', '"', ',', '\n', '\r\n', '\r') });
  const row = fc.tuple(cell, fc.constantFrom('\n', '\r\n', '\r', '\n\n'));
  const property = fc.asyncProperty(
    fc.array(row),
    fc.integer({ min: 1, max: 9 }),
    async (rows, size) => {
      let text = `a,b\n${'1,2\n'.repeat(200)}`;
      const expected = rows.map(([b, end]) => {
        const line = text.split(/\r\n?|\n/).length;
        text += `1,"${b.replaceAll('"', '""')}"${end}`;
        return { line, record: { a: '1', b } };
      });
      const entries = (await all(readBatches(inPieces(text, size)))).flat();
      expect(entries.slice(200)).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 40 });
});

test('hands bad rows over with their line and all their cells', async () => {
  const Pair = defineMapping({ fields: { a: Number, b: String } });
  const { values, rejects } = await sorted('a,b\n1,"x\ny"\n2\n3,y,z\nfour,w\n5,v', Pair);
  expect(values).toEqual([
    { a: 1, b: 'x\ny' },
    { a: 5, b: 'v' },
  ]);
  expect(rejects).toMatchObject([
    { line: 4, index: 1, record: { a: '2' }, message: expect.stringContaining('1 cell') },
    { line: 5, index: 2, record: { a: '3', b: 'y', 'column 3': 'z' } },
    { line: 6, index: 3, record: { a: 'four', b: 'w' } },
  ]);
});

test.each([
  ['a,b\n1,2\n3,"cut', 3, 'a quote is never closed'],
  [`a,b\n${'1,2\n'.repeat(9000)}3,"x\n4,"y"\n`, 9002, 'a quote is not closed'],
])('refuses file %#', async (text, line, message) => {
  const error = await read(text).catch((fault) => fault);
  expect(error).toBeInstanceOf(FileError);
  expect(error).toMatchObject({ line, message: expect.stringContaining(message) });
});

test.each([
  ['the header', `\n${';'.repeat(300_000)}a\n1`, 2],
  ['an early row', `a,b\n1,2\n${','.repeat(100_000)}\n3,4`, 3],
  ['a late row', `a,b\n${'1,2\n'.repeat(500)}${','.repeat(900_000)}`, 502],
])('refuses too many cells in %s', async (_name, text, line) => {
  await expect(read(text)).rejects.toThrow(`Line ${line}: the row has more than 100,000 cells`);
});

test('delimiters in quotes do not count as cells', async () => {
  const list = ','.repeat(300_000);
  expect(await read(`a,b\n1,"${list}"`)).toEqual([{ a: '1', b: list }]);
});

test('a table below very many blank rows is not taken for an empty file', async () => {
  const text = `${',,,,\n'.repeat(60_000)}a,b\n1,2`;
  await expect(read(text)).rejects.toMatchObject({ option: 'headerLine' });
  expect(await read(text, { headerLine: 60_001 })).toEqual([{ a: '1', b: '2' }]);
});
