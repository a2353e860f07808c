import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BINARY } from '../cli/workspace.ts';
import { ENTRIES, exportsOf, printWithReferences } from './declarations.ts';

const known = new Set();
const entries = ENTRIES.map(({ name, file }) => {
  const exported = exportsOf(file);
  const names = exported.map((each) => `export ${each.isValue ? '' : 'type '}${each.name}`);
  const declarations = printWithReferences(
    exported.flatMap(({ statements }) => statements),
    known,
  );
  return { name, exported, text: `${names.join('\n')}\n\n${declarations.join('\n')}\n` };
});

test.each(entries)('the API of $name is the recorded one', async ({ name, text }) => {
  await expect(text).toMatchFileSnapshot(`recorded/${name}.txt`);
});

test.each(entries)('each export that $name declares has a doc comment', ({ exported }) => {
  const bare = exported.filter(({ statements, comment }) => statements.length > 0 && !comment);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("the command's flags are the recorded ones", async () => {
  const helpOf = (...command) =>
    execFileSync(process.execPath, [BINARY, ...command, '--help'], { encoding: 'utf8' });
  const commands = [...helpOf().matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  await expect(commands.map((name) => helpOf(name)).join('\n')).toMatchFileSnapshot(
    'recorded/command.txt',
  );
});
