import { applyNaming } from '@mapwright/core/values';

/** Endings of English plurals with their singulars. The first match counts. */
const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/^(news|series|species|alias|canvas|gas|lens|sms|dns|os|as|has|.)$/, '$1'],
  [/^(menu|sku|cpu|gpu|uri|api|kpi|emoji|wiki|taxi)s$/, '$1'],
  [/children$/, 'child'],
  [/^people$/, 'person'],
  [/^(wo)?men$/, '$1man'],
  [/^criteria$/, 'criterion'],
  [/^(ind|vert)ices$/, '$1ex'],
  [/^(matr|append)ices$/, '$1ix'],
  [/^(analy|diagno|the|hypothe|cri)ses$/, '$1sis'],
  [/^axes$/, 'axis'],
  [/^(shel|lea|hal|wol|cal)ves$/, '$1f'],
  [/^(kni|li|wi)ves$/, '$1fe'],
  [/^quizzes$/, 'quiz'],
  [/^(movie|cookie|tie|pie|calorie|cache|niche|tranche|size)s$/, '$1'],
  [/(status|^bus|bonus|campus|virus|alias|canvas|^gas|lens|hero|echo|potato|tomato)es$/, '$1'],
  [/([^aeiou])ies$/, '$1y'],
  [/(ss|sh|ch|x|zz)es$/, '$1'],
  [/(?<![sui])s$/, ''],
];

const RUN = /(?:[\p{L}\d]\p{M}*)+/gu;

/**
 * Compilers lag behind Unicode, so names do without the planes that still grow, the letters that
 * the first plane has gained since version 15, and those whose capitals are among them.
 */
const NOT_FOR_NAMES =
  /[\P{IDC}\p{DI}\u{10000}-\u{10ffff}\u088f\u0c5c\u0cdc\u1c89\u1c8a\ua7cb-\ua7f1\u019b\u0264]|\u0897|[\u1acf-\u1aff]/gu;

/** The words of a key, in lower case, and only with what an identifier may hold. */
export function wordsOf(key: string): string[] {
  const spelled = key
    .normalize('NFKC')
    .replace(/^\+(?=\d)/, 'plus ')
    .replace(/^-(?=\d)/, 'minus ')
    .replace(/#$/, ' number')
    .replace(/%(?!\w)/g, ' percent ')
    .replace(/(?<=\p{L})['’](?=s\b)/gu, '')
    .replace(NOT_FOR_NAMES, ' ');
  // Splitting by case would also split at marks, which are the vowels of Hindi and Thai.
  return (spelled.match(RUN) ?? []).flatMap((run) =>
    /\p{M}/u.test(run) ? run.toLowerCase() : applyNaming('snake_case', run).split('_'),
  );
}

/** The words with the last in the singular, or undefined if it is not a plural. */
export function singular(words: readonly string[]): string[] | undefined {
  const last = words.at(-1) ?? '';
  const rule = SINGULARS.find(([ending]) => ending.test(last));
  const word = rule ? last.replace(...rule) : last;
  return word === last ? undefined : [...words.slice(0, -1), word];
}

/** Gives `name`, or else the first of `name2`, `name3`... that is free, and takes it. */
export function takeName(name: string, taken: Map<string, number>): string {
  let free = name;
  let number = taken.get(name) ?? 1;
  // `line1` must not become `line12`.
  while (taken.has(free)) free = `${name}${/\d$/.test(name) ? '_' : ''}${++number}`;
  taken.set(free, 1).set(name, number);
  return free;
}
