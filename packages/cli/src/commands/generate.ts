import { basename } from 'node:path';
import type { Data } from '@mapwright/core/values';
import { formatByName } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { choice, names, wholeNumber } from '../flags/values.ts';
import { generateClasses } from '../generate/generate-classes.ts';
import { generateFromSchema } from '../generate/schema/generate-from-schema.ts';
import { isApiDescription, isSchemaDocument } from '../generate/schema/recognise.ts';
import { describeWarnings } from '../generate/schema/report-warnings.ts';
import type { Side } from '../generate/schema/write-declarations.ts';
import { nameOfInput } from '../loading/input.ts';
import { readSamples, type Samples } from '../loading/samples.ts';
import { isYamlFile, readSchemaFile } from '../loading/schema-file.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { countOf, say, warn } from '../output/messages.ts';
import { UsageError } from '../output/usage-error.ts';
import { writeText } from '../output/write-text.ts';

interface Flags extends ReadFlags {
  readonly name?: string;
  readonly output?: string;
  readonly from?: 'schema' | 'samples';
  readonly sampleSize: number;
  readonly schema?: string[];
  readonly operations?: boolean;
  readonly for?: Side;
  readonly lenient?: boolean;
  readonly allWarnings?: boolean;
}

/** An API description is one record, and a far larger one than data has. */
const MAX_DOCUMENT_SIZE = 256 * 2 ** 20;

function hasSchemaFlag({ schema, operations, for: side, lenient }: Flags): boolean {
  return !!(schema ?? operations ?? side ?? lenient);
}

function asDataError<Result>(prefix: string, generate: () => Result): Result {
  try {
    return generate();
  } catch (error) {
    throw error instanceof RangeError ? new DataError(prefix + error.message) : error;
  }
}

function classesForSamples(files: readonly Samples[], flags: Flags): string {
  const { name } = flags;
  if (hasSchemaFlag(flags))
    throw new UsageError(
      '--schema, --operations, --for and --lenient are for a schema, and the input was read as samples. --from schema reads it as one.',
    );
  if (name === undefined)
    throw new UsageError('Samples need --name <Class>, the name of their class.');
  const [isText, ...others] = new Set(files.map(({ shape }) => !!shape.columns));
  if (others.length > 0) throw new UsageError('The samples must be all CSV or all JSON.');
  const records = files.flatMap((file) => file.records);
  return asDataError('', () => generateClasses(records, { name, isText }));
}

function classesForSchema(file: string, document: Data, flags: Flags): string {
  const { name, schema: schemas, operations, for: side, lenient } = flags;
  const fallbackName = file === '-' ? undefined : basename(file).split('.')[0];
  const { source, warnings, hasSides } = asDataError(`${nameOfInput(file)}: `, () =>
    generateFromSchema(document, { name, fallbackName, schemas, operations, side, lenient }),
  );
  if (name !== undefined && isApiDescription(document))
    warn('--name is not used, since an API names its own schemas. --schema selects among them.');
  for (const text of describeWarnings(warnings, !!flags.allWarnings))
    warn(`${nameOfInput(file)}: ${text}`);
  if (hasSides && !side)
    say(
      'The classes are for a server: they do not read readOnly fields, nor write writeOnly ones. To read responses, add --for client.',
    );
  return source;
}

/** The document in the file if it is a schema, or else its records. */
async function readInput(file: string, flags: Flags): Promise<{ document: Data } | Samples> {
  const { from, path, inputFormat = formatByName(file) ?? 'json' } = flags;
  if (from === 'schema') return { document: await readSchemaFile(file) };
  if (!from && !flags.inputFormat && isYamlFile(file)) {
    const document = await readSchemaFile(file);
    if (isSchemaDocument(document)) return { document };
    throw new DataError(
      `${file} does not look like a schema, and samples must be JSON or CSV. --from schema reads it as one.`,
    );
  }
  const mayBeSchema = !from && !path && inputFormat === 'json';
  const options = readOptionsOf(flags);
  const maxRecordSize = options.maxRecordSize ?? (mayBeSchema ? MAX_DOCUMENT_SIZE : undefined);
  const samples = await readSamples(file, { ...options, maxRecordSize }, flags.sampleSize);
  const [document, ...others] = samples.records;
  const isAlone = samples.shape.isSingle && others.length === 0 && !samples.hasMore;
  if (mayBeSchema && isAlone && isSchemaDocument(document)) return { document };
  if (samples.hasMore)
    say(
      `${nameOfInput(file)}: read the first ${countOf(flags.sampleSize, 'record')}; --sample-size reads more.`,
    );
  return samples;
}

async function run(files: string[], flags: Flags): Promise<void> {
  checkDistinct('-o', flags.output, files);
  const samples: Samples[] = [];
  for (const file of files) {
    const input = await readInput(file, flags);
    if (!('document' in input)) samples.push(input);
    else if (files.length === 1)
      return writeText(classesForSchema(file, input.document, flags), flags.output);
    else
      throw new UsageError(
        `${nameOfInput(file)} is a schema, and must be the only input. --from samples reads it as data.`,
      );
  }
  await writeText(classesForSamples(samples, flags), flags.output);
}

export function addGenerate(program: Command): void {
  const command = program
    .command('generate')
    .description('Write annotated TypeScript classes from samples, a JSON Schema or OpenAPI')
    .argument('<inputs...>', 'files of records, or one schema as JSON or YAML; - for stdin')
    .option('--name <Class>', "the name of the root class (default: a schema's title)")
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .addOption(
      choice('--from <kind>', 'what the input is (default: by its content)', ['schema', 'samples']),
    )
    .option('--sample-size <count>', 'how many records to read from each file', wholeNumber, 10_000)
    .optionsGroup('Schemas:')
    .option('--schema <a,b>', 'only these schemas or operations, and what they need', names)
    .option('--operations', 'also the bodies of all requests and responses')
    .addOption(
      choice('--for <side>', 'who uses the classes (default: server)', [
        'server',
        'client',
        'both',
      ]),
    )
    .option('--lenient', 'convert values such as "7" for a number, and check no format of text')
    .option('--all-warnings', 'list every place of each warning');
  addReadFlags(command)
    .addHelpText(
      'after',
      examples(
        'generate order-*.json --name Order -o order.ts',
        'generate export.csv --name Customer',
        'generate openapi.yaml --schema Order,Customer --for client -o api.ts',
      ),
    )
    .action(run);
}
