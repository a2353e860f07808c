import type { Command } from 'commander';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { wholeNumber } from '../flags/values.ts';
import { generateClasses } from '../generate/generate-classes.ts';
import { nameOfInput } from '../loading/input.ts';
import { readSamples, type Samples } from '../loading/samples.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { countOf, say } from '../output/messages.ts';
import { UsageError } from '../output/usage-error.ts';
import { writeText } from '../output/write-text.ts';

interface Flags extends ReadFlags {
  readonly name: string;
  readonly output?: string;
  readonly sampleSize: number;
}

function classesFor(files: readonly Samples[], name: string): string {
  const [isText, ...others] = new Set(files.map(({ shape }) => !!shape.columns));
  if (others.length > 0) throw new UsageError('The samples must be all CSV or all JSON.');
  try {
    return generateClasses(
      files.flatMap(({ records }) => records),
      { name, isText },
    );
  } catch (error) {
    throw error instanceof RangeError ? new DataError(error.message) : error;
  }
}

async function run(files: string[], flags: Flags): Promise<void> {
  checkDistinct('-o', flags.output, files);
  const samples: Samples[] = [];
  for (const file of files) {
    samples.push(await readSamples(file, readOptionsOf(flags), flags.sampleSize));
    if (samples.at(-1)!.hasMore)
      say(
        `${nameOfInput(file)}: read the first ${countOf(flags.sampleSize, 'record')}; --sample-size reads more.`,
      );
  }
  await writeText(classesFor(samples, flags.name), flags.output);
}

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('Write annotated TypeScript classes from sample data')
    .argument('<samples...>', 'files of records, or - for stdin')
    .requiredOption('--name <Class>', 'the name of the root class')
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .option(
      '--sample-size <count>',
      'how many records to read from each file',
      wholeNumber,
      10_000,
    );
  addReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'generate order-*.json --name Order -o order.ts',
        'generate export.csv --name Customer',
      ),
    )
    .action(run);
}
