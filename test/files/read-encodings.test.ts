import { gzipSync } from 'node:zlib';
import { readRecords } from 'mapwright/node';
import { expect, test } from 'vitest';
import { all, inPieces, read } from './inputs.ts';

const TEXT = 'part,note\r\nbolt,“Größe” 5 €\r\n';
const LATIN = 'part,note\r\nbolt,\x93Größe\x94 5 \x80\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const bytes = (text: string) => Buffer.from(text, 'latin1');
const PLAIN_ROWS = `a,b\n${'1,2\n'.repeat(20_000)}`;

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', utf16(TEXT)],
  ['utf-16le with a mark', utf16(`\uFEFF${TEXT}`)],
  ['utf-16be', utf16(TEXT).swap16()],
  ['utf-16be with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['windows-1252', bytes(LATIN)],
])('reads %s', async (_name, content) => {
  for (const size of [1, 3, 1000]) {
    expect(await all(readRecords(inPieces(content, size)))).toEqual([
      { part: 'bolt', note: '“Größe” 5 €' },
    ]);
  }
});

test('keeps a surrogate pair that arrives in halves', async () => {
  const note = '🙂'.repeat(40);
  expect(await all(readRecords(inPieces(utf16(`\uFEFFnote\n${note}`), 2)))).toEqual([{ note }]);
});

test.each(['café', 'éa', 'groß\x93 für Ärzte'])('finds windows-1252 in a late %j', async (note) => {
  const records = await read(bytes(`${PLAIN_ROWS}3,${note}`));
  expect(records.at(-1).b).toBe(note.replace('\x93', '“'));
});

test('asks for the encoding of another script, and takes it', async () => {
  const content = bytes('part,note\nbolt,\xe1\xee\xeb\xfc\xf8\xee\xe9\n');
  await expect(read(content)).rejects.toMatchObject({ line: 2, option: 'encoding' });
  expect(await read(content, { encoding: 'windows-1251' })).toEqual([
    { part: 'bolt', note: 'большой' },
  ]);
});

test.each([
  [bytes(`${PLAIN_ROWS.replace('2', '\xc3\xa9')}3,\xe9x\n`), 'Line 20002: the text is not valid'],
  [bytes(`${PLAIN_ROWS.replace('2', '\xe9')}3,\xc3\xa9\n`), 'Line 20002: the file mixes'],
  [Buffer.from('a,b\né,€').subarray(0, -1), 'Line 2: the file ends inside a character'],
  [utf16('\uFEFFa,b\n1,23').subarray(0, -1), 'Line 2: the file ends inside a character'],
  [gzipSync(TEXT), 'gzip'],
  [bytes('PK\x03\x04'), 'save the sheet as CSV'],
  [Buffer.alloc(100), 'not text'],
  [Buffer.from(Array.from({ length: 255 }, (_, at) => at + 1)), 'not text'],
  [bytes('%PDF-1.7\n'), 'is a PDF'],
  [bytes('SQLite format 3\0'), 'sqlite:'],
  [bytes('\x01\x02\x03\x04\x05\x06\x07\x08DUCK@\0\0\0'), 'duckdb:'],
  [bytes('<!DOCTYPE html>\n<p>Sign in</p>\n'), 'XML or HTML'],
])('refuses bytes %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});
