/** All that an expression can read: own properties, and never a function, which is the way to a constructor. */
export function ownValue(container: unknown, key: unknown): unknown {
  if (container == null || (typeof key !== 'string' && typeof key !== 'number')) return undefined;
  if (!Object.hasOwn(container, key)) return undefined;
  const value = (container as Record<string, unknown>)[key];
  return typeof value === 'function' ? undefined : value;
}
