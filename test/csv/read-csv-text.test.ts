import { expect, test } from 'vitest';
import { readCsvText } from '../../packages/csv/src/read-csv-text.ts';

const PARTS = [
  { part: 'bolt', stock: '007' },
  { part: 'nut', stock: '12' },
];

test.each([
  ['commas', 'part,stock\nbolt,007\nnut,12\n'],
  ['a byte-order mark', '\uFEFF"part",stock\nbolt,007\nnut,12'],
  ['semicolons', 'part;stock\r\nbolt;007\r\nnut;12\r\n'],
  ['tabs and CR', 'part\tstock\rbolt\t007\rnut\t12\r'],
  ['a sep line', 'sep=:\npart:stock\nbolt:007\nnut:12\n'],
  ['a title', 'Stock list\npart,stock\nbolt,007\nnut,12\n'],
  ['a padded title', 'Stock list;\n;\npart;stock\nbolt;007\nnut;12\n'],
  ['a title with a comma', 'Stock, May\npart;stock\nbolt;007\nnut;12\n'],
  ['a long title', 'Stock\nMay\nNorth\nDraft\n\npart,stock\nbolt,007\nnut,12\n'],
  ['blank rows', '\npart,stock\n\nbolt,007\n,\n  \nnut,12\n\n'],
  ['empty columns', ',part,stock,,\n,bolt,007,,\n,nut,12,,\n'],
  ['a delimiter after each row', 'part,stock\nbolt,007,\nnut,12,\n'],
  ['spaces in the header', ' part , stock \nbolt,007\nnut,12\n'],
  ['a space after most commas', 'part, stock\nbolt,"007"\nnut, 12\n'],
  ['a space after each comma', 'part, stock\nbolt, "007"\nnut, 12\n'],
])('reads %s', (_name, text) => {
  expect(readCsvText(text)).toEqual({ columns: ['part', 'stock'], records: PARTS });
});

test.each([
  ['id,tags\n1,a;b\n2,c;d\n', { id: '1', tags: 'a;b' }],
  ['part;price, net\nbolt;1,5\n', { part: 'bolt', 'price, net': '1,5' }],
  ['part\nbolt;long\nnut\nwasher\n', { part: 'bolt;long' }],
  [',part\n0,bolt\n', { 'column 1': '0', part: 'bolt' }],
  ['part,size,\nbolt,big,new\nnut,small,5\n', { part: 'bolt', size: 'big', 'column 3': 'new' }],
  ['part,size\nbolt,5" long\n', { part: 'bolt', size: '5" long' }],
  ['part,note\nbolt,"""new""\nstock"\n', { part: 'bolt', note: '"new"\nstock' }],
  ['Made:,May\n\na,b,c\nx,y,z\n', { a: 'x', b: 'y', c: 'z' }],
  ['__proto__,constructor\na,b\n', JSON.parse('{"__proto__":"a","constructor":"b"}')],
])('reads the first record of %j', (text, record) => {
  expect(readCsvText(text).records[0]).toEqual(record);
});

test.each([
  ['a,b\r\n"1\r\n1",2\r\n\r\n3\r\n', 'Line 5: the row has 1 cell, but the header on line 1 has 2'],
  ['a,b\nx,y,z\nx,y,z\n', 'Line 2: the row has 3 cells'],
  ['a,b\nx,y\nLind, Ida,\n', 'Line 3: the row has 3 cells'],
  ['a,b\n1,2\n\n3,"x\ny\n', 'Line 4: a quote is never closed'],
  ['a,b\n1,"x\n2,"y"\n', 'Line 2: a quote is not closed'],
])('refuses %j', (text, message) => {
  expect(() => readCsvText(text)).toThrow(message);
});

test('stops at the limit, which blank rows do not count for', () => {
  const text = 'part,stock\n,\n,\n,\nbolt,007\nnut,12\nragged\n"open';
  expect(readCsvText(text, { limit: 2 }).records).toEqual(PARTS);
});

test('reads an empty text and a lone header', () => {
  expect(readCsvText('\n')).toEqual({ columns: [], records: [] });
  expect(readCsvText('a;b')).toEqual({ columns: ['a', 'b'], records: [] });
});
