import { isObject, kindOf } from '@mapwright/core/values';
import type { Entry, EntryIndex } from './entry-index.ts';

export type OnConflict = 'throw' | 'ignore' | 'replace';

/** Something that is in the way of a change. */
export interface Conflict {
  readonly reason: string;
  readonly clearAway: () => unknown;
}

export function showName(name: unknown): string {
  if (typeof name === 'string') return JSON.stringify(name);
  return isObject(name) || typeof name === 'function' ? `(${kindOf(name)})` : String(name);
}

/** The names that belong to another entry than `owner`. */
export function nameConflicts<Key, Value>(
  index: EntryIndex<Key, Value>,
  owner: Entry<Key, Value> | undefined,
  names: readonly Key[],
): Conflict[] {
  return names.flatMap((name) => {
    const other = index.named(name);
    if (!other || other === owner) return [];
    const role = index.isAlias(name) ? 'an alias of' : 'taken by the key';
    const reason = `${showName(name)} is ${role} ${showName(other.key)}`;
    return [{ reason, clearAway: () => index.removeName(name) }];
  });
}

export function valueConflicts<Key, Value>(
  index: EntryIndex<Key, Value>,
  owner: Entry<Key, Value> | undefined,
  value: Value,
): Conflict[] {
  const other = index.holding(value);
  if (!other || other === owner) return [];
  const reason = `the value belongs to ${showName(other.key)}`;
  return [{ reason, clearAway: () => index.remove(other) }];
}

/** Whether a change to the entry `name` goes ahead. All its conflicts are known before any is cleared. */
export function settle(conflicts: readonly Conflict[], choice: OnConflict, name: unknown): boolean {
  if (conflicts.length === 0) return true;
  if (choice === 'ignore') return false;
  if (choice === 'throw') {
    const reasons = conflicts.map(({ reason }) => reason).join('; ');
    const conflict = `Dictionary: conflict at ${showName(name)}: ${reasons}`;
    const advice = "Nothing was changed; onConflict: 'replace' or 'ignore' would settle it.";
    // Specs have no such option, and report the conflict alone.
    throw Object.defineProperty(new Error(`${conflict}. ${advice}`), 'conflict', {
      value: conflict,
    });
  }
  for (const conflict of conflicts) conflict.clearAway();
  return true;
}
