import { loadEntry } from '../load-entry.ts';
import { WORKLOADS } from '../workloads.ts';
import { liveBytes, report } from './probe.ts';

const COUNT = 500_000;

async function bytesPerResult(contender: string, workload: string): Promise<number> {
  const { run, prepare = (record) => record } = await loadEntry(contender, workload);
  const inputs = WORKLOADS[workload]!.records().map((record) => prepare(record));
  const results: unknown[] = Array.from(
    { length: COUNT },
    (_, at) => (run(inputs[at % inputs.length]), null),
  );
  const before = liveBytes();
  for (let at = 0; at < COUNT; at++) results[at] = run(inputs[at % inputs.length]);
  return (liveBytes() - before) / results.length;
}

const readings = [];
for (const workload of ['flat', 'nested', 'reverse']) {
  const [byHand, ours] = [
    await bytesPerResult('hand-written', workload),
    await bytesPerResult('mapperFor', workload),
  ];
  const title = `Memory kept per result: ${WORKLOADS[workload]!.title.toLowerCase()}`;
  readings.push({
    title,
    value: `${(ours / byHand).toFixed(2)}x (${ours.toFixed(0)} bytes)`,
    target: '1.00x',
    isMet: ours / byHand < 1.005,
  });
}
report(...readings);
