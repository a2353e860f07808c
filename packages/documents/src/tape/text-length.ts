import { isContainer } from '../paths/read-own.ts';

/** The characters in the texts and keys of a tree. */
export function textLength(value: unknown): number {
  if (typeof value === 'string') return value.length;
  if (!isContainer(value)) return 0;
  let length = 0;
  if (Array.isArray(value)) for (const item of value) length += textLength(item);
  else for (const key of Object.keys(value)) length += key.length + textLength(value[key]);
  return length;
}
