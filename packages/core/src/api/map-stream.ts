import type { ConcurrencyOptions, MapOptions } from '../contracts/call-options.ts';
import type { Call } from '../contracts/call.ts';
import type { Converter } from '../contracts/nodes.ts';
import type { Infer, TypeLike } from '../contracts/type.ts';
import type { MappingError } from '../issues/errors.ts';
import { type Boxed, Halt } from '../issues/halt.ts';
import { lastingOptions } from '../runtime/call.ts';
import { under } from '../runtime/failures.ts';
import { errorOf } from '../runtime/outcome.ts';
import { modelOfType, nameOfType } from '../types/resolve-type.ts';
import { beginCall } from './begin-call.ts';
import {
  readerOf,
  type ReadResult,
  type RecordReader,
  type RecordSource,
} from './record-reader.ts';
import { routesFor } from './routes.ts';
import { runAsync } from './run-async.ts';

/** The part of an `AbortSignal` that is used, so that these types need no DOM or Node library. */
interface Signal {
  readonly reason: unknown;
  throwIfAborted(): void;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The options of `mapStream`. Its `concurrency` is 1 by default. */
export interface StreamOptions extends MapOptions, ConcurrencyOptions {
  /** Takes a bad record, which is then skipped. Without it, the first one ends the stream. */
  readonly onError?: ((error: MappingError, index: number, record: unknown) => unknown) | undefined;
  /** Ends the stream with the signal's reason, also while it is waiting. */
  readonly signal?: Signal | undefined;
}

interface Started {
  readonly record: unknown;
  outcome: Boxed | Promise<Boxed>;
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

function start(record: unknown, convert: Converter, call: Call): Started {
  // A given limit is used up by the records, which leaves none for the lists inside them.
  const limit = (call.options as StreamOptions).concurrency ? 1 : Infinity;
  const started: Started = { record, outcome: runAsync(convert, record, call, limit) };
  // A rejection is met when the record's turn comes.
  if (started.outcome instanceof Promise)
    started.outcome.then((done) => (started.outcome = done), ignore);
  return started;
}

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

async function* stream(
  open: () => RecordReader,
  convert: Converter,
  call: Call,
  heading: string,
): AsyncGenerator<unknown, void, undefined> {
  const { signal, onError, concurrency = 1 } = call.options as StreamOptions;
  // Racing each wait against one long-lived promise would keep every record in memory.
  let interrupt: (reason: unknown) => void = ignore;
  const onAbort = (): void => interrupt(signal!.reason);
  const unlessAborted = <T>(promise: Promise<T>): Promise<T> => {
    if (!signal) return promise;
    return new Promise((resolve, reject) => {
      promise.then(resolve, (interrupt = reject));
      signal.throwIfAborted();
    });
  };

  const reader = open();
  const queue: Started[] = [];
  let reading: ReadResult | Promise<ReadResult> | undefined;
  let hasEnded = false;
  const readErrors: unknown[] = [];
  signal?.addEventListener('abort', onAbort);
  try {
    for (let index = 0; !hasEnded || queue.length > 0;) {
      signal?.throwIfAborted();
      const waiting = queue[0]?.outcome;
      if (!waiting || (waiting instanceof Promise && !hasEnded && queue.length < concurrency)) {
        reading ??= readNext(reader, (error) => readErrors.push(error));
        const step = !(reading instanceof Promise)
          ? reading
          : await unlessAborted(waiting ? Promise.race([reading, waiting.then(ignore)]) : reading);
        if (!step) continue;
        reading = undefined;
        if (step.done) hasEnded = true;
        else queue.push(start(step.value, convert, call));
        continue;
      }
      const { record } = queue.shift()!;
      const [result] = waiting instanceof Promise ? await unlessAborted(waiting) : waiting;
      if (!(result instanceof Halt)) yield result;
      else if (onError) await onError(errorOf(result, call, heading), index, record);
      else throw errorOf(under([index], result), call, heading);
      if (++index % RECORDS_PER_TURN === 0) await nextTurn();
    }
    signal?.throwIfAborted();
    if (readErrors.length > 0) throw readErrors[0];
  } finally {
    signal?.removeEventListener('abort', onAbort);
    const closed = Promise.resolve(reader.close()).catch(ignore);
    // With a read under way, closing waits for the source, which may never answer.
    if (!reading) await closed;
  }
}

/**
 * Maps records as they arrive, in order, reading no further ahead than `concurrency`. It takes any
 * iterable or async iterable, Node streams and web streams.
 *
 * @example
 * for await (const order of mapStream(rows, Order, { onError: logAndSkip })) await save(order);
 */
export function mapStream<const T extends TypeLike>(
  records: RecordSource,
  type: T,
  options?: StreamOptions,
): AsyncGenerator<Infer<T>, void, undefined> {
  const call = beginCall({ ...options });
  lastingOptions.add(call.options);
  const route = routesFor(options).in;
  const convert = route.converter(type);
  const model = modelOfType(type);
  if (model?.relations?.foldsRows(model, route.planner.variant)) {
    throw new TypeError(
      `${model.name} folds repeated rows, so it needs all of them at once. Use mapMany.`,
    );
  }
  return stream(readerOf(records), convert, call, `Cannot map to ${nameOfType(type)}`) as never;
}
