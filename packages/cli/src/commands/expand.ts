import { isPlainObject } from '@mapwright/core/values';
import { type DocumentLimits, expandJson, type ExpandOptions } from '@mapwright/documents';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { addLimitFlags, limitsOf } from '../flags/limit-flags.ts';
import { nameOfInput, readWholeJson, readWholeText } from '../loading/input.ts';
import { loadFunctions } from '../loading/load-functions.ts';
import { addRootFlags, includeOptionsFor, type RootFlags } from '../loading/root-folder.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError, inTemplate } from '../output/failure.ts';
import { jsonText, writeText } from '../output/write-text.ts';

type Assignment = [name: string, value: string];

interface Flags extends DocumentLimits, RootFlags {
  readonly output?: string;
  readonly var?: Assignment[];
  readonly variables?: string;
  readonly functions?: string;
  readonly strict?: boolean;
  readonly handDown?: ExpandOptions['handDown'];
}

function assignment(text: string, earlier: Assignment[] = []): Assignment[] {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be name=value.');
  return [...earlier, [text.slice(0, at), text.slice(at + 1)]];
}

async function run(file: string, flags: Flags): Promise<void> {
  checkDistinct('-o', flags.output, [file]);
  const document = await readWholeText(file);
  const stored = flags.variables === undefined ? {} : await readWholeJson(flags.variables);
  if (!isPlainObject(stored)) throw new DataError(`${flags.variables}: expected an object.`);
  const options: ExpandOptions = {
    ...limitsOf(flags),
    ...includeOptionsFor(file, flags),
    variables: { ...stored, ...Object.fromEntries(flags.var ?? []) },
    functions: await loadFunctions(flags.functions),
    strict: flags.strict,
    handDown: flags.handDown,
  };
  await writeText(
    jsonText(inTemplate(nameOfInput(file), () => expandJson(document, options))),
    flags.output,
  );
}

export function addExpand(program: Command): void {
  const command = program
    .command('expand')
    .description("Expand a document's variables, loops and imports (json-xform)")
    .argument('<document>', 'JSON, or - for stdin')
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .option('--var <name=value>', 'set a variable to a text; may be repeated', assignment)
    .option('--variables <file>', 'a JSON object of variables')
    .option('--functions <module>', 'a module whose exported functions are filters')
    .option('--strict', 'make an unknown reference an error')
    .addOption(
      new Option(
        '--hand-down <directive>',
        'the one that hands variables to a file (default: import)',
      ).choices(['import', 'extends']),
    );
  addLimitFlags(addRootFlags(command))
    .addHelpText('after', examples('expand config/app.json --var stage=test -o app.json'))
    .action(run);
}
