import type { ValueTypeDefinition } from '../contracts/type-definition.ts';
import { isDate } from '../values/built-ins.ts';
import { formatIso, parseIso } from './iso-text.ts';
import { scalarType } from './scalar.ts';

export const MAX_TIME = 8.64e15;

export function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(value.getTime());
}

export function dateAt(time: number): Date | undefined {
  return Math.abs(time) <= MAX_TIME ? new Date(time) : undefined;
}

export function readDate(value: unknown, strict: boolean): Date | undefined {
  if (typeof value === 'string') return dateAt(parseIso(value, strict));
  return isDate(value) ? dateAt(value.getTime()) : undefined;
}

export const dateType: ValueTypeDefinition = scalarType<Date>({
  form: 'instant',
  name: 'Date',
  expected: 'date',
  isOwn: isValidDate,
  read: readDate,
  write: formatIso,
  hint: (value) =>
    typeof value === 'number'
      ? 'a timestamp needs the type epochSeconds or epochMillis'
      : typeof value === 'string' && 'a real date in ISO 8601 looks like 2031-05-06T07:08:09Z',
  jsonSchema: { type: 'string', format: 'date-time' },
});
