import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { calendarDate, map, toMap, type TypeLike } from 'mapwright';
import { builtins, getTypeParser } from 'pg-types';
import { Temporal } from 'temporal-polyfill';
import { afterEach, expect, test, vi } from 'vitest';

const INSTANT = '2031-05-06T07:08:09.000Z';
afterEach(() => void vi.unstubAllEnvs());

test.each<[string, () => unknown, TypeLike, unknown]>([
  ['Decimal', () => new Decimal('0.1').plus('0.2'), String, '0.3'],
  ['Decimal', () => new Decimal('0.1').plus('0.2'), Number, 0.3],
  ['dayjs', () => dayjs(INSTANT), Date, INSTANT],
  ['dayjs', () => dayjs('2031-05-06'), calendarDate, '2031-05-06'],
  ['luxon', () => DateTime.fromISO(INSTANT, { zone: 'America/Lima' }), Date, INSTANT],
  ['luxon', () => DateTime.local(2031, 5, 6), calendarDate, '2031-05-06'],
  ['Temporal', () => Temporal.Instant.from(INSTANT), Date, INSTANT],
  [
    'Temporal',
    () => Temporal.Instant.from(INSTANT).toZonedDateTimeISO('Asia/Kathmandu'),
    Date,
    INSTANT,
  ],
  ['Temporal', () => Temporal.PlainDate.from('2031-05-06'), calendarDate, '2031-05-06'],
  ['pg', () => getTypeParser(builtins.DATE)('2031-05-06'), calendarDate, '2031-05-06'],
])('a value of %s is read and written (%#)', (_library, make, type, written) => {
  for (const zone of ['Pacific/Auckland', 'America/Denver']) {
    vi.stubEnv('TZ', zone);
    expect(toMap(map(make(), type), { as: type })).toEqual(written);
    expect(toMap(make(), { as: type })).toEqual(written);
  }
});

test('an invalid date of those libraries is an issue', () => {
  for (const invalid of [dayjs('never'), DateTime.invalid('never')])
    expect(() => map(invalid, Date)).toThrow('expected date');
});
