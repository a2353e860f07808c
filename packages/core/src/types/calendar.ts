export const MILLIS_PER_DAY = 86_400_000;

/** Both conversions count years from March, which puts the leap day last, in eras of 400 years. */
const DAYS_PER_ERA = 146_097;
const DAYS_BEFORE_1970 = 719_468;

/** Whole eras, added to make every year positive and every division a truncation. */
const SHIFT_IN_ERAS = 2500;

/** By month, from January. Tables spare the branches that random dates would keep mispredicting. */
const DAYS_SINCE_MARCH = [306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];
const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** Days since 1970-01-01, or NaN for a day that does not exist. */
export function epochDay(year: number, month: number, day: number): number {
  if (month < 1 || month > 12 || day < 1 || day > DAYS_IN_MONTH[month - 1]!) return NaN;
  if (month * 100 + day === 229 && !isLeapYear(year)) return NaN;
  // The shift gives -1 for January and February, which end the year before.
  const years = year + SHIFT_IN_ERAS * 400 + ((month - 3) >> 31);
  const centuries = (years / 100) | 0;
  const days =
    years * 365 +
    (years >> 2) -
    centuries +
    (centuries >> 2) +
    DAYS_SINCE_MARCH[month - 1]! +
    day -
    1;
  return days - SHIFT_IN_ERAS * DAYS_PER_ERA - DAYS_BEFORE_1970;
}

/** The inverse of `epochDay` from year 1 on, with a byte each for century, year, month and day, so that nothing is allocated. */
export function packedDate(days: number): number {
  // In quarters of a day, centuries and years each have one length.
  const quarters = (((days + DAYS_BEFORE_1970) | 0) << 2) | 3;
  const century = (quarters / DAYS_PER_ERA) | 0;
  const ofCentury = (quarters - century * DAYS_PER_ERA) | 3;
  const year = (ofCentury / 1461) | 0;
  const dayOfYear = (ofCentury - year * 1461) >> 2;
  const marchMonth = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * marchMonth + 2) / 5) | 0) + 1;
  // It is 1 for January and February, without a branch.
  const overflow = (9 - marchMonth) >>> 31;
  const calendarYear =
    year + overflow === 100 ? (century + 1) << 8 : (century << 8) | (year + overflow);
  return (calendarYear << 16) | ((marchMonth + 3 - overflow * 12) << 8) | day;
}
