import type { Halt } from '../issues/halt.ts';
import { didYouMean, lettersOf } from '../issues/nearest.ts';
import { fail, under } from '../runtime/failures.ts';
import type { Data } from '../values/records.ts';
import { remember } from '../values/remember.ts';
import type { KeyReader } from './keys.ts';

/** A stream asks about its sources for each of its records, and must not search them each time. */
const searched = new WeakMap<readonly Data[], Set<KeyReader>>();

/**
 * The issue, at the first record, for a key that no record has: it was not selected, or the model
 * spells it otherwise, and nothing would be linked. Documents leave out a reference to nothing, so a
 * key that `isOptional` is missed only where the other spelling is there.
 */
export function lackingKey(
  records: readonly Data[],
  reader: KeyReader,
  owner: string,
  isOptional: boolean,
): Halt | undefined {
  if (!reader.columnLackedBy(records.slice(0, 1)) || searched.get(records)?.has(reader))
    return undefined;
  const failure = search(records, reader, owner, isOptional);
  if (!failure) remember(searched, records, () => new Set()).add(reader);
  return failure;
}

function search(
  records: readonly Data[],
  reader: KeyReader,
  owner: string,
  isOptional: boolean,
): Halt | undefined {
  const column = reader.columnLackedBy(records);
  if (!column) return undefined;
  const wanted = lettersOf(String(column[0]));
  const spelling = Object.keys(records[0]!).find(
    (key) => key !== column[0] && lettersOf(key) === wanted && records[0]![key] !== undefined,
  );
  if (isOptional && spelling === undefined) return undefined;
  const cure = didYouMean(spelling) || '; if that may be so, give its field default: null';
  return under(column, fail('required', `is a key of ${owner}, and no record has it${cure}`));
}
