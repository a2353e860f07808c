import type { TreeInterpreter } from '@jmespath-community/jmespath';
import { type Data, isObject, isRecord, kindOf, writeKey } from '@mapwright/core/internal';
import type { Place } from '../../errors/place.ts';
import type { Budget } from '../../limits/budget.ts';
import { compareValues } from '../../values/order.ts';
import { CHARACTERS_PER_STEP, spendOnSearch } from './selector.ts';

type Visit = (expression: unknown, value: unknown) => unknown;

const CONSTANT_TIME = new Set(['not_null', 'to_array', 'type']);
const SEARCHES = new Set(['contains', 'find_first', 'find_last', 'replace', 'split']);
const BY_KEY = new Set(['sort_by', 'max_by', 'min_by', 'group_by']);

/** Pays for a visit to all that is in a value, and gives the length of its texts. */
export function spendOnWhole(value: unknown, budget: Budget, place: Place, depth = 0): number {
  const length = typeof value === 'string' ? value.length : 0;
  budget.spend(1 + length / CHARACTERS_PER_STEP, place);
  if (!isObject(value)) return length;
  budget.checkDepth(depth + 1, place);
  let total = 0;
  for (const [key, child] of Object.entries(value))
    total += key.length + spendOnWhole(child, budget, place, depth + 1);
  return total;
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length / 4;
  if (isRecord(value)) return Object.keys(value).length * 2;
  if (!Array.isArray(value)) return 0;
  let size = value.length;
  for (const item of value) if (typeof item === 'string') size += item.length / CHARACTERS_PER_STEP;
  return size;
}

/** The most characters that a function can give. */
function textFrom(name: string, [first, second, third]: readonly unknown[]): number {
  if (typeof first !== 'string') return 0;
  if (name.startsWith('pad_')) return typeof second === 'number' && second > 0 ? second : 0;
  if (name === 'join' && Array.isArray(second))
    return second.reduce<number>(
      (sum, item) => sum + first.length + (typeof item === 'string' ? item.length : 0),
      0,
    );
  if (name === 'replace' && typeof second === 'string' && typeof third === 'string')
    return first.length + first.split(second).length * third.length;
  return 0;
}

export function spendOnFunction(
  name: string,
  given: readonly unknown[],
  budget: Budget,
  place: Place,
): void {
  const [first, second] = given;
  if (CONSTANT_TIME.has(name) || (name === 'length' && Array.isArray(first))) return;
  for (const value of given) budget.spend(sizeOf(value), place);
  if (SEARCHES.has(name) && typeof first === 'string' && typeof second === 'string')
    spendOnSearch(first, second, budget, place);
  if (name === 'split' && typeof first === 'string') budget.spend(first.length, place);
  if (Array.isArray(first) && (name === 'sort' || BY_KEY.has(name)))
    budget.spend(sizeOf(first) * 4, place);
  const length = name === 'to_string' ? spendOnWhole(first, budget, place) : textFrom(name, given);
  budget.spendText(length, place);
}

function trimmed(text: string, characters: string | undefined, sides: string): string {
  const listed = new Set(characters);
  const isCut = (at: number): boolean =>
    characters ? listed.has(text[at]!) : /[\s\x85]/.test(text[at]!);
  let [start, end] = [0, text.length];
  if (sides !== 'right') while (start < end && isCut(start)) start++;
  if (sides !== 'left') while (start < end && isCut(end - 1)) end--;
  return text.slice(start, end);
}

function replaced(text: string, old: string, by: string, count = Infinity): string {
  if (count < 0 || Math.floor(count) !== count) throw new Error('replace() needs a whole count');
  const parts = text.split(old);
  return [parts.slice(0, count + 1).join(by), ...parts.slice(count + 1)].join(old);
}

/**
 * The library sorts numbers as text, overflows the stack on long arrays and texts, trims in
 * quadratic time, allocates `count` items to replace, and assigns to `__proto__`.
 */
export function correctFunctions(runtime: (typeof TreeInterpreter)['runtime'], visit: Visit): void {
  const keyed = (items: unknown[], by: unknown): [key: unknown, item: unknown][] => {
    const pairs = items.map((item): [unknown, unknown] => [visit(by, item), item]);
    const kind = typeof pairs[0]?.[0] === 'string' ? 'string' : 'number';
    const wrong = pairs.find(([key]) => typeof key !== kind);
    if (wrong) throw new Error(`expected each key to be a ${kind}, got ${kindOf(wrong[0])}`);
    return pairs;
  };
  const extreme = (pairs: [unknown, unknown][], sign: number): unknown =>
    pairs.reduce(
      (best, pair) => (compareValues(pair[0], best[0]) === sign ? pair : best),
      pairs[0]!,
    )?.[1] ?? null;
  const itself = { type: 'Current' };
  const corrected: Record<string, (...given: never[]) => unknown> = {
    sort: (items: unknown[]) => [...items].sort(compareValues),
    sort_by: (items: unknown[], by: unknown) =>
      keyed(items, by)
        .sort(([first], [second]) => compareValues(first, second))
        .map(([, item]) => item),
    max: (items: unknown[]) => extreme(keyed(items, itself), 1),
    min: (items: unknown[]) => extreme(keyed(items, itself), -1),
    max_by: (items: unknown[], by: unknown) => extreme(keyed(items, by), 1),
    min_by: (items: unknown[], by: unknown) => extreme(keyed(items, by), -1),
    group_by(items: unknown[], by: unknown) {
      const groups: Data = {};
      for (const [key, item] of keyed(items, by) as [string, unknown][])
        if (Object.hasOwn(groups, key)) (groups[key] as unknown[]).push(item);
        else writeKey(groups, key, [item]);
      return groups;
    },
    merge: (...objects: Data[]) =>
      Object.fromEntries(objects.flatMap((each) => Object.entries(each))),
    replace: replaced,
    reverse: (whole: string | unknown[]) =>
      typeof whole === 'string' ? Array.from(whole).reverse().join('') : [...whole].reverse(),
    trim: (text: string, characters?: string) => trimmed(text, characters, 'both'),
    trim_left: (text: string, characters?: string) => trimmed(text, characters, 'left'),
    trim_right: (text: string, characters?: string) => trimmed(text, characters, 'right'),
  };
  // oxlint-disable-next-line no-underscore-dangle -- the signatures stay the library's
  const table = runtime._functionTable;
  for (const [name, run] of Object.entries(corrected))
    Object.assign(table[name]!, { _func: (given: never[]) => run(...given) });
}
