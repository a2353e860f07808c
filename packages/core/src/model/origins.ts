import type { ModelDefinition } from '../contracts/model.ts';
import { notesNamed } from '../values/notes.ts';

// A plain result has no class to say where it came from, so that is noted on it.

/** The model that gave a result. */
export const mappedBy = notesNamed<ModelDefinition>('mappedBy');

/** For the members of a union that do not show it: the tag that each was mapped under. */
export const mappedUnder = notesNamed<string | undefined>('mappedUnder');

export function isOriginKey(key: PropertyKey): boolean {
  return key === mappedBy.key || key === mappedUnder.key;
}

/** Lets a copy pass for its original. */
export function carryOrigin(original: object, copy: object): void {
  if (mappedBy.has(original)) mappedBy.set(copy, mappedBy.get(original)!);
  if (mappedUnder.has(original)) mappedUnder.set(copy, mappedUnder.get(original));
}
