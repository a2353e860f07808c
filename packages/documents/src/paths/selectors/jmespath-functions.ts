import type { TreeInterpreter } from '@jmespath-community/jmespath';
import { type Data, kindOf, writeKey } from '@mapwright/core/values';
import { compareValues } from '../../values/order.ts';

type Visit = (expression: unknown, value: unknown) => unknown;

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
