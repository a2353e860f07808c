import { type Boxed, Halt } from '../issues/halt.ts';
import type { ReadResult, RecordReader } from './record-reader.ts';
import { type Signal, unlessAborted } from './unless-aborted.ts';

interface Started {
  readonly record: unknown;
  outcome: Boxed | Promise<Boxed>;
}

interface Ordering {
  readonly concurrency?: number | undefined;
  readonly signal?: Signal | undefined;
}

/**
 * A source that never really waits would keep the event loop from turning: timers would not fire, and
 * a Node stream's queued ticks would hold on to every record.
 */
const RECORDS_PER_TURN = 4096;

function nextTurn(): Promise<void> {
  const { setImmediate: schedule = setTimeout } = globalThis as {
    setImmediate?: (callback: () => void) => unknown;
  };
  return new Promise((resolve) => void schedule(resolve));
}

const ignore = (): undefined => undefined;

/** A source that fails has ended. The records that it gave before are still delivered. */
function readNext(
  reader: RecordReader,
  onFailure: (error: unknown) => void,
): ReadResult | Promise<ReadResult> {
  const ended = (error: unknown): ReadResult => {
    onFailure(error);
    return { done: true };
  };
  try {
    const step = reader.next();
    return step instanceof Promise ? step.catch(ended) : step;
  } catch (error) {
    return ended(error);
  }
}

/** Starts up to `concurrency` records at once, and gives their results in the order of the source. */
export async function* inOrder(
  open: () => RecordReader,
  start: (record: never) => Boxed | Promise<Boxed>,
  { concurrency = 1, signal }: Ordering,
  onFailure?: (failure: Halt, index: number, record: unknown) => unknown,
): AsyncGenerator<unknown, void, undefined> {
  const reader = open();
  const queue: Started[] = [];
  const enqueue = (record: unknown): void => {
    const started: Started = { record, outcome: start(record as never) };
    queue.push(started);
    // A rejection is met when the record's turn comes.
    if (started.outcome instanceof Promise)
      started.outcome.then((done) => (started.outcome = done), ignore);
  };
  let reading: ReadResult | Promise<ReadResult> | undefined;
  let hasEnded = false;
  const readErrors: unknown[] = [];
  try {
    for (let index = 0; !hasEnded || queue.length > 0;) {
      signal?.throwIfAborted();
      const waiting = queue[0]?.outcome;
      if (!waiting || (waiting instanceof Promise && !hasEnded && queue.length < concurrency)) {
        reading ??= readNext(reader, (error) => readErrors.push(error));
        const step = !(reading instanceof Promise)
          ? reading
          : await unlessAborted(
              waiting ? Promise.race([reading, waiting.then(ignore)]) : reading,
              signal,
            );
        if (!step) continue;
        reading = undefined;
        if (step.done) hasEnded = true;
        else enqueue(step.value);
        continue;
      }
      const { record } = queue.shift()!;
      const [result] = waiting instanceof Promise ? await unlessAborted(waiting, signal) : waiting;
      if (result instanceof Halt) await onFailure?.(result, index, record);
      else yield result;
      if (++index % RECORDS_PER_TURN === 0) await nextTurn();
    }
    signal?.throwIfAborted();
    if (readErrors.length > 0) throw readErrors[0];
  } finally {
    const closed = Promise.resolve(reader.close()).catch(ignore);
    // With a read under way, closing waits for the source, which may never answer.
    if (!reading) await closed;
  }
}
