function isSameInstant(written: unknown, original: unknown): boolean {
  const isIso = typeof written === 'string' && /^\d{4}-.*Z$/.test(written);
  return isIso && typeof original === 'string' && Date.parse(written) === Date.parse(original);
}

/** The paths at which written data says something else than the payload that it came from. */
export function differences(written: unknown, original: unknown, path = '$'): string[] {
  if (typeof written !== 'object' || written === null) {
    return written === original || isSameInstant(written, original) ? [] : [path];
  }
  return Object.entries(written).flatMap(([key, value]) =>
    differences(value, (original as Record<string, unknown> | undefined)?.[key], `${path}.${key}`),
  );
}
