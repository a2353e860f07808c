import { resolveType } from './resolve-type.ts';

/** `[T]` and `setOf(T)` are new objects each time that they are written. */
export function isSameType(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  const [ours, theirs] = [resolveType(one), resolveType(other)];
  if (ours.kind === 'model') return theirs.kind === 'model' && ours.model === theirs.model;
  if (ours.kind === 'invalid' || theirs.kind !== ours.kind) return false;
  if (ours.parts.length === 0) return ours === theirs;
  const { name, parts } = theirs;
  return (
    name === ours.name &&
    name !== 'collectionOf' &&
    parts.length === ours.parts.length &&
    parts.every((part, at) => isSameType(part, ours.parts[at]))
  );
}
