import { Command } from 'commander';
import { addExpand } from './commands/expand.ts';
import { addGenerate } from './commands/generate.ts';
import { addInfer } from './commands/infer.ts';
import { addInspect } from './commands/inspect.ts';
import { addMap } from './commands/map.ts';
import { addPermute } from './commands/permute.ts';
import { addPlay } from './commands/play.ts';
import { addTransform } from './commands/transform.ts';
import { addValidate } from './commands/validate.ts';
import { examples } from './output/examples.ts';
import { say } from './output/messages.ts';

const COMMANDS = [
  addMap,
  addValidate,
  addInfer,
  addInspect,
  addGenerate,
  addTransform,
  addExpand,
  addPermute,
  addPlay,
];

export function createProgram(version: string): Command {
  const program = new Command('mapwright')
    .description('Map, check and transform data files.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    .configureOutput({ outputError: (text) => say(text.trimEnd()) })
    .addHelpText(
      'after',
      `${examples('inspect export.csv', 'infer export.csv customers.csv -o spec.json', 'map export.csv --with spec.json -o customers.json')}\n\nThe exit code is 1 for bad data and 2 for bad usage.`,
    );
  for (const add of COMMANDS) add(program);
  return program;
}
