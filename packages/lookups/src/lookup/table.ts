import { isMap, isObject, isPlainObject, remember } from '@mapwright/core/values';
import { dictionaryIndexes } from '../dictionary/dictionary.ts';
import type { EntryIndex } from '../dictionary/entry-index.ts';

export interface Found {
  readonly value: unknown;
}

/** What `lookup` asks of a Dictionary, a Map or an object. */
export interface Table {
  /** By a key or an alias in its own spelling. */
  spelled(name: unknown): Found | undefined;
  /** Also in another case or spacing, if the table ignores those. */
  named(name: unknown): Found | undefined;
  nearest(name: unknown): Found | undefined;
  keysOf(value: unknown): readonly unknown[];
  /** Keys and aliases. */
  names(): Iterable<unknown>;
  values(): Iterable<unknown>;
  /** It follows changes to what it was made from. */
  readonly isLive: boolean;
}

function liveTable(index: EntryIndex<unknown, unknown>): Table {
  return {
    isLive: true,
    spelled: (name) => index.spelled(name),
    named: (name) => index.named(name),
    nearest: (name) => index.nearest(name),
    keysOf(value) {
      const entry = index.holding(value);
      return entry ? [entry.key] : [];
    },
    *names() {
      for (const { key, aliases } of index.entries) yield* [key, ...aliases.values()];
    },
    *values() {
      for (const { value } of index.entries) yield value;
    },
  };
}

/** A Map or an object tells nobody of a change, so its reverse index could not be kept in step. */
function copiedTable(entries: Iterable<readonly [unknown, unknown]>): Table {
  const byKey = new Map<unknown, Found>();
  const byValue = new Map<unknown, unknown[]>();
  for (const [key, value] of entries) {
    byKey.set(key, { value });
    remember(byValue, value, () => []).push(key);
  }
  return {
    isLive: false,
    spelled: (name) => byKey.get(name),
    named: (name) => byKey.get(name),
    nearest: () => undefined,
    keysOf: (value) => byValue.get(value) ?? [],
    names: () => byKey.keys(),
    values: () => byValue.keys(),
  };
}

export function tableOf(given: unknown): Table | undefined {
  if (!isObject(given)) return undefined;
  const index = dictionaryIndexes.get(given);
  if (index) return liveTable(index);
  if (isMap(given)) return copiedTable(given);
  return isPlainObject(given) ? copiedTable(Object.entries(given)) : undefined;
}
