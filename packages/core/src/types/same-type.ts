import { resolveType } from './resolve-type.ts';

/** `[T]` and `setOf(T)` are new objects each time that they are written. */
export function isSameType(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  const [ours, theirs] = [resolveType(one), resolveType(other)];
  if (ours.kind === 'model') return theirs.kind === 'model' && ours.model === theirs.model;
  if (ours.kind === 'invalid' || theirs.form !== ours.form) return false;
  if (ours.parts.length === 0) return ours === theirs;
  const { form, parts } = theirs;
  return (
    form !== 'collectionOf' &&
    parts.length === ours.parts.length &&
    parts.every((part, at) => isSameType(part, ours.parts[at]))
  );
}
