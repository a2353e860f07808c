import { FileError } from '@mapwright/csv';
import { describeFields, type Inference, inferMapping, type InferOptions } from '@mapwright/infer';
import type { Command } from 'commander';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { addSampleFlags, type SampleFlags } from '../flags/sample-flags.ts';
import { names, share } from '../flags/values.ts';
import { report } from '../inferring/report.ts';
import { review } from '../inferring/review.ts';
import { readWholeJson } from '../loading/input.ts';
import { loadFields } from '../loading/load-fields.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { say, warn } from '../output/messages.ts';
import { UsageError } from '../output/usage-error.ts';
import { jsonText, outputOf, writeText } from '../output/write-text.ts';

interface Flags extends SampleFlags, ReadFlags, Pick<InferOptions, 'minConfidence' | 'domains'> {
  readonly output?: string;
  readonly targetTable?: string;
  readonly aliases?: string;
  readonly review?: boolean;
}

async function run(source: string, target: string, flags: Flags): Promise<void> {
  const { sampleSize, registry, minConfidence, domains } = flags;
  // A review is work, and must not be lost for want of a flag.
  const output = flags.output ?? (flags.review ? '-' : undefined);
  if (flags.review && [source, target, flags.aliases].includes('-'))
    throw new UsageError('--review reads your answers from stdin, so the inputs must be files.');
  checkDistinct('-o', output, [source, target, flags.aliases, registry]);
  const aliases =
    flags.aliases && ((await readWholeJson(flags.aliases)) as InferOptions['aliases']);
  const from = await loadFields(source, { ...flags, read: readOptionsOf(flags) });
  const to = await loadFields(target, { sampleSize, registry, table: flags.targetTable }).catch(
    (error: unknown) => {
      if (error instanceof DataError && error.cause instanceof FileError && error.cause.option)
        error.message +=
          '\nThe reading flags are for the source. Save the target as plain CSV or JSON in UTF-8.';
      throw error;
    },
  );
  const options = { sampleSize, minConfidence, domains, ...(aliases && { aliases }) };
  const infer = (decided?: InferOptions['decided']): Inference =>
    inferMapping(from.input, to.input, { ...options, decided });
  const inference = flags.review
    ? await review({
        infer,
        sources: describeFields(from.input, { sampleSize }),
        targets: describeFields(to.input, { sampleSize }),
      })
    : infer();
  if (output !== undefined) await writeText(jsonText(inference.toSpec()), output);
  const text = flags.format === 'json' ? jsonText(inference) : report(inference);
  if (output !== undefined && outputOf(output) === process.stdout) say(text.trimEnd());
  else await writeText(text);
  for (const warning of inference.warnings) warn(warning);
}

export function addInfer(program: Command): void {
  const command = program
    .command('infer')
    .description('Propose a mapping from the fields of a source to those of a target')
    .argument('<source>', 'samples, a JSON Schema, a spec, module#Export or a database URL')
    .argument('<target>', 'any of the same')
    .option('-o, --output <file>', 'write the spec here')
    .option('--review', 'choose for each doubtful field, with samples side by side')
    .option('--min-confidence <0 to 1>', 'leave weaker pairs unmatched', share)
    .option('--aliases <file>', 'JSON of names that mean the same: { "orderId": ["ref"] }')
    .option('--domains <a,b>', 'further dictionaries of names', names);
  addReadFlags(
    addSampleFlags(command).option('--target-table <name>', "the target database's table"),
  )
    .addHelpText(
      'after',
      examples(
        'infer export.csv customers.csv -o spec.json',
        'infer export.csv customers.csv --review -o spec.json',
        'infer export.csv dist/models.js#Customer --format json',
        'infer export.csv sqlite:shop.db --target-table customers -o spec.json',
      ),
    )
    .action(run);
}
