import { isDate, isObject } from '@mapwright/core/values';
import type { Place } from '../errors/place.ts';
import { callCustom } from '../functions/call-custom.ts';
import { isContainer } from '../paths/read-own.ts';

/**
 * The text of a value that is not null, or undefined if it has none. A Date is ISO text, and a
 * class such as URL or Decimal knows its own.
 */
export function textOf(value: unknown, place: Place): string | undefined {
  if (typeof value === 'function') return undefined;
  if (!isObject(value)) return String(value);
  if (isDate(value)) return value.toJSON() ?? undefined;
  const { toString } = value as { toString?: unknown };
  if (isContainer(value) || toString === Object.prototype.toString) return undefined;
  return callCustom('toString', () => String(value as unknown), place);
}
