import { type Quoting, withOrders } from '../csv/orders.ts';
import { READERS } from '../csv/readers.ts';
import { runTask } from '../csv/run-task.ts';
import { WRITERS } from '../csv/writers.ts';
import { median } from '../median.ts';
import { type Reading, report } from './probe.ts';

const isCheck = process.argv.includes('--check');
const TURNS = isCheck ? 1 : 3;
const NAMES: Record<string, string> = { papaparse: 'Papa Parse', udsv: 'uDSV' };
const TARGET = 1.3;

function compare(title: string, task: 'read' | 'write', quoting: Quoting): Reading {
  const megabytes = isCheck ? 1 : task === 'read' ? 100 : 25;
  const contenders = Object.keys(task === 'read' ? READERS : WRITERS);
  const turns = withOrders(megabytes, quoting, (file, count) =>
    Array.from({ length: TURNS }, () => {
      const runs = contenders.map((contender) => runTask(task, contender, file));
      if (runs.some((run) => run.count !== count || run.proof !== runs[0]!.proof))
        throw new Error(`${title}: the contenders do not agree on the records.`);
      return Object.fromEntries(runs.map(({ seconds }, at) => [contenders[at]!, seconds]));
    }),
  );
  const ratioTo = (peer: string): number =>
    median(turns.map((turn) => turn.mapwright! / turn[peer]!));
  const ratios = contenders
    .filter((peer) => peer in NAMES)
    .map((peer) => `${ratioTo(peer).toFixed(2)}x of ${NAMES[peer]}`);
  const speed = megabytes / median(turns.map((turn) => turn.mapwright!));
  return {
    title,
    value: `${ratios.join(', ')} (${speed.toFixed(0)} MB/s)`,
    target: `${TARGET}x of Papa Parse`,
    isMet: ratioTo('papaparse') <= TARGET,
  };
}

report(
  compare('Mapping a CSV without quotes', 'read', 'none'),
  compare('Mapping a CSV with quotes where they are needed', 'read', 'some'),
  compare('Mapping a CSV with every cell in quotes', 'read', 'all'),
  compare('Writing a CSV', 'write', 'some'),
);
