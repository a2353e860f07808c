import { isObject } from '@mapwright/core/values';
import { isCode, writtenForm } from './codes.ts';
import type { MissOptions } from './misses.ts';
import { ambiguousValue, notInTable, wrongKindAmong } from './refusals.ts';
import { hasSameContent } from './same-content.ts';
import type { Table } from './table.ts';

/** An instance may hold a copy of the table's object, which only a search finds. */
function keysFor(table: Table, value: unknown): readonly unknown[] {
  const keys = table.keysOf(value);
  if (keys.length > 0 || !isObject(value)) return keys;
  return [...table.values()]
    .filter((own) => hasSameContent(own, value))
    .flatMap((own) => table.keysOf(own));
}

function isKept({ onMissing }: MissOptions, value: unknown): boolean {
  return onMissing === 'keep' && isCode(value);
}

function refuse(table: Table, value: unknown): unknown {
  return wrongKindAmong(table.values(), value) ?? notInTable();
}

/** The key to write for a value, or an issue. */
export function encode(table: Table, options: MissOptions, value: unknown): unknown {
  const keys = keysFor(table, value);
  if (keys.length > 0) return keys.length > 1 ? ambiguousValue(keys.length) : writtenForm(keys[0]);
  if (isKept(options, value)) return writtenForm(value);
  return hasSameContent(options.default, value)
    ? notInTable('the default needs a key of its own to be written')
    : refuse(table, value);
}

/** A decoded value as it is, if mapping could have given it, or else an issue. */
export function checkDecoded(table: Table, options: MissOptions, value: unknown): unknown {
  const isPossible =
    keysFor(table, value).length > 0 ||
    typeof options.onMissing === 'function' ||
    isKept(options, value) ||
    hasSameContent(options.default, value);
  return isPossible ? value : refuse(table, value);
}
