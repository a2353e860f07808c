import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import * as fc from 'fast-check';
import { calendarDate, defineMapping, map, MappingError } from 'mapwright';
import { FileError, mapFile, readRecords, writeRecords } from 'mapwright/node';
import { afterAll, describe, expect, test } from 'vitest';

const root = mkdtempSync(join(tmpdir(), 'mapwright-'));
afterAll(() => rmSync(root, { recursive: true }));
const newFolder = () => mkdtempSync(join(root, 'case-'));

async function textOf(records, options) {
  let text = '';
  const write = (chunk, _encoding, done) => {
    text += chunk;
    done();
  };
  await writeRecords(records, new Writable({ write }), options);
  return text;
}

async function all(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

const Place = defineMapping({ fields: { city: String, zip: String } });
const Parcel = defineMapping({
  naming: 'snake_case',
  fields: { parcelId: BigInt, sentOn: calendarDate, to: Place, sizes: [Number] },
});
const sent = {
  parcel_id: '9007199254740993',
  sent_on: '2031-05-06',
  to: { city: 'Lund', zip: '00123' },
  sizes: [1, 2.5],
};

describe('formats', () => {
  test.each([
    [{ format: 'json' }, '[\n  {"a":1},\n  {"a":"x"}\n]\n', '[]\n'],
    [
      { format: 'json', path: 'data.rows' },
      '{"data":{"rows":[\n  {"a":1},\n  {"a":"x"}\n]}}\n',
      '{"data":{"rows":[]}}\n',
    ],
    [{ format: 'jsonl' }, '{"a":1}\n{"a":"x"}\n', ''],
    [{ format: 'csv' }, 'a\n1\nx\n', ''],
    [
      { format: 'csv', bom: true, delimiter: ';', columns: ['b', 'a'] },
      '\uFEFFb;a\n;1\n;x\n',
      '\uFEFFb;a\n',
    ],
    [{ format: 'tsv', columns: ['a', 'b'] }, 'a\tb\n1\t\nx\t\n', 'a\tb\n'],
  ])('%j', async (options, full, empty) => {
    expect(await textOf([{ a: 1 }, { a: 'x' }], options)).toBe(full);
    expect(await textOf([], options)).toBe(empty);
  });

  test('a lone object is written as one', async () => {
    expect(await textOf({ a: 1n }, { format: 'json' })).toBe('{\n  "a": "1"\n}\n');
    expect(await textOf({ a: 1 }, { format: 'csv' })).toBe('a\n1\n');
  });

  test.each(['csv', 'tsv', 'json', 'jsonl', 'ndjson'])(
    'a model goes to .%s and back',
    async (extension) => {
      const file = join(newFolder(), `parcels.${extension}`);
      const parcels = [map(sent, Parcel), map({ parcel_id: 2, to: { city: 'Ry' } }, Parcel)];
      expect(await writeRecords(parcels, file, { as: Parcel })).toBe(2);
      expect(await all(mapFile(file, Parcel))).toMatchObject(parcels);
    },
  );

  test('a web stream gets bytes and stays open', async () => {
    const chunks = [];
    const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    await writeRecords([{ a: 'é' }], stream, { format: 'jsonl' });
    expect(Buffer.concat(chunks).toString()).toBe('{"a":"é"}\n');
    expect(stream.locked).toBe(false);
  });
});

describe('CSV', () => {
  const csv = (records, options) => textOf(records, { format: 'csv', ...options });

  test("a model's columns are in the header even if no record fills them", async () => {
    expect(await csv([{}], { as: Parcel })).toBe('parcel_id,sent_on,to.city,to.zip,sizes\n,,,,\n');
  });

  test('nested objects become dotted columns, and arrays JSON', async () => {
    const records = [{ to: null }, { to: { city: 'Ry' }, tags: ['a'], at: new Date(0) }];
    expect(await csv(records)).toBe('to.city,tags,at\n,,\nRy,"[""a""]",1970-01-01T00:00:00.000Z\n');
  });

  test.each(['=1+1', '+49 30', '-a', '@SUM(A1)', '\t=1', '＝1'])(
    '%j stays text in a spreadsheet',
    async (text) => {
      expect(await csv([{ [text]: text }])).toBe(`'${text}\n'${text}\n`);
      expect(await csv([{ a: text }], { escapeFormulas: false })).toBe(`a\n${text}\n`);
    },
  );

  test('negative numbers stay numbers', async () => {
    expect(await csv([{ a: -1.5, b: '-7', c: -1e-7 }])).toBe('a,b,c\n-1.5,-7,-1e-7\n');
  });

  test('a column that comes after the header is written is an error, not a loss', async () => {
    const records = [...Array.from({ length: 1000 }, () => ({ a: 1 })), { a: 1, late: 2 }];
    await expect(csv(records)).rejects.toThrow(
      /Record 1001: the column "late" is not in the header.*`columns`/,
    );
  });

  test.each([
    [
      [{ 'a.b': 1, a: { b: 2 } }],
      'Record 1: the column "a.b" is both a key and the path of a nested one',
    ],
    [[{ a: 1 }, 7], 'Record 2: a row needs an object, got number'],
    [[{}], 'no values'],
  ])('%j is refused', async (records, message) => {
    await expect(csv(records)).rejects.toThrow(FileError);
    await expect(csv(records)).rejects.toThrow(message);
  });

  test('any text reads back as it was written', async () => {
    const cell = fc.string({
      unit: fc.constantFrom('a', ' ', '"', ',', ';', '\t', '\r', '\n', 'é', '😀'),
    });
    const rows = fc.array(fc.record({ id: fc.nat().map(String), one: cell, two: cell }), {
      minLength: 1,
    });
    const readsBack = fc.asyncProperty(
      rows,
      fc.constantFrom('csv', 'tsv'),
      async (records, format) => {
        const text = await textOf(records, { format, escapeFormulas: false });
        expect(await all(readRecords(Buffer.from(text), { format }))).toEqual(records);
      },
    );
    await fc.assert(readsBack, { seed: 8, numRuns: 200 });
  });
});

describe('a file', () => {
  test('is left as it was if a record fails', async () => {
    const folder = newFolder();
    writeFileSync(join(folder, 'out.json'), 'old');
    const writing = writeRecords([{}, { sentOn: 'soon' }], join(folder, 'out.json'), {
      as: Parcel,
    });
    await expect(writing).rejects.toThrow(MappingError);
    await expect(writing).rejects.toThrow(/record 2.*\n.*sentOn/);
    expect(readdirSync(folder)).toEqual(['out.json']);
    expect(readFileSync(join(folder, 'out.json'), 'utf8')).toBe('old');
  });

  test('keeps its permissions and the links to it, and may be its own input', async () => {
    const [file, link] = ['real.jsonl', 'link.jsonl'].map((name) => join(root, name));
    writeFileSync(file, '{ "a": 1 }\n');
    chmodSync(file, 0o600);
    symlinkSync(file, link);
    await writeRecords(readRecords(link), link);
    expect(readFileSync(file, 'utf8')).toBe('{"a":1}\n');
    expect(statSync(file).mode & 0o777).toBe(0o600);
  });

  test('in a missing folder is named in the error', async () => {
    await expect(writeRecords([], join(root, 'none/out.csv'))).rejects.toThrow(
      /ENOENT.*none.out\.csv'$/,
    );
  });
});

test.each([
  [[], 'out.txt', {}, 'name the format'],
  [[], 'out.csv', { delimeter: ';' }, 'did you mean "delimiter"'],
  [[], 'out.csv', { columns: ['a', 'a'] }, 'different names'],
  ['text', 'out.csv', {}, 'expected records'],
])('a wrong call is a TypeError: %j to %s with %j', async (records, name, options, message) => {
  const writing = writeRecords(records, join(root, name), options);
  await expect(writing).rejects.toThrow(TypeError);
  await expect(writing).rejects.toThrow(message);
});
