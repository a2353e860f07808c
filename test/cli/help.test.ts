import { expect } from 'vitest';
import { createProgram } from '../../packages/cli/src/program.ts';
import { test } from './workspace.ts';

test('--help goes to stdout', async ({ cli }) => {
  expect(await cli.run('map --help')).toEqual({
    code: 0,
    stdout: expect.stringContaining('Examples:\n  mapwright map '),
    stderr: '',
  });
});

test('each command has examples, and they use only its flags', () => {
  const { commands } = createProgram('1.0.0');
  expect(commands).toHaveLength(9);
  for (const command of commands) {
    let help = '';
    command.configureOutput({ writeOut: (text) => void (help += text) }).outputHelp();
    const [, examples = ''] = help.split('Examples:\n');
    expect(examples).toContain(`  mapwright ${command.name()} `);
    const flags = command.options.flatMap(({ long, short }) => [long, short]);
    expect(flags).toEqual(expect.arrayContaining(examples.match(/(?<= )--?[a-z-]+/g) ?? []));
  }
});
