import { isPlainObject } from '@mapwright/core/values';
import { lookup } from '@mapwright/lookups';
import { dictionaryOf, type Matching } from '../aliases/alias-dictionary.ts';
import type { Place } from './place.ts';
import { functionReference } from './read-expression.ts';
import {
  about,
  anything,
  choice,
  count,
  either,
  flag,
  isText,
  listOf,
  named,
  objectOf,
  type Read,
  recordOf,
  refined,
  registered,
  type Shape,
} from './shapes.ts';

type Row = [key: unknown, value: unknown, ...aliases: unknown[]];

export const MATCHING = { ignoreCase: flag, ignoreSpaces: flag, maxDistance: count };

/** Only a Map lets several keys have one value, and only a Dictionary has aliases and options. */
function tableOf(rows: Row[], options: Matching, place: Place): object | undefined {
  if (!Object.values(options).some(Boolean) && rows.every((row) => row.length === 2)) {
    const map = new Map(rows as [unknown, unknown][]);
    return map.size === rows.length ? map : place.mistake('has a key twice');
  }
  const sharesValues = new Set(rows.map(([, value]) => value)).size < rows.length;
  const cure = sharesValues ? '; give each value one row, [key, value, ...aliases]' : '';
  return dictionaryOf(rows, options, (mistake) => place.mistake(mistake + cure));
}

const entries: Shape<Row[]> = either<Row[]>(
  'an object, or an array of [key, value, ...aliases]',
  [isPlainObject, refined(recordOf(anything), Object.entries)],
  [Array.isArray, listOf(listOf(anything, { minItems: 2 }) as Shape<Row>)],
);

export const dictionary: Shape<object> = named('dictionary', () =>
  refined(objectOf({ entries, ...MATCHING }, ['entries']), ({ entries: rows, ...options }, place) =>
    tableOf(rows, options, place),
  ),
);

/** The name of a dictionary, or its entries on the spot. */
export const table: Shape<object> = either<object>(
  'the name of a dictionary, or an object of entries',
  [isText, registered('dictionary', ({ dictionaries }) => dictionaries)],
  [isPlainObject, recordOf(anything)],
);

export const LOOKUP_OPTIONS = {
  default: about('The value for a key that is not in the dictionary.', anything),
  onMissing: either<unknown>(
    '"keep", "omit" or { "function": name }',
    [isText, choice('keep', 'omit')],
    [isPlainObject, functionReference],
  ),
};

export function lookupType(given: object, options: Read<typeof LOOKUP_OPTIONS>): unknown {
  return lookup(given, options as never);
}
