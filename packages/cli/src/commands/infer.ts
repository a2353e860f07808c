import { FileError } from '@mapwright/csv';
import { type Inference, inferMapping, type InferOptions } from '@mapwright/infer';
import type { Command } from 'commander';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { addSampleFlags, type SampleFlags } from '../flags/sample-flags.ts';
import { names, share } from '../flags/values.ts';
import { readWholeJson } from '../loading/input.ts';
import { loadFields } from '../loading/load-fields.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { say, warn } from '../output/messages.ts';
import { formatTable } from '../output/table.ts';
import { jsonText, outputOf, writeText } from '../output/write-text.ts';

interface Flags extends SampleFlags, ReadFlags, Pick<InferOptions, 'minConfidence' | 'domains'> {
  readonly output?: string;
  readonly targetTable?: string;
  readonly aliases?: string;
}

function report({ mappings, unmappedSource, unmappedTarget }: Inference): string {
  return formatTable([
    ['Source', 'Target', 'Confidence', 'Why'],
    ...mappings.map(({ source, target, confidence, reasoning }) => [
      source,
      target,
      confidence.toFixed(2),
      reasoning,
    ]),
    ...unmappedSource.map((source) => [source, '-', '', '']),
    ...unmappedTarget.map((target) => ['-', target, '', '']),
  ]);
}

async function run(source: string, target: string, flags: Flags): Promise<void> {
  const { output, sampleSize, registry, minConfidence, domains } = flags;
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
  const inference = inferMapping(from.input, to.input, {
    sampleSize,
    minConfidence,
    domains,
    ...(aliases && { aliases }),
  });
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
        'infer export.csv dist/models.js#Customer --format json',
        'infer export.csv sqlite:shop.db --target-table customers -o spec.json',
      ),
    )
    .action(run);
}
