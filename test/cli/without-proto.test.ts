import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { BINARY, ROOT, test } from './workspace.ts';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRIES = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `mapwright${path.slice(1)}`);

const CSV = 'id,note\n1,"Malmö, by sea"\n';

const node = (cwd: string, ...parameters: string[]) =>
  execFileSync(process.execPath, ['--disable-proto=throw', ...parameters], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

test.for(['import', 'require'])(
  'every entry loads by %s, and reads CSV, under --disable-proto=throw',
  { timeout: 60_000 },
  (load) => {
    const program = `(async () => {
      for (const entry of ${JSON.stringify(ENTRIES)}) await ${load}(entry);
      const { defineMapping } = await ${load}('mapwright');
      const { mapFile, writeRecords } = await ${load}('mapwright/node');
      const { inferMapping } = await ${load}('mapwright/infer');
      const [csvText, Note] = [${JSON.stringify(CSV)}, defineMapping({ fields: { id: Number, note: String } })];
      await inferMapping({ csvText }, Note);
      await writeRecords(mapFile(Buffer.from(csvText, 'utf16le'), Note), process.stdout, { format: 'csv' });
    })()`;
    expect(node(ROOT, '-e', program)).toBe(CSV);
  },
);

test('the command runs under --disable-proto=throw', { timeout: 60_000 }, ({ cli }) => {
  cli.write({ 'notes.csv': Buffer.from(CSV, 'latin1') });
  const run = (command: string) => node(cli.folder, BINARY, ...command.split(' '));
  expect(run('generate notes.csv --name Note')).toContain('class');
  run('infer notes.csv notes.csv -o spec.json');
  expect(run('map notes.csv --with spec.json --format csv')).toBe(CSV);
});
