// One process: one contender on one workload. It reports its results, then times what it is asked to.
import { digestOf } from './digest.ts';
import { loadEntry } from './load-entry.ts';
import { WORKLOADS } from './workloads.ts';

const [workload, contender] = process.argv.slice(2) as [string, string];
const { run, prepare } = await loadEntry(contender, WORKLOADS[workload]!.withoutEval ?? workload);
const records = WORKLOADS[workload]!.records();
const inputs = prepare ? records.map((record) => prepare(record)) : records;
/** Results are kept, so that no allocation can be optimised away. */
const results: unknown[] = inputs.map(() => null);

const isAwaited = workload === 'awaited' || workload.startsWith('pipe') || contender === 'jsonata';

function pass(): void {
  for (let at = 0; at < inputs.length; at++) results[at] = run(inputs[at]);
}

async function awaitingPass(): Promise<void> {
  for (let at = 0; at < inputs.length; at++) results[at] = await run(inputs[at]);
}

/** Nanoseconds for each input, over as many passes as fit into the time. */
async function sample(milliseconds: number): Promise<number> {
  const start = performance.now();
  let passes = 0;
  do {
    if (isAwaited) await awaitingPass();
    else pass();
    passes++;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / (passes * inputs.length);
}

await sample(0);
process.on(
  'message',
  (milliseconds: number) => void sample(milliseconds).then((time) => process.send!(time)),
);
process.send!(digestOf(results));
