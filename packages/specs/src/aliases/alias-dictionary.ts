import { Dictionary, type DictionaryOptions } from '@mapwright/lookups';

/** How an alias may differ from the text that is sent. */
export type Matching = Pick<DictionaryOptions, 'ignoreCase' | 'ignoreSpaces' | 'maxDistance'>;

/** A Dictionary, or else its conflict as a mistake, without the advice on an option that callers here lack. */
export function dictionaryOf<Key, Value>(
  rows: readonly (readonly [key: Key, value: Value, ...aliases: Key[]])[],
  options: Matching,
  onMistake: (mistake: string) => unknown,
): Dictionary<Key, Value> | undefined {
  try {
    return new Dictionary(rows, options);
  } catch (error) {
    const { conflict, message } = error as Error & { conflict?: string };
    onMistake(conflict ?? message);
    return undefined;
  }
}

/** From each name and its aliases to the name. Two that share an alias are a mistake. */
export function aliasDictionary(
  entries: readonly (readonly [name: string, aliases: readonly unknown[]])[],
  options: Matching,
  onMistake: (mistake: string) => unknown,
): Dictionary<string, string> | undefined {
  const notList = entries.find(([, aliases]) => !Array.isArray(aliases));
  if (notList) {
    onMistake(`the aliases of ${notList[0]} must be an array`);
    return undefined;
  }
  const rows = entries.map(([name, aliases]) => [name, name, ...aliases.map(String)] as const);
  return dictionaryOf(rows, options, onMistake);
}
