import { CONVENTIONS } from '@mapwright/core/values';
import { GLOBAL_NAMES, NAMES_IN_USE } from './reserved-names.ts';
import type { ObjectShape } from './shape.ts';
import { innermost, typeOf } from './value-type.ts';
import { singular, takeName, wordsOf } from './words.ts';

/** These say nothing without the name of the class around them. */
export const VAGUE = /^(Data|Item|Value|Entry|Info|Details?|From|To|New|Old|.)?$|^\P{ID_Start}/u;

/** Names that are made of their parents' names stop growing here. */
const MAX_LENGTH = 40;

/** The parts that one kind of person plays. */
const ROLE =
  /^(user|owner|sender|recipient|author|creator|editor|actor|assignee|reviewer|reporter|approver|committer|member)$/;

export function wordsForUse(key: string, isCollection: boolean): string[] {
  const words = wordsOf(key);
  if (!isCollection) return words.join(' ').endsWith('ed by') ? ['user'] : words;
  // What `orders_by_day` and `files_added` hold comes first.
  const end = words.findIndex((word, at) => at > 0 && /^by$|[^e]ed$/.test(word));
  const subject =
    end > 0 && (words[end] === 'by' || end === words.length - 1) ? words.slice(0, end) : words;
  if (subject.length > 1 && /^(list|array|map)$/.test(subject.at(-1)!)) {
    const rest = subject.slice(0, -1);
    return singular(rest) ?? rest;
  }
  return singular(subject) ?? [...subject, 'item'];
}

/** The ending that most uses share: `billing_address` and `shipping_address` hold an `Address`. */
export function commonName(uses: readonly string[][]): string {
  const votes = new Map<string | undefined, number>();
  for (const words of uses) votes.set(words.at(-1), (votes.get(words.at(-1)) ?? 0) + 1);
  const [noun] = [...votes].reduce((best, next) => (next[1] > best[1] ? next : best));
  const ending = uses
    .filter((words) => words.at(-1) === noun)
    .reduce((shared, words) => {
      let length = 0;
      while (length < shared.length && shared.at(-1 - length) === words.at(-1 - length)) length++;
      return shared.slice(shared.length - length);
    });
  return CONVENTIONS.PascalCase(ending);
}

/** What several unlike keys have in common: `owner` and `sender` hold a `User`, `links` hold a `Link`. */
function familyName(uses: readonly string[][], parentName: string): string | undefined {
  const nouns = [...new Set(uses.map((words) => words.at(-1) ?? ''))];
  if (nouns.length < 2) return undefined;
  if (nouns.includes('user') || nouns.filter((noun) => ROLE.test(noun)).length > 1) return 'User';
  const member = singular(wordsOf(parentName));
  return member && CONVENTIONS.PascalCase(member);
}

/** Names each class after the keys that hold it. Those nearer to the root choose first. */
export function nameClasses(root: ObjectShape, rootName: string): Map<ObjectShape, string> {
  const places = new Map([[root, { parent: root, uses: [] as string[][] }]]);
  for (const parent of places.keys()) {
    for (const [key, field] of parent.fields) {
      const type = typeOf(field);
      const inner = innermost(type);
      if (inner.kind !== 'class') continue;
      if (!places.has(inner.object)) places.set(inner.object, { parent, uses: [] });
      // A folder's `children` say less about it than the key that leads to it.
      if (inner.object !== parent)
        places.get(inner.object)!.uses.push(wordsForUse(key, inner !== type));
    }
  }

  const taken = new Map([rootName, ...NAMES_IN_USE, ...GLOBAL_NAMES].map((name) => [name, 1]));
  const names = new Map([[root, rootName]]);
  for (const [object, { parent, uses }] of places) {
    if (object === root) continue;
    const parentName = names.get(parent)!;
    const family = familyName(uses, parentName);
    const own = family && !taken.has(family) ? family : commonName(uses);
    const prefix = parentName.length + own.length > MAX_LENGTH ? rootName : parentName;
    const needsPrefix = VAGUE.test(own) || taken.has(own);
    const name = needsPrefix ? prefix + (own === prefix || own === '' ? 'Details' : own) : own;
    names.set(object, takeName(name, taken));
  }
  return names;
}
