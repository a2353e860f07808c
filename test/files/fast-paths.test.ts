import { Writable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import * as fc from 'fast-check';
import { configure, defineMapping, MAPPED, MAPPING } from 'mapwright';
import { writeRecords } from 'mapwright/node';
import { Min } from 'mapwright/validators';
import { expect, onTestFinished, test } from 'vitest';
import { mapped, sorted } from './inputs.ts';

const seed = Number(process.env.PROPERTY_SEED ?? 0);

test('numbers are exactly those of Number', async () => {
  const texts = fc.sample(fc.stringMatching(/^-?\d{1,12}(\.\d{1,8})?$/), { seed, numRuns: 3000 });
  texts.push('-0', '0.0', '007', '999999999999999', '0.0000000000001');
  const Amount = defineMapping({ fields: { n: Number } });
  expect(await mapped(`n\n${texts.join('\n')}`, Amount, { decimal: '.' })).toEqual(
    texts.map((text) => ({ n: Number(text) })),
  );
});

test.each(['id,paid,price,code,other', 'ID,Paid,Price,Code,Other'])(
  'under %s, generated code gives the values and rejects of the interpreter',
  async (header) => {
    onTestFinished(() => configure({ codegen: true }));
    const cell = fc.oneof(
      fc.stringMatching(/^[-+.\d ]{0,3}$/),
      fc.constantFrom('true', 'false', 'TRUE', 'ja', '0', '1', '1e3', '12.50'),
    );
    const rows = fc.sample(fc.array(cell, { minLength: 5, maxLength: 5 }), { seed, numRuns: 1500 });
    const outcome = (codegen: boolean) => {
      configure({ codegen });
      const Row = defineMapping({
        fields: {
          id: { type: Number, required: true },
          paid: Boolean,
          price: { type: Number, rules: [Min(0)], default: 1 },
          code: { type: Number, absent: ['0'] },
        },
      });
      return sorted([header, ...rows].join('\n'), Row, { decimal: '.', headerLine: 1 });
    };
    const generated = await outcome(true);
    expect(generated.values.length).toBeGreaterThan(50);
    expect(generated.rejects.length).toBeGreaterThan(50);
    expect(generated).toEqual(await outcome(false));
  },
);

const seen: unknown[] = [];
const note = (source) => void seen.push(source.n);

test.each<[string, object]>([
  ['a transformer', { fields: { n: Number, m: { transformer: (_, source) => note(source) } } }],
  ['a condition', { fields: { n: { type: Number, when: note } } }],
  ['required', { fields: { n: Number, absent: { type: String, required: note } } }],
  ['everyField', { fields: { n: Number }, everyField: { when: note } }],
  ['a hook before', { fields: { n: Number }, [MAPPING]: note }],
  ['a hook after', { fields: { n: Number }, [MAPPED]: note }],
])('%s sees cells as text', async (_name, definition) => {
  seen.length = 0;
  await mapped('n,m\n007,a', defineMapping(definition as never));
  expect(seen).toEqual(['007']);
});

test('a cell that is also read as text stays whole', async () => {
  const Both = defineMapping({ fields: { n: Number, text: { type: String, src: 'n' } } });
  expect(await mapped('n,m\n007,a', Both)).toEqual([{ n: 7, text: '007' }]);
});

test('cells are quoted as csv-stringify quotes them', async () => {
  const delimiters = [',', '\t', ']', '^', '\\', '.', '1', '😀'];
  const unit = fc.constantFrom(...delimiters, '"', '\r', '\n', ' ', 'a', '😁');
  const cell = fc.oneof(fc.string({ unit }), fc.constantFrom(1.5, 21));
  const tables = fc
    .integer({ min: 1, max: 3 })
    .chain((width) =>
      fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1 }),
    );
  await fc.assert(
    fc.asyncProperty(tables, fc.constantFrom(...delimiters), async (rows, delimiter) => {
      let text = '';
      const output = new Writable({ write: (bytes, _, done) => ((text += bytes), done()) });
      const records = rows.map((row) => Object.fromEntries(row.entries()));
      await writeRecords(records, output, { format: 'csv', delimiter, escapeFormulas: false });
      const all = [Object.keys(records[0]!), ...rows].map((row) => row.map(String));
      const options = { delimiter, quoted_empty: all[0]!.length === 1, quoted_match: /[\r\n]/ };
      expect(text).toBe(stringify(all, options));
    }),
    { seed, numRuns: 300 },
  );
});
