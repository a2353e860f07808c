import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { defineMapping, MappingError } from 'mapwright';
import { mapFile, readRecords } from 'mapwright/node';
import { afterAll, expect, test } from 'vitest';
import { all, mapped, read, sorted } from './inputs.ts';

const folder = mkdtempSync(join(tmpdir(), 'mapwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** A source without an end, which counts what it gave. */
function endless(start: string, repeated: string) {
  const source = { bytes: 0, isClosed: false, [Symbol.asyncIterator]: pieces };
  async function* pieces() {
    try {
      yield start;
      for (const piece = repeated.repeat(1000); ; source.bytes += piece.length) yield piece;
    } finally {
      source.isClosed = true;
    }
  }
  return source;
}

const Item = defineMapping({ fields: { a: Number } });
const TEXT = 'a,b\n1,é\n';

test.each([
  ['a path', () => file('a.csv', TEXT)],
  ['a file URL', () => pathToFileURL(file('a b.txt', TEXT))],
  ['a Node stream', () => createReadStream(file('a.csv', TEXT))],
  ['a stream of text', () => Readable.from([TEXT])],
  ['a web stream', () => new Blob([TEXT]).stream()],
  ['an ArrayBuffer', () => new TextEncoder().encode(TEXT).buffer],
  ['commas in a .tsv file', () => file('a.TSV', TEXT)],
  ['JSON Lines in a .json file', () => file('a.json', '{"a":"1","b":"é"}\n')],
])('reads %s', async (_name, input) => {
  expect(await all(readRecords(input()))).toEqual([{ a: '1', b: 'é' }]);
});

test('goes by the extension before the content', async () => {
  expect(await all(readRecords(file('b.tsv', 'a\n1,5\n')))).toEqual([{ a: '1,5' }]);
  expect(await all(readRecords(file('b.jsonl', '[1,2]')))).toEqual([[1, 2]]);
  expect(await all(readRecords(file('b.json', '1\n2'), { format: 'jsonl' }))).toEqual([1, 2]);
  expect(await all(readRecords(file('c.json', '{}\n{}')))).toEqual([{}, {}]);
});

test('refuses wrong calls at once', async () => {
  expect(() => readRecords(7 as never)).toThrow(TypeError);
  expect(() => readRecords(new URL('data:,a'))).toThrow('Only a file: URL');
  expect(() => readRecords('a', { delimeter: ';' } as never)).toThrow('did you mean');
  expect(() => readRecords('a', { encoding: 'morse' })).toThrow('encoding must be');
  expect(() => mapFile('a', Item, { dateOrder: 'dym' as never })).toThrow('dateOrder must be');
  expect(() => mapFile('a', Item, { groups: 1 as never })).toThrow('groups must be');
  await expect(all(readRecords(join(folder, 'none')))).rejects.toMatchObject({ code: 'ENOENT' });
});

test.each([
  ['a header', '', 'x', {}, 1],
  ['a cell', 'a,b\n1,', 'x', {}, 2],
  ['a late row of delimiters', `a,b\n${'1,2\n'.repeat(300)}`, ',', {}, 302],
  ['an open quote', 'a,b\n1,2\n3,"', 'x\n', {}, 3],
  ['a JSON line', '{}\n{"a":"', 'x', {}, 2],
  ['a JSON item', '[{},\n[', '[', {}, 2],
  ['a JSON object', '{"a":[', '1,', {}, 1],
  ['a JSON key', '{"', 'x', { path: 'a' }, 1],
])('refuses %s without an end near the limit', async (_name, start, repeated, options, line) => {
  const source = endless(start, repeated);
  const records = all(readRecords(source, { ...options, maxRecordSize: 50_000 }));
  await expect(records).rejects.toMatchObject({ line, option: 'maxRecordSize' });
  expect(source.bytes).toBeLessThan(60_000);
});

test.each(['a,b\n1,éééé\n', '["éééé"]', '{}\n["ééé"]'])('counts the bytes of %j', async (text) => {
  expect(await read(text, { maxRecordSize: 10 })).not.toEqual([]);
  await expect(read(text, { maxRecordSize: 9 })).rejects.toThrow('over 9 bytes');
});

test('reads little ahead, and closes the source when the loop is left', async () => {
  const source = endless('a,b\n', '1,2\n');
  for await (const _ of mapFile(source, Item)) break;
  await setImmediate();
  expect(source.bytes).toBeLessThan(20_000);
  expect(source.isClosed).toBe(true);
});

test('a signal ends a wait for the source, and a batch', async () => {
  const silent = new PassThrough();
  const records = all(readRecords(silent, { signal: AbortSignal.timeout(5) }));
  await expect(records).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(silent.destroyed).toBe(true);

  const controller = new AbortController();
  const values = mapFile(Buffer.from('a\n1\n2\n3\n4\n'), Item, { signal: controller.signal });
  await values.next();
  controller.abort(new Error('enough'));
  await expect(values.next()).rejects.toThrow('enough');
});

test('keeps the order for calls of next that overlap', async () => {
  const values = mapFile(Buffer.from('a\n1\nx\n2\n3\n'), Item, { onError: () => setImmediate() });
  await values.next();
  const steps = await Promise.all([values.next(), values.next(), values.next()]);
  expect(steps.map(({ value }) => value)).toEqual([{ a: 2 }, { a: 3 }, undefined]);
});

test('a MappingError has the line', async () => {
  const error = await mapped('a\n1\n\nx\n', Item).catch((fault) => fault);
  expect(error).toBeInstanceOf(MappingError);
  expect(error).toMatchObject({ line: 4, issues: [{ path: ['a'], code: 'invalid_type' }] });
});

test.each([1, 3])('waits for async steps, %i at a time and in order', async (concurrency) => {
  let [running, most] = [0, 0];
  async function transformer(value: number, _source: unknown, _target: unknown, factor: number) {
    most = Math.max(most, ++running);
    for (let turn = value; turn < 6; turn++) await setImmediate();
    running--;
    if (value === 4) throw new Error('no');
    return value * factor;
  }
  const Slow = defineMapping({ fields: { a: { type: Number, transformer } } });
  const { values, rejects } = await sorted('a\n1\n2\n3\n4\nx\n5\n', Slow, {
    concurrency,
    context: 2,
  });
  expect(values).toEqual([{ a: 2 }, { a: 4 }, { a: 6 }, { a: 10 }]);
  expect(rejects.map(({ line }) => line)).toEqual([5, 6]);
  expect(most).toBe(concurrency);
});
