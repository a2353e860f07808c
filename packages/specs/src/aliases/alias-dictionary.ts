import { Dictionary, type DictionaryOptions } from '@mapwright/lookups';

/** How an alias may differ from the text that is sent. */
export type Matching = Pick<DictionaryOptions, 'ignoreCase' | 'ignoreSpaces' | 'maxDistance'>;

/** From each name and its aliases to the name. Two that share an alias are a mistake. */
export function aliasDictionary(
  entries: readonly (readonly [name: string, aliases: readonly unknown[]])[],
  options: Matching,
  onMistake: (mistake: string) => unknown,
): Dictionary<string, string> | undefined {
  const notList = entries.find(([, aliases]) => !Array.isArray(aliases));
  try {
    if (!notList)
      return new Dictionary(
        entries.map(([name, aliases]) => [name, name, ...aliases.map(String)] as const),
        options,
      );
    onMistake(`the aliases of ${notList[0]} must be an array`);
  } catch (error) {
    onMistake((error as Error).message);
  }
  return undefined;
}
