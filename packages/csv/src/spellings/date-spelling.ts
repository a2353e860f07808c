import { monthNamed } from './month-names.ts';
import type { Meanings, Spelling } from './spelling.ts';

const ISO = /^(\d{4}-\d\d-\d\d([T ]\d\d:\d\d[\d:.]*(Z|[+-][\d:]+)?)?)?$/;
const TIME =
  /(?:,?\s+(?:at\s+)?|T)(\d\d?)(?::(\d\d)(:\d\d(?:[.,]\d+)?)?|(?=\s*[ap]\.?m))\s*(?:([ap])\.?m\.?)?\s*(?:Z|UTC|GMT)?\s*([+-]\d\d(?::?\d\d)?)?(?:\s\([^)]*\))?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const SEPARATORS = /\s+de\s+|\s+of\s+|[\s,./\-年月日]+/i;
const ORDINAL = /(?<=\d)(st|nd|rd|th|er)\b/i;
const ORDERS = ['dmy', 'mdy', 'ymd'];
const MAX_LENGTH = 100;
/** As POSIX has it, a year of two digits is one of the hundred from here. */
const FIRST_SHORT_YEAR = 1969;

/** The form of `toISOString`, told without a pattern. No other spelling has these marks in these places. */
const isTimestamp = (text: string): boolean =>
  text.length === 24 && text[4] === '-' && text[10] === 'T' && text[19] === '.' && text[23] === 'Z';

const padded = (part: string | number): string => String(part).padStart(2, '0');

/** The time in ISO 8601. Undefined for an hour that a 12-hour clock does not have. */
function isoTime([, hours, minutes = '00', seconds = '', half, zone = '']: RegExpExecArray):
  | string
  | undefined {
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours!;
  return `T${padded(hour)}:${minutes}${seconds}${zone}`;
}

function isoDay(parts: readonly string[], order: string): string | undefined {
  const part = (letter: string): string => parts[order.indexOf(letter)]!;
  const [year, day] = [part('y'), part('d')];
  const month = /^\d\d?$/.test(part('m')) ? Number(part('m')) : monthNamed(part('m'));
  if (!/^(\d\d){1,2}$/.test(year) || !/^\d\d?$/.test(day) || !month) return undefined;
  if (month > 12 || Number(day) < 1 || Number(day) > 31) return undefined;
  const sinceFirst = (Number(year) + 100 - (FIRST_SHORT_YEAR % 100)) % 100;
  return `${year.length === 4 ? year : FIRST_SHORT_YEAR + sinceFirst}-${padded(month)}-${padded(day)}`;
}

function split(cell: string): { parts: string[]; time: string | undefined } {
  const text = cell.trim().replace(WEEKDAY, '');
  const time = TIME.exec(text);
  const day = text.slice(0, time?.index).replace(ORDINAL, '');
  const parts = COMPACT.exec(day)?.slice(1) ?? day.split(SEPARATORS).filter(Boolean);
  return { parts, time: time ? isoTime(time) : '' };
}

const hasFullYear = (parts: readonly string[]): boolean =>
  parts.some((part) => /^\d{4}$/.test(part));

function meaningsOf(cell: string, given: string | undefined): Meanings {
  if (cell.length > MAX_LENGTH) return undefined;
  const { parts, time } = split(cell);
  if (parts.length !== 3 || time === undefined) return undefined;
  const meanings: Record<string, string> = {};
  for (const order of ORDERS) {
    const day = isoDay(parts, order);
    if (day) meanings[order] = day + time;
  }
  const [first, ...others] = Object.values(meanings);
  if (!first) return undefined;
  // No file shows the century, so it takes the option, whose message states the rule.
  if (!hasFullYear(parts)) return given ? meanings : {};
  const showsOrder = !meanings.ymd && parts.every((part) => /^\d+$/.test(part));
  return !showsOrder || first === others[0] ? first : meanings;
}

export const DATES: Spelling = {
  option: 'dateOrder',
  isPlain: (text) => isTimestamp(text) || ISO.test(text),
  meaningsOf,
  // The countries that write dates with dots put the day first.
  usual: (text) => (/^\s*\d\d?\. ?\d\d?\. ?\d{4}/.test(text) ? 'dmy' : undefined),
  question: (text) =>
    hasFullYear(split(text).parts)
      ? 'may have the day or the month first. Set `dateOrder` to dmy or mdy'
      : `has a year of two digits. Set \`dateOrder\` to dmy, mdy or ymd, and it is read as one from ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}`,
  describe: (order) => `the ${{ d: 'day', m: 'month' }[order[0]!] ?? 'year'} first`,
};
