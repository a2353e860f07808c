import { createHash } from 'node:crypto';

/** Contenders differ in classes, key order and undefined properties. Values and Dates must not. */
function canonical(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Date) return { date: value };
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(
    Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)),
  );
}

export function digestOf(results: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(results, canonical)).digest('hex');
}
