import { distance } from 'fastest-levenshtein';

function sortedLetters(text: string): string {
  return text.split('').sort().join('');
}

/** Two swapped letters are one slip of the fingers, not two. */
function editsBetween(first: string, second: string): number {
  const edits = distance(first, second);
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
  let limit = Math.min(3, Math.round(wanted.length / 3));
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
