import { isObject, isPlainObject, kindOf } from '@mapwright/core/values';
import { nameConflicts, type OnConflict, settle, valueConflicts } from './conflicts.ts';
import type { EntryIndex } from './entry-index.ts';

export type Row<Key, Value> = readonly [key: Key, value: Value, ...aliases: Key[]];

/** Written inside the condition below, its `string` would stand for `Key` and narrow that to literals. */
type ByText<Value> = Readonly<Record<string, Value>>;

/** Rows, which a Map also yields, or an object if the keys are text. */
export type Rows<Key, Value> =
  | Iterable<Row<Key, Value>>
  | (string extends Key ? ByText<Value> : never);

/** Reads all of the input first, so that a fault in its last row changes nothing. */
export function readRows<Key, Value>(given: Rows<Key, Value>): Row<Key, Value>[] {
  const input: unknown = given;
  const isIterable = isObject(input) && Symbol.iterator in input;
  if (!isIterable && !isPlainObject(input))
    throw new TypeError(`Dictionary: expected entries or a plain object, got ${kindOf(input)}.`);
  const rows = isIterable ? (given as Iterable<unknown>) : Object.entries(input as object);
  return Array.from(rows, (row, at) => {
    if (Array.isArray(row) && row.length >= 2) return row.slice() as unknown as Row<Key, Value>;
    const found = Array.isArray(row) ? `an array of ${row.length}` : kindOf(row);
    throw new TypeError(`Dictionary: entry ${at} must be [key, value, ...aliases], got ${found}.`);
  });
}

export function rowsOf<Key, Value>(index: EntryIndex<Key, Value>): [Key, Value, ...Key[]][] {
  return Array.from(index.entries, ({ key, value, aliases }) => [key, value, ...aliases.values()]);
}

export function putRow<Key, Value>(
  index: EntryIndex<Key, Value>,
  [key, value, ...aliases]: Row<Key, Value>,
  choice: OnConflict,
): void {
  const named = index.named(key);
  const isRestated = !!named && named === index.holding(value);
  // An alias with another value does not speak for its entry: it asks to become a key.
  const own = isRestated || !index.isAlias(key) ? named : undefined;
  const conflicts = [
    ...nameConflicts(index, own, [key, ...aliases]),
    ...valueConflicts(index, own, value),
  ];
  // Nothing to clear away: the new value takes the place of the old.
  if (own && !isRestated) conflicts.unshift({ reason: 'it has another value', clearAway() {} });
  if (!settle(conflicts, choice, key)) return;
  if (own) index.setValue(own, value);
  const entry = own ?? index.add(key, value);
  for (const alias of aliases) index.addAlias(entry, alias);
}

export function putRows<Key, Value>(
  index: EntryIndex<Key, Value>,
  rows: readonly Row<Key, Value>[],
  choice: OnConflict,
): void {
  // Only 'throw' can fail, and it only ever adds names, so taking those back undoes everything.
  const added: Key[] = [];
  try {
    for (const row of rows) {
      const [key, , ...aliases] = row;
      for (const name of [key, ...aliases]) if (!index.named(name)) added.push(name);
      putRow(index, row, choice);
    }
  } catch (error) {
    for (const name of added) index.removeName(name);
    throw error;
  }
}
