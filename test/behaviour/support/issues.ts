import { type MapOptions, tryMap, type TypeLike } from 'mapwright';

/** The issues of a source as `path code`, or none. */
export function issuesOf(source: unknown, type: TypeLike, options?: MapOptions) {
  const result = tryMap(source, type, options);
  return result.ok ? [] : spelled(result.issues);
}

export function spelled(issues: readonly { path: readonly unknown[]; code: string }[]) {
  return issues.map(({ path, code }) => `${path.join('.')} ${code}`);
}
