import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { formatRatio, formatTarget, formatTime, LABELS, labelOf, verdict } from './format.ts';
import { keepToOneCore } from './one-core.ts';
import type { Reading } from './probes/probe.ts';
import { type Result, runWorkload } from './run-workload.ts';
import { WORKLOADS } from './workloads.ts';
import { writeDocs } from './write-docs.ts';

const PROBES = [
  'rule-cost',
  'first-use',
  'retained-memory',
  'streaming',
  'many-bad-items',
  'bundle-size',
  'type-check',
  'csv-speed',
  'large-csv',
  'inference',
  'template-scaling',
  'http',
];

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: 'string', default: '1' },
    'no-peers': { type: 'boolean' },
    check: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const known = [...Object.keys(WORKLOADS), ...PROBES];
if (!names.every((name) => known.includes(name)))
  throw new Error(`Choose from: ${known.join(', ')}.`);
if (!/^[1-9]\d*$/.test(flags.rounds)) throw new Error('--rounds must be a whole number.');
if (flags.write && (names.length > 0 || flags.check || flags['no-peers']))
  throw new Error('--write needs a whole run.');
const isChosen = (name: string) => names.length === 0 || names.includes(name);

if (!keepToOneCore()) console.log('Without taskset the processes may run on different cores.');

const results: Result[] = [];
for (const workload of Object.keys(WORKLOADS).filter(isChosen)) {
  const rows = await runWorkload(
    workload,
    flags.check ? 0 : Number(flags.rounds),
    (name) => !flags['no-peers'] || name in LABELS,
  );
  console.log(`${WORKLOADS[workload]!.title}: ${rows.length} contenders give equal results`);
  for (const row of flags.check ? [] : rows) {
    const target = row.target === null ? '' : `  target ${formatTarget(row)}`;
    console.log(
      `  ${labelOf(row.contender).padEnd(32)}${formatTime(row.nanoseconds).padStart(9)}${formatRatio(row.ratio).padStart(8)}${target}`,
    );
  }
  results.push(...rows);
}

const readings = PROBES.filter(isChosen).flatMap((probe) => {
  const script = `${import.meta.dirname}/probes/${probe}.js`;
  const found: Reading[] = JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', script, ...(flags.check ? ['--check'] : [])], {
      encoding: 'utf8',
    }),
  );
  for (const { title, value, target, isMet } of found)
    console.log(`${title}: ${value}; target ${verdict(target, isMet)}`);
  return found;
});

if (flags.write) writeDocs(results, readings);
