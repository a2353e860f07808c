/** Params end up in JSON, which has no bigint. */
export function asParam(value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
