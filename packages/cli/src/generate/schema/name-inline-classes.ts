import { CONVENTIONS } from '@mapwright/core/values';
import { commonName, VAGUE } from '../name-classes.ts';
import { GLOBAL_NAMES } from '../reserved-names.ts';
import { singular, takeName, wordsOf } from '../words.ts';
import type { ClassDeclaration, Use } from './declarations.ts';
import { typeNameFor } from './named-schemas.ts';

/** A longer title is a sentence. */
const MAX_TITLE_WORDS = 4;
/** Past this, a name is made of the outermost owner's and its own. */
const MAX_LENGTH = 60;

/** An item of `Pets` is a `Pet`, and the `order_lines` of an `Order` are each an `OrderLine`. */
function joined(owner: string, own: string): string {
  const one = /^Item(\p{Lu}|$)/u.test(own) && singular(wordsOf(owner));
  if (one) return CONVENTIONS.PascalCase(one) + own.slice('Item'.length);
  return own !== owner && own.startsWith(owner) ? own : owner + own;
}

/** Names each class that has none after its title, or else after its owner and the key that holds it. */
export function nameInlineClasses(
  classes: readonly ClassDeclaration[],
  taken: Map<string, number>,
): void {
  const outermost = new Map<Use['owner'], string>();
  const isFree = (name: string): boolean =>
    !taken.has(name) && !GLOBAL_NAMES.includes(name) && !VAGUE.test(name);
  for (const declaration of classes) {
    const { name, schema, uses } = declaration;
    if (name) continue;
    const { owner } = uses[0]!;
    const outer = outermost.get(owner) ?? owner.name;
    outermost.set(declaration, outer);
    const title = typeof schema.title === 'string' ? schema.title : '';
    const own = commonName(uses.map(({ words }) => words));
    const wishes = [
      title && wordsOf(title).length <= MAX_TITLE_WORDS && typeNameFor(title),
      uses.some((use) => use.owner !== owner) && own && typeNameFor(own),
    ];
    const prefix = owner.name.length + own.length > MAX_LENGTH ? outer : owner.name;
    const wish = wishes.find((one) => one && isFree(one)) || typeNameFor(joined(prefix, own));
    declaration.name = takeName(wish, taken);
  }
}
