import type { StreamOptions, TypeLike } from '@mapwright/core';
import { nameOfType } from '@mapwright/core/describing';
import { errorOf, Halt, recordMapper } from '@mapwright/core/running';
import type { Path } from '@mapwright/core/values';
import type { Entry } from './entry.ts';

/** Replaces an entry's `value` by its mapped value. It gives a promise only if it has to wait. */
export type MapEntry = (entry: Entry) => Promise<void> | undefined;

export function entryMapper(
  type: TypeLike,
  options: StreamOptions,
  respellPath: (path: Path) => Path,
): MapEntry {
  const { call, start } = recordMapper(type, options);
  const heading = `cannot map to ${nameOfType(type)}`;

  function finish(entry: Entry, result: unknown): undefined {
    entry.value = result;
    if (!(result instanceof Halt)) return;
    const { line } = entry;
    entry.value = undefined;
    for (const issue of result.issues) Object.assign(issue, { path: respellPath(issue.path) });
    entry.error = Object.assign(errorOf(result, call, `Line ${line}: ${heading}`), { line });
  }

  return (entry) => {
    if (entry.error) return undefined;
    const outcome = start(entry.value);
    return outcome instanceof Promise
      ? outcome.then(([result]) => finish(entry, result))
      : finish(entry, outcome[0]);
  };
}
