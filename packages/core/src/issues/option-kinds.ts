import { type Data, readKey } from '../values/records.ts';
import { didYouMean, nearest } from './nearest.ts';

/** What an option must be, in words and as a test. */
export type OptionKind = readonly [description: string, test: (value: never) => boolean];

export type OptionKinds = Readonly<Record<string, OptionKind>>;

export const isFunction = (value: unknown): boolean => typeof value === 'function';
const isText = (value: unknown): boolean => typeof value === 'string';

export function isListOf(test: (item: never) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && (value as never[]).every(test);
}

export function oneOfTexts(...choices: string[]): OptionKind {
  return [`one of '${choices.join("', '")}'`, (value: string) => choices.includes(value)];
}

export const ANYTHING: OptionKind = ['', () => true];
export const FLAG: OptionKind = ['true or false', (value) => typeof value === 'boolean'];
export const TEXT: OptionKind = ['a string', isText];
export const TEXTS: OptionKind = ['an array of strings', isListOf(isText)];
export const NUMBER: OptionKind = ['a number', Number.isFinite];
export const FUNCTION: OptionKind = ['a function', isFunction];
export const UNKNOWN_KEYS: OptionKind = oneOfTexts('drop', 'reject', 'keep');
export const LIMIT: OptionKind = [
  'a whole number of at least 1',
  (value: number) => value >= 1 && Math.floor(value) === value,
];

/** What other libraries call some options. */
const USUAL_NAMES = { name: 'src', key: 'src', path: 'src', optional: 'required' };

function suggestionFor(name: string, known: readonly string[]): string | undefined {
  const usual = readKey(USUAL_NAMES, name);
  return known.find((each) => each === usual) ?? nearest(name, known);
}

/** What is wrong with the names and the kinds of `options`. */
export function optionMistakes(options: object, kinds: OptionKinds): string[] {
  const mistakes: string[] = [];
  for (const name of Object.keys(options)) {
    const value = (options as Data)[name];
    const kind = readKey(kinds, name) as OptionKind | undefined;
    if (!kind)
      mistakes.push(`unknown option ${name}${didYouMean(suggestionFor(name, Object.keys(kinds)))}`);
    else if (value !== undefined && !kind[1](value as never))
      mistakes.push(`${name} must be ${kind[0]}`);
  }
  return mistakes;
}
