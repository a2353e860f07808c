import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { withOrders } from '../csv/orders.ts';
import { type Run, runTask } from '../csv/run-task.ts';
import { type Reading, report } from './probe.ts';

const COMMAND = new URL('bin/mapwright.js', import.meta.resolve('mapwright/package.json'));
const MODEL = `${join(import.meta.dirname, '../csv/order-model.js')}#OrderModel`;
/** The command turns the console away from stdout. */
const PRINT_PEAK =
  'data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(1,String(process.resourceUsage().maxRSS)))';

/** From the start of the process to its end. */
function runCommand(file: string): Run {
  const command = ['map', file, '--with', MODEL, '--format', 'jsonl', '-o', devNull];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_PEAK, fileURLToPath(COMMAND), ...command],
    { encoding: 'utf8' },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !(Number(stdout) > 0)) throw new Error(`The command failed: ${stderr}`);
  const count = Number(/Mapped ([\d,]+)/.exec(stderr)?.[1]!.replaceAll(',', ''));
  return { count, seconds, peakBytes: Number(stdout) * 1024 };
}

function peakOf(title: string, { peakBytes }: Run): Reading {
  return {
    title,
    value: `${(peakBytes / 1e6).toFixed(0)} MB`,
    target: 'at most 200 MB',
    isMet: peakBytes <= 200e6,
  };
}

const { values: flags } = parseArgs({
  options: { check: { type: 'boolean' }, megabytes: { type: 'string', default: '1000' } },
});
const megabytes = flags.check ? 2 : Number(flags.megabytes);
const size = megabytes >= 1000 ? `${megabytes / 1000} GB` : `${megabytes} MB`;

withOrders(megabytes, 'some', (file, count) => {
  const mapped = runTask('read', 'mapwright', file);
  const [command, script] = [runCommand(file), runTask('convert', 'papaparse', file)];
  if ([mapped, command, script].some((run) => run.count !== count))
    throw new Error('The readers do not agree on the records.');
  const ratio = command.seconds / script.seconds;
  report(
    peakOf(`Peak memory of the process while mapping a CSV of ${size}`, mapped),
    peakOf(`Peak memory of the command, from that CSV to JSON Lines`, command),
    {
      title: 'Time of that command, against a script with Papa Parse',
      value: `${ratio.toFixed(2)}x (${command.seconds.toFixed(0)} s, ${(megabytes / command.seconds).toFixed(0)} MB/s)`,
      target: '1.3x',
      isMet: ratio <= 1.3,
    },
  );
});
