import { readNumber } from '@mapwright/core/values';

/** The usual values, which need no work. */
const IS_KEY = /^([a-z]+|[1-9]\d*(\.\d*[1-9])?)$/;
const PUNCTUATION = /[ -/:-@[-`{-\u00bf\u2000-\u206f]+/g;
const MIDNIGHT = /[T ]00:00(:00(\.0+)?)?Z?$/;

/** The distinct values of a field. They are held as hashes, since tables of strings cost most of the time. */
export interface ValueSet {
  readonly size: number;
  readonly hashes: Int32Array;
  /** The share of the samples that each value has. */
  readonly shares: Float32Array;
  /** In characters. Negative for a number with a fraction. */
  readonly lengths: Int16Array;
  /** The hash of each sample, or 0 where it is missing. */
  readonly byRow: Int32Array;
  /** The chance that a further sample has one of these values. */
  readonly coverage: number;
}

/** NaN for text that is no number. Thousands may be set off by commas. */
export function numberIn(text: string): number {
  const bare = /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(text) ? text.replaceAll(',', '') : text;
  return readNumber(bare, false) ?? NaN;
}

/** A value without differences of case, punctuation or number format. */
function keyOf(text: string): string {
  if (IS_KEY.test(text)) return text;
  const number = numberIn(text);
  if (!Number.isNaN(number)) return String(number);
  return text.replace(MIDNIGHT, '').toLowerCase().replace(PUNCTUATION, '') || text;
}

/** FNV-1a, and never 0. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash || 1;
}

export function valueSetOf(texts: readonly (string | undefined)[]): ValueSet {
  const byRow = new Int32Array(texts.length);
  const [hashes, counts, lengths] = [
    byRow.slice(),
    new Float32Array(texts.length),
    new Int16Array(texts.length),
  ];
  const positions = new Map<number, number>();
  let present = 0;
  texts.forEach((text, row) => {
    if (text === undefined) return;
    const key = keyOf(text);
    const hash = (byRow[row] = hashOf(key));
    let at = positions.get(hash);
    if (at === undefined) {
      positions.set(hash, (at = positions.size));
      hashes[at] = hash;
      lengths[at] = key.includes('.') ? -key.length : key.length;
    }
    counts[at]!++;
    present++;
  });
  const { size } = positions;
  const singles = counts.reduce((sum, count) => sum + Number(count === 1), 0);
  return {
    size,
    hashes: hashes.slice(0, size),
    shares: counts.slice(0, size).map((count) => count / present),
    lengths: lengths.slice(0, size),
    byRow,
    // The Good-Turing estimate, a little more careful.
    coverage: Math.max(0, 1 - (singles + 1) / present),
  };
}
