import * as fc from 'fast-check';
import { defineMapping } from 'mapwright';
import { readRecords } from 'mapwright/node';
import { expect, test } from 'vitest';
import { readBatches } from '../../packages/node/src/internal.ts';
import { all, inPieces, mapped, read, sorted } from './inputs.ts';

const Item = defineMapping({ fields: { a: Number } });

test.each([
  ['[{"a":1},\n{"a":2}]', {}],
  ['\n{"a":1}\r\n\r\n{"a":2}', {}],
  ['{"a":1}\r{"a":2}\r', { format: 'jsonl' }],
  ['{"x":["]\\"",{"rows":0}],"d":{"rows":[{"a":1},{"a":2}]},"n":1}', { path: 'd.rows' }],
  ['[null,{"a\\u002fb":[{"a":1},{"a":2}]}]', { path: '/1/a~1b' }],
] as const)('reads %j', async (text, options) => {
  expect(await read(text, options)).toEqual([{ a: 1 }, { a: 2 }]);
});

test.each([
  ['{\n"a":1\n}', { format: 'json', isSingle: true }],
  ['[]', { format: 'json', isSingle: false }],
  ['{}\n{}', { format: 'jsonl', isSingle: false }],
  ['a\tb', { format: 'tsv', columns: ['a', 'b'], delimiter: '\t', encoding: 'utf-8' }],
  ['', { format: 'csv', columns: [] }],
])('tells the shape of %j, and its size', async (text, shape) => {
  const shapes: unknown[] = [];
  let bytes = 0;
  const onShape = (found: unknown) => shapes.push(found);
  await all(readBatches(inPieces(text, 2), { onShape, onBytes: (count) => (bytes += count) }));
  expect(shapes).toMatchObject([shape]);
  expect(bytes).toBe(text.length);
});

test('agrees with JSON.parse however the bytes arrive', async () => {
  const sizes = fc.integer({ min: 1, max: 9 });
  const property = fc.asyncProperty(fc.array(fc.jsonValue()), sizes, async (items, size) => {
    const text = JSON.stringify({ before: items, items }, null, size % 3);
    fc.pre(!/[^.\d]\d{16,}[^.\de]/.test(text));
    const records = await all(readRecords(inPieces(text, size), { path: 'items' }));
    expect(records).toEqual(JSON.parse(text).items);
  });
  await fc.assert(property, { seed: 8, numRuns: 60 });
});

test('keeps long integers exact', async () => {
  const text =
    '{"id":9007199254740993,"big":-12345678901234567890,"safe":9007199254740991,"f":0.12345678901234567,"t":"\\" 12345678901234567890"}';
  const Ids = defineMapping({ fields: { id: String, big: BigInt, safe: Number, f: {}, t: {} } });
  expect(await mapped(text, Ids)).toEqual([
    { ...JSON.parse(text), id: '9007199254740993', big: -12345678901234567890n },
  ]);
  await expect(mapped('{"a":9007199254740993}', Item)).rejects.toThrow('use BigInt');
});

test.each([
  ['{"a":1}\n{"a":secret}\n{"a":3}\n', 2],
  ['[\n{"a":1},\n{"a":secret},\n{"a":3}]', 3],
])('goes on after a bad record in %j', async (text, line) => {
  expect(await sorted(text, Item)).toEqual({
    values: [{ a: 1 }, { a: 3 }],
    rejects: [
      {
        line,
        index: 1,
        record: '{"a":secret}',
        message: `Line ${line}: the record is not valid JSON.`,
      },
    ],
  });
});

test.each([
  ['[{"a":1},\n{"a":\n2', {}, 'Line 2: the JSON is never closed'],
  ['[{"a":1},\n{"a":2}\n', {}, 'Line 2: the JSON is never closed'],
  ['{"a":1}\n{"a":', {}, 'Line 2: the record is not valid JSON. It may be cut off'],
  ['[{"a":1}\n{"a":2}]', {}, 'Line 2: expected a comma or ]'],
  ['[1,\n]', {}, 'Line 2: expected a value'],
  ['[{\n"a":"x\n}]', {}, 'Line 2: a string is not closed'],
  ['{"a":1,\n"b" 2}', {}, 'Line 2: the record is not valid JSON'],
  ['{}\n{}', { format: 'json' }, 'set `format` to jsonl'],
  ['[\n{}\n]', { format: 'jsonl' }, 'Set `format` to json.'],
  ['{"a":1}', { path: 'a' }, 'no array or object at the `path` "a"'],
  ['{"a":[],"a":[]}', { path: 'a' }, 'has "a" twice'],
  ['{"a":[],"b":[', { path: 'a' }, 'never closed'],
  ['a,b', { format: 'csv', path: 'a' }, '`path` does not apply'],
  ['', { format: 'json' }, 'empty'],
] as const)('refuses %j', async (text, options, message) => {
  await expect(read(text, options)).rejects.toThrow(message);
});
