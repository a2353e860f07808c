import { FLAG } from '@mapwright/core/mistakes';
import isISO8601 from 'validator/lib/isISO8601.js';
import isRFC3339 from 'validator/lib/isRFC3339.js';
import { format, type FormatWithSettings, type PlainFormat } from '../format-row.ts';

const CLOCK_TIME = /^([01][0-9]|2[0-3]):?[0-5][0-9]$/;

/** It throws at an unknown zone, which counts as a no. */
function isTimeZone(timeZone: string): boolean {
  return !!new Intl.DateTimeFormat('en', { timeZone });
}

/** A date, or a date and time, in ISO 8601. `strict` refuses days that do not exist. Code: `is_iso8601`. */
export const IsISO8601: FormatWithSettings = /* @__PURE__ */ format(
  'is_iso8601',
  'a date in ISO 8601',
  isISO8601,
  () => ({ settings: { strict: FLAG, strictSeparator: FLAG } }),
);

/** The check of `IsISO8601`. For a property that holds a Date, use the type `Date`. Code: `is_date_string`. */
export const IsDateString: FormatWithSettings = /* @__PURE__ */ format(
  'is_date_string',
  'a date in ISO 8601',
  isISO8601,
  () => ({ settings: { strict: FLAG, strictSeparator: FLAG } }),
);

/** A date and time in RFC 3339. Code: `is_rfc3339`. */
export const IsRFC3339: PlainFormat = /* @__PURE__ */ format(
  'is_rfc3339',
  'a date and time in RFC 3339',
  isRFC3339,
);

/** A time on the 24-hour clock, as `HH:MM` or `HHMM`. Code: `is_military_time`. */
export const IsMilitaryTime: PlainFormat = /* @__PURE__ */ format(
  'is_military_time',
  'a time as HH:MM',
  (text) => CLOCK_TIME.test(text),
  () => ({ keywords: { pattern: CLOCK_TIME.source } }),
);

/** A time zone that the runtime's `Intl` knows. Code: `is_time_zone`. */
export const IsTimeZone: PlainFormat = /* @__PURE__ */ format(
  'is_time_zone',
  'a time zone',
  isTimeZone,
);
