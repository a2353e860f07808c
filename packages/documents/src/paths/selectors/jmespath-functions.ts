import type { TreeInterpreter } from '@jmespath-community/jmespath';
import { type Data, isRecord, kindOf, writeKey } from '@mapwright/core/values';
import { compareCodePoints, TEXT_FUNCTIONS } from './jmespath-text.ts';

interface Interpreter {
  readonly visit: (expression: unknown, value: unknown) => unknown;
  readonly areEqual: (first: unknown, second: unknown) => boolean;
}

type Keyed = [key: string | number, item: unknown];

function compareKeys([first]: Keyed, [second]: Keyed): number {
  if (typeof first === 'string') return compareCodePoints(first, second as string);
  return Math.sign(first - (second as number));
}

function checkAll(
  values: readonly unknown[],
  fits: (value: unknown) => boolean,
  what: string,
): void {
  const at = values.findIndex((value) => !fits(value));
  if (at >= 0) throw new Error(`expected each ${what}, got ${kindOf(values[at])}`);
}

/**
 * The library sorts numbers as text, finds the greatest text by the locale, looks for a list or an
 * object by identity, checks only the first of any number of arguments, overflows the stack on long
 * arrays, and assigns to `__proto__`.
 */
export function correctFunctions(
  runtime: (typeof TreeInterpreter)['runtime'],
  { visit, areEqual }: Interpreter,
): void {
  const keyed = (items: unknown[], by: unknown, only?: 'string'): Keyed[] => {
    const keys = items.map((item) => visit(by, item));
    const kind = only ?? (typeof keys[0] === 'string' ? 'string' : 'number');
    checkAll(keys, (key) => typeof key === kind, `key to be a ${kind}`);
    return keys.map((key, at) => [key, items[at]] as Keyed);
  };
  const sorted = (pairs: Keyed[]): unknown[] => pairs.sort(compareKeys).map(([, item]) => item);
  const extreme = (pairs: Keyed[], sign: number): unknown =>
    pairs.reduce(
      (best, pair) => (compareKeys(pair, best) === sign ? pair : best),
      pairs[0]!,
    )?.[1] ?? null;
  const itself = { type: 'Current' };
  const corrected: Record<string, (...given: never[]) => unknown> = {
    ...TEXT_FUNCTIONS,
    sort: (items: unknown[]) => sorted(keyed(items, itself)),
    sort_by: (items: unknown[], by: unknown) => sorted(keyed(items, by)),
    max: (items: unknown[]) => extreme(keyed(items, itself), 1),
    min: (items: unknown[]) => extreme(keyed(items, itself), -1),
    max_by: (items: unknown[], by: unknown) => extreme(keyed(items, by), 1),
    min_by: (items: unknown[], by: unknown) => extreme(keyed(items, by), -1),
    group_by(items: unknown[], by: unknown) {
      const groups: Data = {};
      for (const [key, item] of keyed(items, by, 'string'))
        if (Object.hasOwn(groups, key)) (groups[key] as unknown[]).push(item);
        else writeKey(groups, key, [item]);
      return groups;
    },
    contains: (whole: string | unknown[], part: unknown) =>
      typeof whole === 'string'
        ? typeof part === 'string' && whole.includes(part)
        : whole.some((item) => areEqual(item, part)),
    merge(...objects: Data[]) {
      checkAll(objects, isRecord, 'argument of merge() to be an object');
      return Object.fromEntries(objects.flatMap((each) => Object.entries(each)));
    },
    zip(...lists: unknown[][]) {
      checkAll(lists, Array.isArray, 'argument of zip() to be an array');
      const length = Math.min(...lists.map((list) => list.length));
      return Array.from({ length }, (_, at) => lists.map((list) => list[at]));
    },
    reverse: (whole: string | unknown[]) =>
      typeof whole === 'string' ? Array.from(whole).reverse().join('') : [...whole].reverse(),
  };
  // oxlint-disable-next-line no-underscore-dangle -- the signatures stay the library's
  const table = runtime._functionTable;
  for (const [name, run] of Object.entries(corrected))
    Object.assign(table[name]!, { _func: (given: never[]) => run(...given) });
}
