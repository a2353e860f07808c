import { readDate } from '@mapwright/core/values';
import { respell } from '@mapwright/csv';

const MONTH = '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?';
const DAY = `(\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/]\\d\\d(\\d\\d)?|\\d\\d?\\.\\d\\d?\\.\\d{4}|\\d\\d?[- ]${MONTH}[- ]\\d{2,4}|${MONTH} \\d\\d?,? \\d{4})`;
const AMOUNT = '-?\\d[\\d,. ]*';

/** Each with the words that a field of its kind is called by. The first that fits a value counts. */
const PATTERNS = {
  email: [/^[^\s@]+@[^\s@.]+\.[^\s@]+$/, 'email mail'],
  uuid: [/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'uuid guid'],
  url: [/^([a-z][a-z\d+]*:\/\/|www\.)\S+$/i, 'url uri link website homepage href'],
  ip: [/^(\d{1,3}(\.\d{1,3}){3}|(?=.*::|(.*:){7})[\da-f:]{3,39})$/i, 'ip'],
  date: [new RegExp(`^${DAY}([T ]\\d\\d?:\\d\\d.*)?$`, 'i'), 'date birthday dob timestamp at'],
  time: [/^\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i, 'time'],
  postalCode: [
    /^(\d{5}-\d{4}|0\d{4}|[a-z]\d[a-z] ?\d[a-z]\d|[a-z]{1,2}\d[a-z\d]? \d[a-z]{2})$/i,
    'zip zipcode postcode postal',
  ],
  phone: [
    /^(?=(\D*\d){7,15}\D*$)(\+[\d ().-]+|\(?\d+\)?[ -][\d ()-]+|\d+(\.\d+){2,})$/,
    'phone telephone tel mobile fax',
  ],
  currency: [
    new RegExp(`^(-?\\p{Sc} ?${AMOUNT}|${AMOUNT}\\p{Sc})$`, 'u'),
    'price amount cost total fee',
  ],
  percent: [/^-?\d+([.,]\d+)? ?%$/, 'percent percentage pct rate'],
  iban: [/^[A-Z]{2}\d\d( ?[A-Z\d]{4}){3,7}( ?[A-Z\d]{1,3})?$/, 'iban'],
} satisfies Record<string, [RegExp, string]>;

/** A kind of text that is known by its form. */
export type Pattern =
  | 'email'
  | 'uuid'
  | 'url'
  | 'ip'
  | 'date'
  | 'time'
  | 'postalCode'
  | 'phone'
  | 'currency'
  | 'percent'
  | 'iban';

const NAMES = Object.keys(PATTERNS) as Pattern[];
const BY_WORD = new Map(
  NAMES.flatMap((name) => PATTERNS[name][1].split(' ').map((word) => [word, name] as const)),
);
const MIN_SHARE = 0.6;

/** Whether `mapFile` would read it as a date. */
export function isDateText(text: string): boolean {
  return !!readDate(respell(text, 'date'), false);
}

/** The pattern that most of `texts` have. */
export function patternOf(texts: readonly string[]): Pattern | undefined {
  const found = texts.map((text) =>
    /\d\D|\D\d/.test(text) && isDateText(text)
      ? 'date'
      : NAMES.find((name) => PATTERNS[name][0].test(text)),
  );
  // Five digits alone may be any number, but beside other postal codes they are one too.
  if (found.includes('postalCode'))
    texts.forEach((text, at) => (found[at] ??= /^\d{5}$/.test(text) ? 'postalCode' : undefined));
  const needed = Math.max(1, MIN_SHARE * texts.length);
  return NAMES.find((name) => found.filter((each) => each === name).length >= needed);
}

/** The pattern that a name promises, for a field without samples. */
export function patternNamedBy(words: readonly string[]): Pattern | undefined {
  const last = words.filter((word) => !/^(address|number|code|\d+)$/.test(word)).at(-1);
  return last === undefined ? undefined : BY_WORD.get(last);
}
