import { type Data, isPlainObject, kindOf, recordFrom } from '@mapwright/core/values';
import { unknownName } from '@mapwright/specs/internal';
import type { Place } from '../errors/place.ts';
import { readToChange, writeOwnPath } from '../paths/write-own.ts';
import { sortBy } from '../values/sort-by.ts';
import { keysOfDotted, readDotted } from './dotted.ts';
import type { Grammar } from './parse-text.ts';

interface Order {
  /** Within each item. Without one, the items themselves are compared. */
  readonly path: string | undefined;
  readonly descends: boolean;
}

function readOrder(given: unknown, { delimiters }: Grammar, place: Place): Order {
  const { ascending, descending, sort } = delimiters;
  if (typeof given !== 'string')
    return place.fail(`must be text such as "name${sort}${descending}", got ${kindOf(given)}`);
  const words = given.split(sort === ' ' ? /\s/ : sort).filter((word) => word !== '');
  const directions = [ascending, descending];
  if (words.length === 1 && directions.includes(words[0]!))
    return { path: undefined, descends: words[0] === descending };
  const [path, direction = ascending] = words;
  if (words.length > 2) place.fail('must be one path and one direction at most');
  if (!directions.includes(direction)) place.fail(unknownName('direction', direction, directions));
  return { path, descends: direction === descending };
}

/** The positions of the items in their new order. */
function ranking(items: unknown[], order: Order, grammar: Grammar, place: Place): number[] {
  const { budget, delimiters } = grammar;
  const { path } = order;
  const values =
    path === undefined
      ? items
      : items.map((item) => readDotted(item, path, delimiters.path, budget, place));
  if (path !== undefined && values.length > 0 && values.every((value) => value === undefined)) {
    const keys = items.flatMap((item) => (isPlainObject(item) ? Object.keys(item) : []));
    place.fail(
      unknownName('key to sort by', path, [...keys, delimiters.ascending, delimiters.descending]),
    );
  }
  return sortBy([...items.keys()], (at) => values[at], order.descends, budget, place);
}

/** Sorts the array at a path, or the entries of the object there by their values. */
export function sortAt(
  target: Data,
  path: string,
  given: unknown,
  grammar: Grammar,
  place: Place,
): void {
  const order = readOrder(given, grammar, place);
  const keys = keysOfDotted(target, path, grammar.delimiters.path, grammar.budget, place);
  const collection = readToChange(target, keys, place);
  if (!Array.isArray(collection) && !isPlainObject(collection)) {
    const found = collection === undefined ? 'nothing' : kindOf(collection);
    return place.fail(`sorts an array or an object, and found ${found} at this path`);
  }
  const items: unknown[] = Object.values(collection);
  const positions = ranking(items, order, grammar, place);
  const sorted = positions.map((at) => items[at]);
  const names = Object.keys(collection);
  const result = Array.isArray(collection)
    ? sorted
    : recordFrom(
        positions.map((at) => names[at]!),
        sorted,
      );
  writeOwnPath(target, keys, result, grammar.budget, place);
}
