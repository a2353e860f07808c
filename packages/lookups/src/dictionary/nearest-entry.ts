import { distance } from 'fastest-levenshtein';

/** The entry with the name closest to `text`. A tie between two entries is no match. */
export function nearestEntry<Entry>(
  text: string,
  byName: ReadonlyMap<unknown, Entry>,
  maxDistance: number,
): Entry | undefined {
  let least = maxDistance;
  let nearest: Entry | undefined;
  let isTied = false;
  for (const [name, entry] of byName) {
    // The lengths bound the distance, so long input is never compared.
    if (typeof name !== 'string' || Math.abs(name.length - text.length) > least) continue;
    const edits = distance(name, text);
    const replacesAll = edits === Math.max(name.length, text.length);
    if (edits > least || replacesAll) continue;
    if (edits < least || nearest === undefined) [least, nearest, isTied] = [edits, entry, false];
    else isTied ||= entry !== nearest;
  }
  return isTied ? undefined : nearest;
}
