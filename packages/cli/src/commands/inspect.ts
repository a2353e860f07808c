import { describeFields, type FieldDescription } from '@mapwright/infer';
import { listTables } from '@mapwright/node';
import { isDatabaseUrl } from '@mapwright/node/internal';
import type { Command } from 'commander';
import { addReadFlags, type ReadFlags, readOptionsOf } from '../flags/read-flags.ts';
import { addSampleFlags, type SampleFlags } from '../flags/sample-flags.ts';
import { loadFields } from '../loading/load-fields.ts';
import type { Samples } from '../loading/samples.ts';
import { examples } from '../output/examples.ts';
import { countOf, say } from '../output/messages.ts';
import { formatTable } from '../output/table.ts';
import { jsonText, writeText } from '../output/write-text.ts';

function describeFile({ shape, records, hasMore }: Samples): string {
  const { format, encoding, delimiter, headerLine } = shape;
  const facts = [
    format.toUpperCase(),
    encoding,
    delimiter && `delimiter ${JSON.stringify(delimiter)}`,
    headerLine && `header on line ${headerLine}`,
    `${hasMore ? 'the first ' : ''}${countOf(records.length, 'record')}`,
  ];
  return `${facts.filter(Boolean).join(', ')}\n\n`;
}

function rowOf(field: FieldDescription): string[] {
  const { name, type, required, count, nullRate, distinct, pattern, samples } = field;
  const kind = [type, pattern && !type.startsWith(pattern) && pattern, required && 'required']
    .filter(Boolean)
    .join(', ');
  if (count === 0) return [name, kind, '', '', ''];
  const shown = samples.slice(0, 3).map((sample) => JSON.stringify(sample));
  return [name, kind, `${Math.ceil(nullRate * 100)}%`, String(distinct), shown.join(' ')];
}

async function run(reference: string, flags: SampleFlags & ReadFlags): Promise<void> {
  const isJson = flags.format === 'json';
  const tables = isDatabaseUrl(reference) && !flags.table ? await listTables(reference) : undefined;
  if (tables && tables.length !== 1) {
    await writeText(
      isJson ? jsonText({ tables }) : formatTable([['Table'], ...tables.map((name) => [name])]),
    );
    return say('To see the columns of one, add --table <name>.');
  }
  const { input, kind, samples } = await loadFields(reference, {
    ...flags,
    read: readOptionsOf(flags),
  });
  const fields = describeFields(input, { sampleSize: flags.sampleSize });
  if (isJson) return writeText(jsonText({ kind, ...samples?.shape, fields }));
  const table = formatTable([
    ['Field', 'Type', 'Empty', 'Distinct', 'Examples'],
    ...fields.map(rowOf),
  ]);
  return writeText((samples ? describeFile(samples) : '') + table);
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('Show the fields of a file or a table, with types and examples')
    .argument('<source>', 'a file, - for stdin, a database URL, or module#Export');
  addReadFlags(addSampleFlags(command))
    .addHelpText(
      'after',
      examples(
        'inspect export.csv',
        'inspect sqlite:shop.db --table orders',
        'inspect page.json --path data.items --format json',
      ),
    )
    .action(run);
}
