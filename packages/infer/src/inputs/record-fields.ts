import {
  type Data,
  isBlank,
  isPlainObject,
  isRecord,
  type Path,
  readKey,
} from '@mapwright/core/values';
import { LIMITS } from '../limits.ts';
import type { InputField, Reading } from './field.ts';

type Rows = readonly (Data | undefined)[];

export function isMissing(value: unknown): boolean {
  return value == null || isBlank(value) || Number.isNaN(value);
}

/** An object that prints itself, such as a URL or a Decimal, is one value. */
function hasFields(value: unknown): value is Data {
  return isPlainObject(value) || (isRecord(value) && value.toString === Object.prototype.toString);
}

function keysOf(rows: Rows, reading: Reading): Set<string> {
  const keys = new Set<string>();
  for (const row of rows) {
    for (const key of row ? Object.keys(row) : []) {
      if (keys.has(key) || typeof row![key] === 'function') continue;
      reading.count();
      keys.add(key);
    }
  }
  return keys;
}

/** `outer` holds the objects around these values, which a cycle would lead back to. */
function nestedFields(
  values: readonly unknown[],
  path: Path,
  outer: readonly ReadonlySet<unknown>[],
  reading: Reading,
): InputField[] {
  const isNested = (value: unknown): boolean => isMissing(value) || hasFields(value);
  if (outer.length >= LIMITS.depth || !values.every(isNested)) return [];
  const rows = values.map((value) => (isMissing(value) ? undefined : (value as Data)));
  const isCycle = (row: Data | undefined): boolean => !row || outer.some((set) => set.has(row));
  return rows.every(isCycle) ? [] : fieldsOfRows(rows, path, outer, reading);
}

/** A field with the given values. If they are arrays, it describes their items too. */
export function fieldOfValues(
  path: Path,
  values: readonly unknown[],
  reading: Reading,
  outer: readonly ReadonlySet<unknown>[] = [],
): InputField {
  if (
    !values.some(Array.isArray) ||
    !values.every((each) => Array.isArray(each) || isMissing(each))
  )
    return { path, values };
  const members: unknown[] = [];
  for (const list of values) {
    if (Array.isArray(list))
      for (const member of list.slice(0, reading.sampleSize - members.length)) members.push(member);
  }
  const items = nestedFields(members, [], outer, reading);
  return items.length > 0
    ? { path, values, items }
    : { path, values, item: { path, values: members } };
}

function fieldsOfRows(
  rows: Rows,
  parent: Path,
  outer: readonly ReadonlySet<unknown>[],
  reading: Reading,
): InputField[] {
  const around = [...outer, new Set(rows)];
  return [...keysOf(rows, reading)].flatMap((key) => {
    const path = [...parent, key];
    const values = rows.map((row) => row && readKey(row, key));
    const nested = nestedFields(values, path, around, reading);
    return nested.length > 0 ? nested : fieldOfValues(path, values, reading, around);
  });
}

/** The leaves of some records, in the order in which they first appear. */
export function fieldsOfRecords(records: readonly Data[], reading: Reading): InputField[] {
  return fieldsOfRows(records, [], [], reading);
}
