import { counted } from '@mapwright/core/mistakes';
import type { Command } from 'commander';
import { addMappingFlags, mapOptionsOf, type MappingFlags } from '../flags/mapping-flags.ts';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { nameOfInput, sizeOfInput } from '../loading/input.ts';
import { loadType } from '../loading/load-type.ts';
import { checkDistinct } from '../output/check-distinct.ts';
import { examples } from '../output/examples.ts';
import { DataError } from '../output/failure.ts';
import { countOf, say } from '../output/messages.ts';
import { Progress } from '../output/progress.ts';
import { describeBadRecord } from '../records/bad-records.ts';
import { mappedBatches } from '../records/mapped-batches.ts';
import { withRejects } from '../records/rejects.ts';

const MAX_SHOWN = 100;

async function run(file: string, flags: MappingFlags & ReadFlags): Promise<void> {
  checkDistinct('--rejects', flags.rejects, [file, flags.with, flags.registry]);
  const type = await loadType(flags.with, flags);
  const options = { ...mapOptionsOf(flags), ...readOptionsOf(flags) };
  const progress = new Progress(sizeOfInput(file));
  let count = 0;
  await withRejects(flags.rejects, async (reject) => {
    for await (const batch of mappedBatches(file, type, options, progress)) {
      const bad = batch.filter(({ error }) => error);
      for (const entry of bad.slice(0, Math.max(0, MAX_SHOWN - count))) {
        progress.clear();
        say(describeBadRecord(nameOfInput(file), entry));
      }
      count += bad.length;
      if (bad.length > 0) await reject?.(bad);
    }
  });
  const checked = `Checked ${countOf(progress.records, 'record')}`;
  if (count === 0) return say(`${checked}: all valid.`);
  const rest =
    count > MAX_SHOWN ? ` The first ${MAX_SHOWN} are shown, and --rejects collects all.` : '';
  throw new DataError(`${checked}: ${counted(count)} bad.${rest}`);
}

export function addValidate(program: Command): void {
  const command = program
    .command('validate')
    .description('Report the records of a file that do not map')
    .argument('<file>', 'CSV, TSV, JSON or JSON Lines, or - for stdin');
  addReadFlags(addMappingFlags(command), true)
    .addHelpText(
      'after',
      examples(
        'validate export.csv --with spec.json',
        'validate orders.json --with models.ts#Order --unknown-keys reject --rejects bad.jsonl',
      ),
    )
    .action(run);
}
