const MAX_EDITS = 3;

/** The edits that turn one text into the other, or more than `limit`. A library would add half a kilobyte to every bundle. */
export function distance(first: string, second: string, limit: number): number {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  if (at === first.length || at === second.length) return Math.abs(first.length - second.length);
  if (limit === 0) return 1;
  const skipping = (ofFirst: number, ofSecond: number): number =>
    distance(first.slice(at + ofFirst), second.slice(at + ofSecond), limit - 1);
  return 1 + Math.min(skipping(1, 1), skipping(1, 0), skipping(0, 1));
}

function sortedLetters(text: string): string {
  return text.split('').sort().join('');
}

/** Two swapped letters are one slip of the fingers, not two. */
function editsBetween(first: string, second: string): number {
  const edits = distance(first, second, MAX_EDITS);
  return edits === 2 && sortedLetters(first) === sortedLetters(second) ? 1 : edits;
}

/** A name without its case and the gaps between its words. */
export function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** The candidate that `name` most likely misspells, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = lettersOf(name);
  let best: string | undefined;
  let limit = Math.min(MAX_EDITS, Math.round(wanted.length / 3));
  for (const candidate of candidates) {
    const folded = lettersOf(candidate);
    if (Math.abs(folded.length - wanted.length) > limit) continue;
    const edits = editsBetween(wanted, folded);
    if (edits <= limit) {
      best = candidate;
      limit = edits - 1;
    }
  }
  return best;
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : `; did you mean ${JSON.stringify(suggestion)}?`;
}
