import { InvalidValue } from '@mapwright/core';
import { isDate, isObject, isUrl, kindOf } from '@mapwright/core/values';

/** Begins the text that stands for a compound key, so that it equals no key that is text itself. */
const MARK = '\0';
const MAX_NESTING = 8;
const PLAIN_KINDS = new Set(['number', 'boolean', 'bigint', 'symbol']);

export type Identity = string | number | boolean | bigint | symbol;

function spell(part: unknown, place: string, nesting: number): string {
  if (typeof part === 'string') return JSON.stringify(part);
  if (isDate(part)) return `date ${part.getTime()}`;
  if (isUrl(part)) return `url ${JSON.stringify(part.href)}`;
  if (Array.isArray(part) && nesting < MAX_NESTING)
    return `[${Array.from(part, (item) => spell(item, place, nesting + 1)).join()}]`;
  if (!isObject(part) && typeof part !== 'function' && typeof part !== 'symbol')
    return `${typeof part} ${String(part)}`;
  const found = Array.isArray(part) ? `arrays more than ${MAX_NESTING} deep` : kindOf(part);
  throw new InvalidValue(
    `${place}() needs a key that is a primitive, a Date, a URL or an array of those, got ${found}; its key option can derive one`,
  );
}

/**
 * What a Map can compare in place of a key. Mapping makes new objects, so by identity they would
 * never match, and which of their properties count is not ours to guess.
 */
export function identityOf(key: unknown, place: 'cached' | 'batched'): Identity {
  const standsForItself =
    typeof key === 'string' ? !key.startsWith(MARK) : PLAIN_KINDS.has(typeof key);
  return standsForItself ? (key as Identity) : MARK + spell(key, place, 0);
}

/** A key that has an identity, as it is now. Its owner may change a Date, a URL or an array later. */
export function snapshotOf(key: unknown): unknown {
  if (isDate(key)) return new Date(key.getTime());
  if (isUrl(key)) return new URL(key.href);
  return Array.isArray(key) ? key.map(snapshotOf) : key;
}
