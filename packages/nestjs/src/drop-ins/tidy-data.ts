import type { Data } from '@mapwright/core/values';

/** Past this a value may be a cycle, and is left to Nest's guards, which track what they have seen. */
const MAX_DEPTH = 24;

/**
 * Whether Nest's guards against prototype keys and sparse arrays would change nothing.
 * Finding that out takes a fraction of their time.
 */
export function isTidy(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) {
      const item: unknown = value[at];
      if (item === undefined || !isTidy(item, depth + 1)) return false;
    }
    return true;
  }
  if (ArrayBuffer.isView(value)) return true;
  for (const key in value) {
    if (key === '__proto__' || key === 'prototype' || key === 'constructor') return false;
    const item = (value as Data)[key];
    if (typeof item === 'object' && !isTidy(item, depth + 1)) return false;
  }
  return true;
}
