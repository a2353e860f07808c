import { encoderFor, type Entry, formatByName, withSink } from '@mapwright/node/internal';
import { UsageError } from '../output/usage-error.ts';
import { outputOf } from '../output/write-text.ts';
import { faultsOf } from './bad-records.ts';

export type Reject = (entries: readonly Entry[]) => Promise<void>;

function rejectOf({ line, error, record }: Entry): object {
  return { line, issues: faultsOf(error!), record };
}

/** Runs `work` with a function that collects bad records, if there is a file for them. */
export function withRejects(
  file: string | undefined,
  work: (reject: Reject | undefined) => Promise<void>,
): Promise<void> {
  if (file === undefined) return work(undefined);
  const format = formatByName(file) ?? 'jsonl';
  if (format !== 'json' && format !== 'jsonl')
    throw new UsageError(`--rejects writes JSON Lines or JSON, so ${file} is no name for it.`);
  const encoder = encoderFor(format, {});
  return withSink(outputOf(file), async (sink) => {
    await work((entries) => sink.write(encoder.add(entries.map(rejectOf))));
    await sink.write(encoder.finish());
  });
}
