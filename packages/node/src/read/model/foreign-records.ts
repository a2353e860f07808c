import { isPlainObject } from '@mapwright/core/values';
import { FileError, listed } from '@mapwright/csv';
import type { Entry, FileShape } from '../entry.ts';
import type { Place } from './place.ts';

/** Whether a record of JSON has keys, and the model reads none of them. It would map to an empty object. */
export function isForeign({ record }: Entry, root: Place): boolean {
  if (!isPlainObject(record) || root.kinds.has('any') || root.items) return false;
  const keys = Object.keys(record);
  const isRead = (key: string): boolean =>
    root.keys.some((own) =>
      root.ignoresCase ? String(own).toLowerCase() === key.toLowerCase() : String(own) === key,
    );
  return keys.length > 0 && root.keys.length > 0 && !keys.some(isRead);
}

export function foreignFile({ line, record }: Entry, root: Place, shape: FileShape): FileError {
  const message = `the model reads none of the keys ${listed(Object.keys(record as object))}. It reads ${listed(root.keys)}.`;
  return shape.isSingle
    ? new FileError(`${message} Set \`path\` if the records lie further in.`, {
        line,
        option: 'path',
      })
    : new FileError(message, { line });
}
