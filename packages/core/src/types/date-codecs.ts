import type { ScalarForms } from '../contracts/forms/forms.ts';
import { defineType } from '../contracts/type-definition.ts';
import type { Type } from '../contracts/type.ts';
import { isDate } from '../values/built-ins.ts';
import { isObject } from '../values/records.ts';
import { primitiveOf } from '../values/value-objects.ts';
import { epochDay, MILLIS_PER_DAY } from './calendar.ts';
import { dateAt, isValidDate, MAX_TIME, readDate } from './date.ts';
import { formatIso, YEAR_10000 } from './iso-text.ts';
import { readNumber } from './number.ts';
import { scalarType } from './scalar.ts';

/** Read as seconds, the milliseconds of any day since 1979 are past the year 9999: hence `latest`. */
function epochType(name: string, unit: string, millisPerUnit: number, latest: number): Type<Date> {
  const limit = latest / millisPerUnit;
  const isOwn = (date: unknown): date is Date =>
    isValidDate(date) && Math.abs(date.getTime()) <= latest;
  return defineType(
    scalarType<Date>({
      form: 'timestamp',
      name,
      expected: `${unit} since 1970`,
      isOwn,
      read(value, strict) {
        const date = isDate(value)
          ? readDate(value, strict)
          : dateAt(Math.round((readNumber(value, strict) ?? NaN) * millisPerUnit));
        return isOwn(date) ? date : undefined;
      },
      hint: (value) =>
        latest < MAX_TIME &&
        (readNumber(value, false) ?? 0) > limit &&
        'it is past the year 9999; milliseconds need the type epochMillis',
      write: (date) => date.getTime() / millisPerUnit,
      jsonSchema: { type: 'number', minimum: -limit, maximum: limit },
    }),
  );
}

function isUtcMidnight(value: unknown): value is Date {
  return isDate(value) && value.getTime() % MILLIS_PER_DAY === 0;
}

/** The day of a Date at midnight: in UTC, or else in the local zone, as `pg` gives a DATE. */
function dayOf(date: Date): Date | undefined {
  const time = date.getTime();
  if (time % MILLIS_PER_DAY === 0) return new Date(time);
  // Where the clocks skip midnight, a day begins later.
  if (new Date(time).setHours(0, 0, 0, 0) !== time) return undefined;
  return dateAt(epochDay(date.getFullYear(), date.getMonth() + 1, date.getDate()) * MILLIS_PER_DAY);
}

function calendarType(): Type<Date> {
  return defineType(
    scalarType<Date>({
      form: 'day',
      name: 'calendarDate',
      expected: 'calendar date',
      isOwn: isUtcMidnight,
      isAlsoValid: (value) => isDate(value) && !!dayOf(value),
      read(value, strict) {
        if (strict && typeof value === 'string' && /[\s:T]/i.test(value)) return undefined;
        const isHeld = !strict && isObject(value);
        const date = readDate(isHeld && !isDate(value) ? primitiveOf(value) : value, false);
        if (date && isHeld) return dayOf(date);
        return isUtcMidnight(date) ? date : undefined;
      },
      write: (date) => formatIso(date).slice(0, -'T00:00:00.000Z'.length),
      hint: (value) =>
        isDate(value)
          ? 'it must be at midnight UTC, or at local midnight'
          : typeof value === 'string' && 'a real day looks like 2031-05-06',
      jsonSchema: { type: 'string', format: 'date' },
    }),
  );
}

/** A `Date` that is written as seconds since 1970. */
export const epochSeconds: Type<Date, ScalarForms<number>> = /* @__PURE__ */ epochType(
  'epochSeconds',
  'seconds',
  1000,
  YEAR_10000,
);

/** A `Date` that is written as milliseconds since 1970. */
export const epochMillis: Type<Date, ScalarForms<number>> = /* @__PURE__ */ epochType(
  'epochMillis',
  'milliseconds',
  1,
  MAX_TIME,
);

/** A day without a time, written as `2031-05-06`: a `Date` at midnight UTC, in any time zone. One at local midnight is read as that day. */
export const calendarDate: Type<Date, ScalarForms<string>> = /* @__PURE__ */ calendarType();
