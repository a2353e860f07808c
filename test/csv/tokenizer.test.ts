import { execFileSync } from 'node:child_process';
import * as fc from 'fast-check';
import { defineMapping } from 'mapwright';
import { mapFile } from 'mapwright/node';
import { expect, test } from 'vitest';
import { parseRows } from '../../packages/csv/src/rows.ts';
import { type Dialect, type Row, Tokenizer } from '../../packages/csv/src/tokenizer.ts';
import { ROOT } from '../cli/workspace.ts';
import { inPieces } from '../files/inputs.ts';
import { referenceRows } from './reference-rows.ts';

const runs = (count: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 0),
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
});

const Pair = defineMapping({ fields: { a: String, b: String } });

const PARTS = ['"', '"', '""', '\n', '\r', '\r\n', ' ', '\t', '\u00a0', 'a', ':', 'é', '😀'];
const soup = (delimiter: string, maxLength: number) =>
  fc
    .array(fc.constantFrom(...PARTS, delimiter, delimiter, 'a rather long cell'), {
      maxLength,
      size: 'max',
    })
    .map((parts) => parts.join(''));

const files = fc
  .record({
    delimiter: fc.constantFrom(',', '\t', ' ', '¦', '::', ':a:', ', ', '😀'),
    isPadded: fc.boolean(),
  })
  .chain((dialect) => fc.tuple(fc.constant(dialect), soup(dialect.delimiter, 40)));

function tokenized(text: string, dialect: Dialect, sizes: number[]) {
  const rows: Row[] = [];
  const tokenizer = new Tokenizer(dialect, 1, (row) => rows.push(row) > 0);
  for (let at = 0, turn = 0; at < text.length; turn++)
    tokenizer.write(text.slice(at, (at += sizes[turn % sizes.length]!)));
  return { rows, unclosedLine: tokenizer.end()?.line };
}

test('any text gives the rows and lines of csv-parse, wherever it is cut', () => {
  const cuts = fc.array(fc.integer({ min: 1, max: 20 }), { minLength: 1 });
  fc.assert(
    fc.property(files, cuts, ([dialect, text], sizes) => {
      const expected = referenceRows(text, dialect);
      expect(tokenized(text, dialect, sizes)).toEqual(expected);
      expect(tokenized(text, dialect, [1])).toEqual(expected);
      const { rows, error } = parseRows(text, dialect, {});
      expect({ rows, unclosedLine: error?.line }).toEqual(expected);
      expect(parseRows(text, dialect, { limit: 2 }).rows).toEqual(expected.rows.slice(0, 2));
    }),
    runs(2000),
  );
});

test('a file gives the same records and rejects, wherever its bytes are cut', async () => {
  // The layout is settled before the random part begins.
  const start = `a,b\n${'1,2\n'.repeat(220)}`;
  const dialect = { delimiter: ',', isPadded: false };
  await fc.assert(
    fc.asyncProperty(soup(',', 60), fc.integer({ min: 1, max: 40 }), async (rest, size) => {
      const { rows, unclosedLine } = referenceRows(start + rest, dialect);
      const expected = rows
        .slice(1)
        .filter(({ cells }) => cells.join('').trim())
        .map(({ line, cells, hasOpenQuote }) =>
          cells.length === 2 && !hasOpenQuote ? { a: cells[0], b: cells[1] } : line,
        );
      const found: unknown[] = [];
      const onError = ({ line }) => found.push(line);
      let lastLine: unknown;
      try {
        const input = inPieces(start + rest, size);
        for await (const pair of mapFile(input, Pair, { onError })) found.push(pair);
      } catch (error) {
        lastLine = (error as { line?: number }).line ?? error;
      }
      expect([found, lastLine]).toEqual([expected, unclosedLine]);
    }),
    runs(100),
  );
});

test.each(['', '"'])('a kept cell in %j does not keep the rest of its row', (quote) => {
  const program = `
    import { readRecords } from 'mapwright/node';
    async function* file() {
      yield 'id,filler\\n';
      for (let at = 0; at < 5000; at++) yield '${quote}the order number ' + at + '${quote},' + 'x'.repeat(4000) + '\\n';
    }
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    const [before, ids] = [heap(), []];
    for await (const { id } of readRecords(file())) ids.push(id);
    console.log(JSON.stringify([heap() - before, ids.length]));`;
  const flags = ['--expose-gc', '--input-type=module', '-e', program];
  const [bytes, count] = JSON.parse(String(execFileSync(process.execPath, flags, { cwd: ROOT })));
  expect(count).toBe(5000);
  expect(bytes).toBeLessThan(5e6);
});
