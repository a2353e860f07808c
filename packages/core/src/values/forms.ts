import { type Data, isObject } from './records.ts';

export type Form = Iterable<readonly [key: string, value: unknown]>;

export function isForm(value: unknown): value is Form {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return tag === 'FormData' || tag === 'URLSearchParams';
}

/** A File is a Blob too. */
export function isBlob(value: unknown, kind = 'Blob'): boolean {
  const tag = isObject(value) && value[Symbol.toStringTag];
  return tag === 'File' || tag === kind;
}

/** What a browser sends for a file input in which nothing was chosen. */
export function isUnusedFileInput(value: unknown): boolean {
  return isBlob(value) && (value as Data).size === 0 && (value as Data).name === '';
}
