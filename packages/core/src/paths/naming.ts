import { split } from 'change-case';

/** How a property's name is spelled in the source. Digits stay with their word: `line1`. */
export type Naming = keyof typeof CONVENTIONS | ((property: string) => string);

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export const CONVENTIONS = {
  snake_case: (words: string[]): string => words.join('_'),
  camelCase: ([first = '', ...rest]: string[]): string => first + rest.map(capitalize).join(''),
  PascalCase: (words: string[]): string => words.map(capitalize).join(''),
  'kebab-case': (words: string[]): string => words.join('-'),
  CONSTANT_CASE: (words: string[]): string => words.join('_').toUpperCase(),
};

export function applyNaming(naming: Naming | undefined, property: string): string {
  if (naming === undefined) return property;
  if (typeof naming === 'function') return naming(property);
  // `_id` and `$ref` are keys in their own right.
  const [sigil] = /^[_$@]*/.exec(property)!;
  // The s of `itemIDs` is a plural, and not the end of a word `Ds`.
  const words = split(property.replace(/([A-Z]{2})s(?![a-z])/g, '$1S')).map((word) =>
    word.toLowerCase(),
  );
  return words.length > 0 ? sigil + CONVENTIONS[naming](words) : property;
}
