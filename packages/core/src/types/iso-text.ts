import { epochDay, MILLIS_PER_DAY, packedDate } from './calendar.ts';

/** The zone is also read as databases write it, and with the name that Temporal adds. */
const ISO =
  /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[T ](\d\d)(:?)(\d\d)(?:\6(\d\d)(?:[.,](\d+))?)?(?: ?(?:Z|UTC|(?:UTC)?([+-])(\d\d)(?:(:?)(\d\d)(?:\12(\d\d))?)?)(?:\[[\w/+:-]+\])?)?)?$/i;
/** The form that names an instant with nothing assumed: RFC 3339. */
const COMPLETE = /-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d(:?\d\d)?)$/i;

const ZERO = 48;
const DASH = 45;
const DOT = 46;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;
const YEAR_1 = -62_135_596_800_000;
export const YEAR_10000 = 253_402_300_800_000;

/** Milliseconds into the day, or NaN for a time that does not exist. */
function timeOfDay(hour: number, minute: number, second: number): number {
  return hour < 24 && minute < 60 && second < 60
    ? (hour * 3600 + minute * 60 + second) * 1000
    : NaN;
}

/** Anything but a digit gives more than any part of a date can be. Literals keep it short enough to inline. */
function digitAt(text: string, at: number): number {
  const value = text.charCodeAt(at) ^ 48;
  return value < 10 ? value : 10_000;
}

/** Reads `2031-05-06T07:08:09Z`, with or without milliseconds: nearly all dates in JSON. */
function parseCommon(text: string): number {
  const { length } = text;
  const hasShape =
    (length === 20 || (length === 24 && text.charCodeAt(19) === DOT)) &&
    text.charCodeAt(4) === DASH &&
    text.charCodeAt(7) === DASH &&
    text.charCodeAt(10) === LETTER_T &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON &&
    text.charCodeAt(length - 1) === LETTER_Z;
  if (!hasShape) return NaN;
  const year =
    digitAt(text, 0) * 1000 + digitAt(text, 1) * 100 + digitAt(text, 2) * 10 + digitAt(text, 3);
  const millis =
    length === 24 ? digitAt(text, 20) * 100 + digitAt(text, 21) * 10 + digitAt(text, 22) : 0;
  if (year > 9999 || millis > 999) return NaN;
  const day = epochDay(
    year,
    digitAt(text, 5) * 10 + digitAt(text, 6),
    digitAt(text, 8) * 10 + digitAt(text, 9),
  );
  const hour = digitAt(text, 11) * 10 + digitAt(text, 12);
  const minute = digitAt(text, 14) * 10 + digitAt(text, 15);
  return (
    day * MILLIS_PER_DAY +
    timeOfDay(hour, minute, digitAt(text, 17) * 10 + digitAt(text, 18)) +
    millis
  );
}

function parseAny(text: string): number {
  const match = ISO.exec(text);
  // Eight bare digits are as likely a number as a date.
  if (!match || (!match[2] && !match[5])) return NaN;
  const part = (group: number): number => Number(match[group] ?? 0);
  const millis = Number((match[9] ?? '').slice(0, 3).padEnd(3, '0'));
  const offset = timeOfDay(part(11), part(13), part(14)) * (match[10] === '-' ? -1 : 1);
  const day = epochDay(part(1), part(3), part(4));
  return day * MILLIS_PER_DAY + timeOfDay(part(5), part(7), part(8)) + millis - offset;
}

/** The time that ISO 8601 text names, or NaN. `Date.parse` would roll days over and guess zones. */
export function parseIso(text: string, strict: boolean): number {
  const time = parseCommon(text);
  if (!Number.isNaN(time)) return time;
  if (strict) return COMPLETE.test(text) ? parseAny(text) : NaN;
  return parseAny(text.trim());
}

/** The characters of a number below 100. Times 103/1024 is a tenth there, and literals keep both short enough to inline. */
function tens(pair: number): number {
  return ((pair * 103) >> 10) | 48;
}

function ones(pair: number): number {
  return (pair - ((pair * 103) >> 10) * 10) | 48;
}

/** The same text as `toISOString`, several times faster. */
export function formatIso(date: Date): string {
  const time = date.getTime();
  if (!(time >= YEAR_1 && time < YEAR_10000)) return date.toISOString();
  const days = Math.floor(time / MILLIS_PER_DAY);
  const packed = packedDate(days);
  const century = packed >> 24;
  const year = (packed >> 16) & 255;
  const month = (packed >> 8) & 255;
  const day = packed & 255;
  const ofDay = (time - days * MILLIS_PER_DAY) | 0;
  const seconds = (ofDay / 1000) | 0;
  const minutes = (ofDay / 60_000) | 0;
  const hour = (ofDay / 3_600_000) | 0;
  const minute = minutes - hour * 60;
  const second = seconds - minutes * 60;
  const millis = ofDay - seconds * 1000;
  const centis = (millis / 10) | 0;
  // oxfmt-ignore
  return String.fromCharCode(
    tens(century), ones(century), tens(year), ones(year), DASH,
    tens(month), ones(month), DASH,
    tens(day), ones(day), LETTER_T,
    tens(hour), ones(hour), COLON,
    tens(minute), ones(minute), COLON,
    tens(second), ones(second), DOT,
    tens(centis), ones(centis), ZERO + millis - centis * 10, LETTER_Z,
  );
}
