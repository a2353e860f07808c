import { invalidType } from '@mapwright/core/running';
import { isBlank } from '@mapwright/core/values';
import { ANY_CODE, bigIntsWrittenAs, codesReadingAs, isCode, writtenForm } from './codes.ts';
import { wrongKindAmong } from './refusals.ts';
import type { Table } from './table.ts';

/** Stands for a key of the right kind that the table does not have. */
export const MISS: unique symbol = Symbol('miss');

/** The value for a key, undefined for blank text, an issue or `MISS`. */
export function decodeLeniently(table: Table, key: unknown): unknown {
  const named = table.named(key);
  if (named) return named.value;
  if (!isCode(key)) return invalidType(ANY_CODE, key);
  if (isBlank(key)) return undefined;
  for (const code of codesReadingAs(key)) {
    const found = table.named(code);
    if (found) return found.value;
  }
  const nearest = table.nearest(key);
  return nearest ? nearest.value : MISS;
}

/** Takes only what the JSON Schema lists: keys and aliases, as they are written. */
export function decodeStrictly(table: Table, key: unknown): unknown {
  const found = table.spelled(key) ?? bigIntsWrittenAs(key).map((code) => table.spelled(code))[0];
  if (found) return found.value;
  if (!isCode(key)) return invalidType(ANY_CODE, key);
  return wrongKindAmong(table.names(), writtenForm(key), writtenForm) ?? MISS;
}
