import { applyNaming, CONVENTIONS, isInheritedName } from '@mapwright/core/values';
import { takeName, wordsOf } from './words.ts';

type Convention = keyof typeof CONVENTIONS;

/** How the keys of one class are spelled in code. */
export interface FieldNames {
  readonly naming: Convention | undefined;
  /** Each key's property. */
  readonly properties: ReadonlyMap<string, string>;
}

function propertyFor(key: string): string {
  if (/^[a-z][a-zA-Z\d]*$/.test(key) && !isInheritedName(key)) return key;
  const name = CONVENTIONS.camelCase(wordsOf(key)) || 'field';
  if (isInheritedName(name)) return `${name}Value`;
  const [sigil] = isInheritedName(key) ? [''] : /^[_$]{0,2}/.exec(key)!;
  return (sigil || (/^\p{ID_Start}/u.test(name) ? '' : '_')) + name;
}

/** Gives each key a property of its own, and picks the `naming` that leaves the fewest exceptions. */
export function nameFields(keys: readonly string[]): FieldNames {
  const wishes = keys.map((key) => [key, propertyFor(key)] as const);
  const [naming] = [undefined, ...(Object.keys(CONVENTIONS) as Convention[])]
    .map((one) => [one, wishes.filter(([key, name]) => applyNaming(one, name) === key)] as const)
    .reduce((best, next) => (next[1].length > best[1].length ? next : best));

  // Where keys collide, the plain name goes to the one that needs no `src`.
  const taken = new Map<string, number>();
  const properties = new Map<string, string>();
  const regular = wishes.filter(([key, name]) => applyNaming(naming, name) === key);
  for (const [key, name] of [...regular, ...wishes])
    if (!taken.has(name)) properties.set(key, takeName(name, taken));
  for (const [key, name] of wishes)
    if (!properties.has(key)) properties.set(key, takeName(name, taken));
  return { naming, properties };
}
