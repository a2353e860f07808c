import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type DocumentLimits, permuteJson } from '@mapwright/documents';
import type { Command } from 'commander';
import { addLimitFlags, limitsOf } from '../flags/limit-flags.ts';
import { wholeNumber } from '../flags/values.ts';
import { nameOfInput, readWholeText } from '../loading/input.ts';
import { addRootFlags, includeOptionsFor, type RootFlags } from '../loading/root-folder.ts';
import { examples } from '../output/examples.ts';
import { inFile } from '../output/failure.ts';
import { countOf, say } from '../output/messages.ts';
import { withStagingFolder } from '../output/staging-folder.ts';
import { UsageError } from '../output/usage-error.ts';
import { jsonText } from '../output/write-text.ts';

interface Flags extends DocumentLimits, RootFlags {
  readonly output: string;
  readonly maxPermutations?: number;
  readonly sortKeys: boolean;
}

/** The JSON files below a folder, relative to it. A folder that holds `.ignore` is passed over. */
function layoutsIn(folder: string, output: string): string[] {
  if (existsSync(join(folder, '.ignore')) || resolve(folder) === resolve(output)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      if (entry.isDirectory())
        return layoutsIn(join(folder, entry.name), output).map((inner) => join(entry.name, inner));
      return entry.isFile() && entry.name.endsWith('.json') ? [entry.name] : [];
    })
    .sort();
}

async function run(given: string, flags: Flags): Promise<void> {
  const { output, maxPermutations, sortKeys } = flags;
  const isFolder = given !== '-' && statSync(given).isDirectory();
  // Each layout of a folder gets a folder of its own, since their names may agree.
  const layouts = isFolder
    ? layoutsIn(given, output).map((name) => [join(given, name), name.slice(0, -'.json'.length)])
    : [[given, '']];
  if (layouts.length === 0)
    throw new UsageError(`${given} holds no layouts outside the output folder.`);
  const rootFlags = { ...flags, root: flags.root ?? (isFolder ? given : undefined) };
  const count = await withStagingFolder(output, async (stage) => {
    for (const [file, folder] of layouts as [string, string][]) {
      const options = {
        ...limitsOf(flags),
        ...includeOptionsFor(file, rootFlags),
        maxPermutations,
        sortKeys,
      };
      const layout = await readWholeText(file);
      try {
        for (const { name, value } of permuteJson(layout, options))
          await stage(join(folder, name), jsonText(value));
      } catch (error) {
        throw inFile(nameOfInput(file), error);
      }
    }
  });
  say(`Wrote ${countOf(count, 'file')} to ${output}.`);
}

export function addPermute(program: Command): void {
  const command = program
    .command('permute')
    .description('Write every document that a layout describes (jrevolver)')
    .argument('<layout>', 'JSON, a folder of layouts, or - for stdin')
    .requiredOption('-o, --output <folder>', 'gets the files, only on success')
    .option('--no-sort-keys', "keep the keys in the layout's order");
  addLimitFlags(addRootFlags(command))
    .option('--max-permutations <count>', 'of one layout', wholeNumber)
    .addHelpText('after', examples('permute order.json -o fixtures', 'permute layouts -o fixtures'))
    .action(run);
}
