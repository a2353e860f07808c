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

/** The inverse of `epochDay` from year 1 on, as the number YYYYMMDD so that nothing is allocated. */
export function packedDate(days: number): number {
  const shifted = (days + DAYS_BEFORE_1970) | 0;
  const era = (shifted / DAYS_PER_ERA) | 0;
  const dayOfEra = shifted - era * DAYS_PER_ERA;
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0);
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0;
  const dayOfYear = dayOfEra - (yearOfEra * 365 + (yearOfEra >> 2) - ((yearOfEra / 100) | 0));
  const marchMonth = ((5 * dayOfYear + 2) / 153) | 0;
  const day = dayOfYear - (((153 * marchMonth + 2) / 5) | 0) + 1;
  const month = marchMonth < 10 ? marchMonth + 3 : marchMonth - 9;
  return (era * 400 + yearOfEra + (month > 2 ? 0 : 1)) * 10_000 + month * 100 + day;
}
