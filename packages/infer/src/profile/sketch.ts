import { readDate } from '@mapwright/core/internal';
import type { InputField } from '../inputs/field.ts';
import { isMissing } from '../inputs/record-fields.ts';
import { type Profile, spreadSample } from './profile.ts';

const POINTS = 128;
const TEXTS = 200;
const BUCKETS = 256;
const MOST = 0.8;

/** The values of a field in a form that is quick to compare, and that a few bad ones do not change. */
export interface Sketch {
  readonly kind: 'number' | 'date' | 'boolean' | 'text' | 'array' | 'object' | 'unknown';
  /** A record's value without differences of case, punctuation or number format. */
  readonly keyAt: (row: number) => string | undefined;
  /** The share of the values that each key has. The choices of an enum count as values. */
  readonly shares: ReadonlyMap<string, number>;
  /** The chance that a further value is one that was seen already. */
  readonly coverage: number;
  /** Sorted: numbers, times, or the lengths of texts. */
  readonly points: readonly number[];
  /** The share of the numbers that have a fraction. */
  readonly fractions: number;
  /** Of pairs of letters, and of forms such as `Aa 9`. See `likeness`. */
  readonly letters: Float32Array;
  readonly forms: Float32Array;
}

const KINDS = { integer: 'number', datetime: 'date', string: 'text' } as const;
/** The usual values, which need no work. */
const IS_KEY = /^([a-z]+|[1-9]\d*(\.\d*[1-9])?|\d{4}-\d\d-\d\d)$/;
const PUNCTUATION = /[\0-/:-@[-`{-\u00bf\u2000-\u206f]+/g;
const FLAGS = /^(true|false|yes|no|[tfyn])$/;

function numberIn(text: string): number {
  const number = Number(text);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  return /^-?\d{1,3}(,\d{3})+(\.\d+)?$/.test(text) ? Number(text.replaceAll(',', '')) : NaN;
}

function timeIn(text: string): number {
  return readDate(text, false)?.getTime() ?? NaN;
}

function keyOf(text: string, isDate: boolean): string {
  if (IS_KEY.test(text)) return text;
  const date = isDate ? readDate(text, false) : undefined;
  if (date) return date.toISOString().replace('T00:00:00.000Z', '');
  const number = numberIn(text);
  if (!Number.isNaN(number)) return String(number);
  return text.toLowerCase().replace(PUNCTUATION, '') || text;
}

function histogram(
  texts: readonly string[],
  add: (text: string, count: (hash: number) => void) => void,
): Float32Array {
  const buckets = new Float32Array(texts.length > 0 ? BUCKETS : 0);
  let total = 0;
  const count = (hash: number): void => {
    buckets[Math.imul(hash, 0x9e3779b1) >>> 24]!++;
    total++;
  };
  for (const text of texts) add(text, count);
  return total > 0 ? buckets.map((each) => Math.sqrt(each / total)) : buckets;
}

function addLetters(text: string, count: (hash: number) => void): void {
  const lower = text.slice(0, 40).toLowerCase();
  for (let at = 0; at < lower.length; at++)
    count(lower.charCodeAt(at) * 131 + (lower.charCodeAt(at + 1) || 0));
}

function addForm(text: string, count: (hash: number) => void): void {
  const form = text
    .slice(0, 24)
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/[\p{Ll}\p{Lo}]+/gu, 'a')
    .replace(/\d+/g, '9');
  let hash = 0;
  for (let at = 0; at < Math.min(form.length, 6); at++)
    hash = (hash * 131 + form.charCodeAt(at)) | 0;
  count(hash);
}

function kindOf({ type, pattern }: Profile, sample: readonly string[]): Sketch['kind'] {
  const isMostly = (test: (text: string) => boolean): boolean =>
    sample.length > 0 && sample.filter(test).length >= MOST * sample.length;
  if (type !== 'string')
    return (KINDS as Record<string, Sketch['kind']>)[type] ?? (type as Sketch['kind']);
  if (pattern === 'date') return 'date';
  if (isMostly((text) => !Number.isNaN(numberIn(text)))) return 'number';
  const isFlag = new Set(sample).size > 1 && sample.every((text) => FLAGS.test(text.toLowerCase()));
  return isFlag ? 'boolean' : 'text';
}

export function sketchOf(field: InputField, profile: Profile): Sketch {
  const sample = spreadSample(
    profile.texts.filter((text) => text !== undefined),
    TEXTS,
  );
  const kind = kindOf(profile, sample);

  const shares = new Map<string, number>();
  let singles = 0;
  for (const [text, count] of profile.counts) {
    const key = keyOf(text, kind === 'date');

    shares.set(key, (shares.get(key) ?? 0) + count / profile.present);
    if (count === 1) singles++;
  }
  // The keys of the objects in an array tell more about it than its text.
  const listed = (field.items?.map(({ path }) => path.join('.')) ?? field.choices ?? []).filter(
    (each) => !isMissing(each),
  );
  if (listed.length > 0) shares.clear();
  for (const each of listed) shares.set(keyOf(String(each), false), 1 / listed.length);
  const measure =
    kind === 'number' ? numberIn : kind === 'date' ? timeIn : (text: string) => text.length;
  const points = sample
    .map(measure)
    .filter((point) => !Number.isNaN(point))
    .sort((first, second) => first - second);
  const texts = kind === 'number' || (kind === 'date' && profile.type !== 'string') ? [] : sample;
  return {
    kind,
    keyAt: (row) => profile.texts[row] && keyOf(profile.texts[row], kind === 'date'),
    shares,
    coverage: field.choices ? 1 : Math.max(0, 1 - (singles + 1) / profile.present),
    points: spreadSample(points, POINTS),
    fractions: points.filter((point) => !Number.isInteger(point)).length / (points.length || 1),
    letters: histogram(texts, addLetters),
    forms: histogram(texts, addForm),
  };
}

/** From 0 to 1, for the `letters` or the `forms` of two sketches. */
export function likeness(first: Float32Array, second: Float32Array): number {
  if (first.length === 0 || second.length === 0) return 0;
  let sum = 0;
  for (let at = 0; at < first.length; at++) sum += first[at]! * second[at]!;
  return sum;
}
