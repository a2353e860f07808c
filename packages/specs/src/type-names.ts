import { calendarDate, epochMillis, epochSeconds } from '@mapwright/core';
import { isPlainObject } from '@mapwright/core/values';

const JSON_SCALARS = { string: String, number: Number, boolean: Boolean };
const OTHER_SCALARS = {
  bigint: BigInt,
  date: Date,
  url: URL,
  bytes: Uint8Array,
  epochSeconds,
  epochMillis,
  calendarDate,
};

const UPLOADS = { file: globalThis.File, blob: globalThis.Blob };

export const TYPE_NAMES: ReadonlyMap<string, unknown> = new Map(
  Object.entries({ ...JSON_SCALARS, ...OTHER_SCALARS, ...UPLOADS }),
);

/** Whether JSON cannot hold the values of a type, so that its `default` is given as a source would send it. */
export function hasWrittenDefault(type: unknown): boolean {
  if (typeof type === 'string') return Object.hasOwn(OTHER_SCALARS, type);
  if (Array.isArray(type)) return type.some(hasWrittenDefault);
  if (!isPlainObject(type)) return false;
  if (type.setOf ?? type.mapOf ?? type.keyedBy ?? type.groupedBy) return true;
  return hasWrittenDefault(
    type.tupleOf ?? type.recordOf ?? type.of ?? type.anyOf ?? type.separated ?? type.jsonText,
  );
}
