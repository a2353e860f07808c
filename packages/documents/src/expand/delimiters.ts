import { type OptionKind, optionMistakes } from '@mapwright/core/mistakes';
import { isPlainObject } from '@mapwright/core/values';

/** The signs and words of json-xform's syntax. */
export interface ExpandDelimiters {
  /** Starts a placeholder whose text may become a number or a boolean: `${`. */
  readonly open: string;
  /** Starts a placeholder that gives text: `@{`. */
  readonly openText: string;
  /** Ends either: `}`. */
  readonly close: string;
  /** Before a filter's arguments: `(`. */
  readonly openArguments: string;
  /** After them: `)`. */
  readonly closeArguments: string;
  /** Between them: `,`. */
  readonly argument: string;
  /** Between the keys of a path: `.`. */
  readonly path: string;
  /** Between the path and the direction of a sort: a space. */
  readonly sort: string;
  /** `asc`. */
  readonly ascending: string;
  /** `desc`. */
  readonly descending: string;
}

const DEFAULTS: ExpandDelimiters = {
  open: '${',
  openText: '@{',
  close: '}',
  openArguments: '(',
  closeArguments: ')',
  argument: ',',
  path: '.',
  sort: ' ',
  ascending: 'asc',
  descending: 'desc',
};

const SIGN: OptionKind = ['text', (sign) => typeof sign === 'string' && sign !== ''];
const KINDS = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, SIGN]));

export const DELIMITERS: OptionKind = ['an object', isPlainObject];

export function readDelimiters(given: Partial<ExpandDelimiters> = {}): ExpandDelimiters {
  const mistakes = optionMistakes(given, KINDS);
  const chosen = Object.entries(given).filter(([, sign]) => sign !== undefined);
  const delimiters: ExpandDelimiters = { ...DEFAULTS, ...Object.fromEntries(chosen) };
  if (delimiters.open === delimiters.openText) mistakes.push('open and openText must differ');
  if (mistakes.length > 0) throw new TypeError(`expandJson: delimiters: ${mistakes.join('; ')}.`);
  return delimiters;
}
