import { mapStream, type StreamOptions, type TypeLike } from '@mapwright/core';
import {
  beginCall,
  errorOf,
  type Path,
  Halt,
  lastingOptions,
  nameOfType,
  routesFor,
  runAsync,
} from '@mapwright/core/internal';
import type { Entry } from './entry.ts';

/** Replaces an entry's `value` by its mapped value. It gives a promise only if it has to wait. */
export type MapEntry = (entry: Entry) => Promise<void> | undefined;

export function entryMapper(
  type: TypeLike,
  options: StreamOptions,
  respellPath: (path: Path) => Path,
): MapEntry {
  // What cannot be mapped as a stream is refused here, in the same words.
  mapStream([], type, options);
  const call = beginCall({ ...options });
  lastingOptions.add(call.options);
  const convert = routesFor(options).in.converter(type);
  const heading = `cannot map to ${nameOfType(type)}`;
  const innerLimit = options.concurrency ? 1 : Infinity;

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
    const outcome = runAsync(convert, entry.value, call, innerLimit);
    return outcome instanceof Promise
      ? outcome.then(([result]) => finish(entry, result))
      : finish(entry, outcome[0]);
  };
}
