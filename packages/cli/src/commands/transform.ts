import {
  compileTemplate,
  type DocumentLimits,
  splitJson,
  type TransformOptions,
  transformText,
} from '@mapwright/documents';
import { jsonLinesEncoder } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { addLimitFlags, limitsOf } from '../flags/limit-flags.ts';
import { choice } from '../flags/values.ts';
import { nameOfInput, readWholeJson, readWholeText } from '../loading/input.ts';
import { loadFunctions } from '../loading/load-functions.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { inTemplate } from '../output/failure.ts';
import { UsageError } from '../output/usage-error.ts';
import { jsonText, writeText } from '../output/write-text.ts';

interface Flags
  extends
    DocumentLimits,
    Pick<
      TransformOptions,
      | 'dialect'
      | 'strict'
      | 'addOrReplaceProperties'
      | 'lookInTransformed'
      | 'pathLanguage'
      | 'escapeChar'
    > {
  readonly output?: string;
  readonly functions?: string;
  readonly split?: string;
  readonly text?: boolean;
  readonly escape?: 'html' | 'csv' | 'none';
}

const ESCAPES = [
  [/\.(x?html?|xml|svg)$/i, 'html'],
  [/\.csv$/i, 'csv'],
] as const;

async function run(template: string, file: string, flags: Flags): Promise<void> {
  const { output, split } = flags;
  checkDistinct('-o', output, [template]);
  if (flags.escape && !flags.text) throw new UsageError('--escape needs --text.');
  const options: TransformOptions = {
    ...limitsOf(flags),
    functions: await loadFunctions(flags.functions),
    dialect: flags.dialect,
    strict: flags.strict,
    addOrReplaceProperties: flags.addOrReplaceProperties,
    lookInTransformed: flags.lookInTransformed,
    pathLanguage: flags.pathLanguage,
    escapeChar: flags.escapeChar,
  };
  const [source, input] = [await readWholeText(template), await readWholeJson(file)];
  const inputs =
    split === undefined
      ? [input]
      : inTemplate(nameOfInput(file), () => splitJson(input, split, limitsOf(flags)));
  const text = inTemplate(nameOfInput(template), () => {
    if (!flags.text) {
      const results = inputs.map(compileTemplate(source, options));
      return split === undefined ? jsonText(results[0]) : jsonLinesEncoder().add(results);
    }
    const chosen =
      flags.escape ?? ESCAPES.find(([name]) => name.test(template) || name.test(output ?? ''))?.[1];
    const escape = chosen === 'none' ? undefined : chosen;
    return inputs.map((each) => transformText(source, each, { ...options, escape })).join('');
  });
  await writeText(text, output);
}

export function addTransform(program: Command): void {
  const command = program
    .command('transform')
    .description('Build a document from another by a template (JUST)')
    .argument('<template>', 'JSON, or any text with --text')
    .argument('<input>', 'JSON, or - for stdin')
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .option('--split <path>', 'run once for each item of this array, and write JSON Lines')
    .option('--text', 'the template is text with calls in it, such as XML')
    .addOption(
      choice('--escape <kind>', "keeps data as text (default: by the files' names)", [
        'html',
        'csv',
        'none',
      ]),
    )
    .option('--functions <module>', 'a module whose exported functions the template may call')
    .addOption(choice('--dialect <name>', 'where the libraries differ', ['just', 'jsonmap']))
    .addOption(choice('--path-language <name>', 'of the paths', ['jsonpath', 'jmespath']))
    .option('--strict', 'make a value that does not convert an error')
    .option('--add-or-replace-properties', 'merge a key that is made twice')
    .option('--look-in-transformed', 'also try paths on the output so far')
    .option('--escape-char <character>', 'protects brackets and commas (default: /)');
  addLimitFlags(command)
    .addHelpText(
      'after',
      examples(
        'transform template.json order.json -o invoice.json',
        'transform page.html order.json --text',
      ),
    )
    .action(run);
}
