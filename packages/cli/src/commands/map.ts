import { type Encoder, FILE_FORMATS, type FileShape, withSink } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { addMappingFlags, mapOptionsOf, type MappingFlags } from '../flags/mapping-flags.ts';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { character, choice, names } from '../flags/values.ts';
import { nameOfInput, sizeOfInput } from '../loading/input.ts';
import { loadType } from '../loading/load-type.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { countOf, say } from '../output/messages.ts';
import { Progress } from '../output/progress.ts';
import { UsageError } from '../output/usage-error.ts';
import { outputOf } from '../output/write-text.ts';
import { describeBadRecord } from '../records/bad-records.ts';
import { chooseEncoder, type WriteFlags } from '../records/choose-encoder.ts';
import { batchWriter, conversionOf } from '../records/conversion.ts';
import { mappedBatches } from '../records/mapped-batches.ts';
import { withRejects } from '../records/rejects.ts';

interface Flags extends MappingFlags, ReadFlags, WriteFlags {
  readonly reverse?: boolean;
}

async function run(file: string, flags: Flags): Promise<void> {
  const { output, rejects } = flags;
  const isToStdout = outputOf(output) === process.stdout;
  const isOnScreen = isToStdout && process.stdout.isTTY;
  checkDistinct('--rejects', rejects, [file, output, flags.with, flags.registry]);
  checkDistinct('-o', output, [flags.with, flags.registry]);
  if (rejects === '-' && isToStdout) throw new UsageError('--rejects - needs -o.');
  const conversion = conversionOf(
    await loadType(flags.with, flags),
    mapOptionsOf(flags),
    !!flags.reverse,
  );
  const writeValues = batchWriter(conversion);
  const progress = new Progress(sizeOfInput(file), !isOnScreen);
  let encoder!: Encoder;
  const onShape = (shape: FileShape): void =>
    void (encoder = chooseEncoder(flags, conversion, shape));
  const options = {
    ...conversion.readOptions,
    ...readOptionsOf(flags),
    unescapeFormulas: flags.reverse && flags.escapeFormulas,
    onShape,
  };
  let rejected = 0;
  let isLineOpen = false;

  // The output is replaced last, so that no run leaves it without its rejects.
  await withSink(outputOf(output), (sink) =>
    withRejects(rejects, async (reject) => {
      for await (const batch of mappedBatches(file, conversion.readAs, options, progress)) {
        await writeValues(batch);
        const bad = batch.filter(({ error }) => error);
        if (bad[0] && !reject)
          throw new DataError(
            `${describeBadRecord(nameOfInput(file), bad[0])}\nTo go on past bad records, use --rejects <file>.`,
          );
        if (bad[0]) await reject!(bad);
        rejected += bad.length;
        const text = encoder.add(batch.filter(({ error }) => !error).map(({ value }) => value));
        if (text) isLineOpen = isOnScreen && !text.endsWith('\n');
        await sink.write(text);
      }
      await sink.write(encoder.finish());
    }),
  ).catch((error: unknown) => {
    if (isLineOpen) say('');
    throw error;
  });
  const done = `Mapped ${countOf(progress.records - rejected, 'record')}`;
  if (rejected > 0) say(`${done}, and put ${countOf(rejected, 'bad record')} in ${rejects}.`);
  else if (!isToStdout) say(`${done} to ${output}.`);
}

export function addMap(program: Command): void {
  const command = program
    .command('map')
    .description('Map the records of a file')
    .argument('<file>', 'CSV, TSV, JSON or JSON Lines, or - for stdin');
  addMappingFlags(command)
    .option('--reverse', "read mapped records, and write them in the source's shape")
    .optionsGroup('Writing:')
    .option('-o, --output <file>', 'replaced only on success (default: stdout)')
    .addOption(
      choice('--format <format>', "by default that of the output's name, or JSON", FILE_FORMATS),
    )
    .option('--columns <a,b>', 'the columns of CSV, in order', names)
    .option('--output-delimiter <character>', 'what separates the cells, or "tab"', character)
    .option('--bom', 'begin CSV with a byte-order mark, for Excel')
    .option(
      '--no-escape-formulas',
      'put no apostrophe before text that a spreadsheet would run, and with --reverse take none off',
    );
  addReadFlags(command, true)
    .addHelpText(
      'after',
      examples(
        'map export.csv --with spec.json -o customers.json',
        'map orders.jsonl --with dist/models.js#Order --format csv --rejects bad.jsonl',
        'map customers.json --with spec.json --reverse -o export.csv',
      ),
    )
    .action(run);
}
